/** Finds, parses and validates device files, and reads stored records. */
@NullMarked
package org.rfcheck.input;

import org.jspecify.annotations.NullMarked;
