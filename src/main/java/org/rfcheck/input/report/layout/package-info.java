/**
 * Finds the tables, labelled values and equations of a document, each figure with its unit and
 * label.
 */
@NullMarked
package org.rfcheck.input.report.layout;

import org.jspecify.annotations.NullMarked;
