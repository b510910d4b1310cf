/** Checks many devices on all cores, and writes their results in order. */
@NullMarked
package org.rfcheck.batch;

import org.jspecify.annotations.NullMarked;
