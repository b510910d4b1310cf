package org.rfcheck.quantity;

/**
 * A distance, held in millimetres, the smallest unit in use, so that a typed figure equals a
 * table's edge exactly.
 */
public record Distance(double mm) {
  public Distance {
    if (!(mm >= 0 && Double.isFinite(mm))) {
      throw new IllegalArgumentException("not a distance: " + mm + " mm");
    }
  }

  public double cm() {
    return mm / 10;
  }

  public double metres() {
    return mm / 1000;
  }
}
