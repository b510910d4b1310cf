/** The validated, immutable device. */
@NullMarked
package org.rfcheck.device;

import org.jspecify.annotations.NullMarked;
