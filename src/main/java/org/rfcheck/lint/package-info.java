/** Finds mistakes in rules, including those that compile. */
@NullMarked
package org.rfcheck.lint;

import org.jspecify.annotations.NullMarked;
