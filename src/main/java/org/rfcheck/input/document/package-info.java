/** Reads PDF, Word, workbooks, CSV and text into grids and paragraphs, each cell with its place. */
@NullMarked
package org.rfcheck.input.document;

import org.jspecify.annotations.NullMarked;
