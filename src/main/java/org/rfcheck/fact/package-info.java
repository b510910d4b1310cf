/**
 * The vocabulary that rule authors see. Facts are immutable, hold no figure of any law, and refuse
 * a value that is not a number.
 */
@NullMarked
package org.rfcheck.fact;

import org.jspecify.annotations.NullMarked;
