package org.rfcheck.quantity;

import org.jspecify.annotations.Nullable;

/**
 * A power as a lab states it.
 *
 * @param toleranceDb the 1 of {@code 8±1 dBm}, or null if none is stated
 */
public record StatedPower(Power power, @Nullable Double toleranceDb) {}
