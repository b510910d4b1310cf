package org.rfcheck.quantity;

/** How a wave spreads in free space. */
public final class FreeSpace {
  /** The magnetic field in A/m of a flux density of 1 µT: 1 / 0.4π. */
  public static final double AMPS_PER_METRE_IN_MICROTESLA = 1 / (0.4 * Math.PI);

  private static final double IMPEDANCE_OHMS = 377;
  private static final double LIGHT_CM_PER_MICROSECOND = 29_979.2458;
  private static final double WATTS_PER_M2_IN_MW_PER_CM2 = 10;

  private FreeSpace() {}

  /** S = EIRP / 4πR², in mW/cm². */
  public static double density(double eirpMw, double distanceCm) {
    return eirpMw / (4 * Math.PI * distanceCm * distanceCm);
  }

  /** EIRP = (E·d)² / 30. */
  public static Power eirp(double voltsPerMetre, Distance measuredAt) {
    double volts = voltsPerMetre * measuredAt.metres();
    return new Power(volts * volts / 30 * 1000);
  }

  public static double wavelengthCm(double mhz) {
    return LIGHT_CM_PER_MICROSECOND / mhz;
  }

  /** Where the reactive near field ends: λ/2π. */
  public static double nearFieldCm(double mhz) {
    return wavelengthCm(mhz) / (2 * Math.PI);
  }

  /** A plane wave's density in mW/cm², from its electric field. */
  public static double densityOfE(double voltsPerMetre) {
    return voltsPerMetre * voltsPerMetre / IMPEDANCE_OHMS / WATTS_PER_M2_IN_MW_PER_CM2;
  }

  /** A plane wave's density in mW/cm², from its magnetic field. */
  public static double densityOfH(double ampsPerMetre) {
    return densityOfE(ampsPerMetre * IMPEDANCE_OHMS);
  }

  /** A plane wave's electric field in V/m, from its density in mW/cm². */
  public static double electricField(double density) {
    return Math.sqrt(density * WATTS_PER_M2_IN_MW_PER_CM2 * IMPEDANCE_OHMS);
  }

  /** A plane wave's magnetic field in A/m, from its density in mW/cm². */
  public static double magneticField(double density) {
    return electricField(density) / IMPEDANCE_OHMS;
  }
}
