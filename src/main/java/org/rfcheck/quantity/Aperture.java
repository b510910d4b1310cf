package org.rfcheck.quantity;

/**
 * The power density along the axis of a dish antenna, after OET Bulletin 65. Densities are in
 * mW/cm².
 *
 * @param gain as a ratio, not in dBi
 * @param efficiency the share of its area that the dish makes use of
 */
public record Aperture(double diameterCm, double mhz, double gain, double efficiency) {
  /**
   * A gain and a diameter that imply a lower efficiency than this cannot belong to the same dish.
   */
  public static final double LEAST_EFFICIENCY = 0.2;

  private static final double FAR_FIELD_FACTOR = 0.6;

  /** A dish with the efficiency that its gain implies: η = Gλ² / (πD)². */
  public static Aperture of(double diameterCm, double mhz, double gain) {
    double waves = Math.PI * diameterCm / FreeSpace.wavelengthCm(mhz);
    return new Aperture(diameterCm, mhz, gain, gain / (waves * waves));
  }

  /** The dish whose diameter gives this gain at this efficiency. */
  public static Aperture reaching(double gain, double mhz, double efficiency) {
    double diameterCm = FreeSpace.wavelengthCm(mhz) * Math.sqrt(gain / efficiency) / Math.PI;
    return new Aperture(diameterCm, mhz, gain, efficiency);
  }

  public Aperture withEfficiency(double other) {
    return new Aperture(diameterCm, mhz, gain, other);
  }

  /** D² / 4λ. */
  public double nearFieldEndCm() {
    return diameterCm * diameterCm / (4 * FreeSpace.wavelengthCm(mhz));
  }

  /** 0.6·D² / λ. */
  public double farFieldStartCm() {
    return FAR_FIELD_FACTOR * diameterCm * diameterCm / FreeSpace.wavelengthCm(mhz);
  }

  /** 4P / A, for a power into the antenna. */
  public double atSurface(double mw) {
    return 16 * mw / (Math.PI * diameterCm * diameterCm);
  }

  /** 16ηP / πD². */
  public double inNearField(double mw) {
    return efficiency * atSurface(mw);
  }

  /** PG / 4πR², where the far field starts. */
  public double atFarFieldStart(double mw) {
    return FreeSpace.density(mw * gain, farFieldStartCm());
  }

  /**
   * The density at a distance. Between the near field and the far field it falls as 1/R, but not
   * below its value at the start of the far field.
   */
  public double density(double mw, double distanceCm) {
    if (distanceCm <= nearFieldEndCm()) {
      return inNearField(mw);
    }
    return distanceCm < farFieldStartCm()
        ? Math.max(inNearField(mw) * nearFieldEndCm() / distanceCm, atFarFieldStart(mw))
        : FreeSpace.density(mw * gain, distanceCm);
  }
}
