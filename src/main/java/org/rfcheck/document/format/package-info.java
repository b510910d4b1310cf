/** Reads PDF, Word, workbooks, CSV and text, within the input limits. It knows nothing of radio. */
@NullMarked
package org.rfcheck.document.format;

import org.jspecify.annotations.NullMarked;
