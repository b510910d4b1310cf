/**
 * Says what each column holds, from its unit and its arithmetic, and what its figures should be.
 */
@NullMarked
package org.rfcheck.reader.role;

import org.jspecify.annotations.NullMarked;
