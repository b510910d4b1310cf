/** What an edit of the rules changes: in their text, and for devices. */
@NullMarked
package org.rfcheck.regression.diff;

import org.jspecify.annotations.NullMarked;
