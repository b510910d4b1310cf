package org.rfcheck.device;

import org.rfcheck.quantity.Distance;
import org.rfcheck.quantity.Power;

/** The four ways to state how strongly a transmitter sends, before tune-up and duty cycle. */
public sealed interface Emission {
  /** Power at the antenna port. The transmitter has a gain. */
  record Conducted(Power power) implements Emission {}

  /** Power radiated, against an isotropic antenna. */
  record Eirp(Power power) implements Emission {}

  /** Power radiated, against a half-wave dipole. */
  record Erp(Power power) implements Emission {}

  /** A field measured on a test range. */
  record FieldStrength(double voltsPerMetre, Distance measuredAt) implements Emission {}
}
