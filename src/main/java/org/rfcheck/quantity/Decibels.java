package org.rfcheck.quantity;

/** Converts between decibels and power ratios, with the same bits on every machine. */
public final class Decibels {
  /** The gain of a half-wave dipole: the step from dBd to dBi, and from ERP to EIRP. */
  public static final double DIPOLE_DBI = 2.15;

  private Decibels() {}

  public static double toRatio(double db) {
    return StrictMath.pow(10, db / 10);
  }

  public static double fromRatio(double ratio) {
    return 10 * StrictMath.log10(ratio);
  }
}
