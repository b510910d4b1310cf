/** Device files to devices: the only place that meets messy files. */
@NullMarked
package org.rfcheck.input;

import org.jspecify.annotations.NullMarked;
