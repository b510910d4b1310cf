package org.rfcheck.quantity;

import java.util.List;

/** A range of frequencies, ends included. A single frequency has equal ends. */
public record Band(double lowMHz, double highMHz) {
  /** Frequencies whose ratio is larger than this are in different bands, as 2.4 and 5 GHz are. */
  private static final double BAND_GAP_RATIO = 1.2;

  /** The narrowest band that contains all the given bands. */
  public static Band around(List<Band> bands) {
    return new Band(
        bands.stream().mapToDouble(Band::lowMHz).min().orElseThrow(),
        bands.stream().mapToDouble(Band::highMHz).max().orElseThrow());
  }

  public Band {
    if (!(lowMHz > 0 && lowMHz <= highMHz && Double.isFinite(highMHz))) {
      throw new IllegalArgumentException("not a band: " + lowMHz + " to " + highMHz + " MHz");
    }
  }

  /** Whether the two bands are close enough to be channels of one radio. */
  public boolean isNear(Band other) {
    return lowMHz <= other.highMHz * BAND_GAP_RATIO && other.lowMHz <= highMHz * BAND_GAP_RATIO;
  }
}
