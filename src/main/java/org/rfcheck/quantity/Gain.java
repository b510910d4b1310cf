package org.rfcheck.quantity;

/** An antenna's gain over an isotropic radiator. */
public record Gain(double dbi) {
  public double numeric() {
    return Decibels.toRatio(dbi);
  }
}
