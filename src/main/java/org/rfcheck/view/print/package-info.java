/** Prints the exhibit's XHTML as a PDF or a Word document. It knows nothing of radio. */
@NullMarked
package org.rfcheck.view.print;

import org.jspecify.annotations.NullMarked;
