/**
 * The workbench's server: who gets in, which files it may touch, and its routes. It runs no rule
 * itself.
 */
@NullMarked
package org.rfcheck.web;

import org.jspecify.annotations.NullMarked;
