/** Finds the labelled values, sentences and equations of a document. */
@NullMarked
package org.rfcheck.input.report.prose;

import org.jspecify.annotations.NullMarked;
