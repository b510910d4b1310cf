/** Runs a pack on a device, records the trace, and lets no pass through that no rule granted. */
@NullMarked
package org.rfcheck.engine;

import org.jspecify.annotations.NullMarked;
