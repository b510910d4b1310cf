/**
 * The figures of a filed exhibit against computed ones, and the slips that explain a difference.
 */
@NullMarked
package org.rfcheck.audit;

import org.jspecify.annotations.NullMarked;
