/** Turns a lab's report or table into a device, and the figures that were printed for it. */
@NullMarked
package org.rfcheck.reader;

import org.jspecify.annotations.NullMarked;
