/** Runs a pack on a device and records the trace. Nothing passes unless a rule decided so. */
@NullMarked
package org.rfcheck.engine;

import org.jspecify.annotations.NullMarked;
