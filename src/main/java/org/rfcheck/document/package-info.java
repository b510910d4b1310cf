/** What any file is read into: grids and paragraphs, each cell with its place. */
@NullMarked
package org.rfcheck.document;

import org.jspecify.annotations.NullMarked;
