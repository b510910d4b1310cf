/** Reads a lab's table, from CSV, TSV or XLSX, into the form of a device file. */
@NullMarked
package org.rfcheck.input.table;

import org.jspecify.annotations.NullMarked;
