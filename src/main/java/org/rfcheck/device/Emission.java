package org.rfcheck.device;

import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.Distance;
import org.rfcheck.quantity.Power;

/** The ways to state how strongly a transmitter sends, before tune-up and duty cycle. */
public sealed interface Emission {
  /** This emission, made stronger by {@code db} decibels. */
  Emission plusDb(double db);

  /** No power is given, so the transmitter can be judged only by its measurements. */
  record Unstated() implements Emission {
    @Override
    public Emission plusDb(double db) {
      return this;
    }
  }

  /** Power at the antenna port. */
  record Conducted(Power power) implements Emission {
    @Override
    public Emission plusDb(double db) {
      return new Conducted(power.plusDb(db));
    }
  }

  /** Power radiated, relative to an isotropic antenna. */
  record Eirp(Power power) implements Emission {
    @Override
    public Emission plusDb(double db) {
      return new Eirp(power.plusDb(db));
    }
  }

  /** Power radiated, relative to a half-wave dipole. */
  record Erp(Power power) implements Emission {
    @Override
    public Emission plusDb(double db) {
      return new Erp(power.plusDb(db));
    }
  }

  /** A field measured on a test range. */
  record FieldStrength(double voltsPerMetre, Distance measuredAt) implements Emission {
    @Override
    public Emission plusDb(double db) {
      return new FieldStrength(voltsPerMetre * Decibels.toRatio(db / 2), measuredAt);
    }
  }
}
