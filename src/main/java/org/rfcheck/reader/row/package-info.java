/** Reads the inputs of one row, and looks elsewhere for those that it leaves out. */
@NullMarked
package org.rfcheck.reader.row;

import org.jspecify.annotations.NullMarked;
