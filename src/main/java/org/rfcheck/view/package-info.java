/** The views of a result. They render it and compute nothing. */
@NullMarked
package org.rfcheck.view;

import org.jspecify.annotations.NullMarked;
