package org.rfcheck.device;

import org.jspecify.annotations.Nullable;

/**
 * What was measured at the transmitter's distance, before tune-up.
 *
 * @param sar in W/kg
 * @param e in V/m
 * @param h in A/m
 */
public record Measured(@Nullable Double sar, @Nullable Double e, @Nullable Double h) {
  public static final Measured NOTHING = new Measured(null, null, null);
}
