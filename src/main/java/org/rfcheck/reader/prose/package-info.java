/** Finds the labelled values, sentences and equations of a document. */
@NullMarked
package org.rfcheck.reader.prose;

import org.jspecify.annotations.NullMarked;
