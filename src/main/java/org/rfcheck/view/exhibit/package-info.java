/**
 * The exhibit that a lab files. The templates in src/main/jte lay it out, for HTML and PDF alike.
 */
@NullMarked
package org.rfcheck.view.exhibit;

import org.jspecify.annotations.NullMarked;
