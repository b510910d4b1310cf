/** Finds what compiles and is still wrong. */
@NullMarked
package org.rfcheck.lint;

import org.jspecify.annotations.NullMarked;
