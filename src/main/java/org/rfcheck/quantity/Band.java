package org.rfcheck.quantity;

/** A range of frequencies, ends included. A single frequency has equal ends. */
public record Band(double lowMHz, double highMHz) {
  public Band {
    if (!(lowMHz > 0 && lowMHz <= highMHz && Double.isFinite(highMHz))) {
      throw new IllegalArgumentException("not a band: " + lowMHz + " to " + highMHz + " MHz");
    }
  }
}
