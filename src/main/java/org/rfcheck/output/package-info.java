/** Writes files and folders whole or not at all. */
@NullMarked
package org.rfcheck.output;

import org.jspecify.annotations.NullMarked;
