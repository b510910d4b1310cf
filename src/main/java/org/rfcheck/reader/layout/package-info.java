/** Finds the tables of a document, and gives each figure its unit and its header. */
@NullMarked
package org.rfcheck.reader.layout;

import org.jspecify.annotations.NullMarked;
