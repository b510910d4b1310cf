/** Text as people save it and as they read it: decoding, parsing, spelling and printing. */
@NullMarked
package org.rfcheck.text;

import org.jspecify.annotations.NullMarked;
