package org.rfcheck.quantity;

/** A power above zero. */
public record Power(double milliwatts) {
  public Power {
    if (!(milliwatts > 0 && Double.isFinite(milliwatts))) {
      throw new IllegalArgumentException("not a power: " + milliwatts + " mW");
    }
  }

  public static Power ofDbm(double dbm) {
    return new Power(Decibels.toRatio(dbm));
  }

  public double dbm() {
    return Decibels.fromRatio(milliwatts);
  }

  public Power plusDb(double db) {
    return new Power(milliwatts * Decibels.toRatio(db));
  }
}
