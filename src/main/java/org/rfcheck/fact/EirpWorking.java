package org.rfcheck.fact;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Emission;
import org.rfcheck.device.Transmitter;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.FreeSpace;
import org.rfcheck.quantity.Gain;
import org.rfcheck.quantity.Power;
import org.rfcheck.result.Detail.Step;
import org.rfcheck.text.Figures;

/**
 * The steps from a source's declared power to its EIRP. They are put into words only when read,
 * which a batch never does.
 */
final class EirpWorking extends AbstractList<Step> {
  private final Source source;
  private volatile @Nullable List<Step> lines;

  EirpWorking(Source source) {
    this.source = source;
  }

  @Override
  public Step get(int index) {
    return lines().get(index);
  }

  @Override
  public int size() {
    return lines().size();
  }

  private List<Step> lines() {
    List<Step> known = lines;
    if (known == null) {
      known = steps();
      lines = known;
    }
    return known;
  }

  private List<Step> steps() {
    Transmitter transmitter = source.transmitter();
    List<Step> steps = new ArrayList<>();
    List<String> factors = new ArrayList<>(List.of(declared(transmitter.emission(), steps)));
    Gain gain = transmitter.gain();
    if (gain != null) {
      steps.add(
          new Step(
              "Antenna gain",
              Figures.plain(gain.dbi()) + " dBi = " + Figures.plain(gain.numeric()) + " numeric"));
    }
    if (gain != null && transmitter.emission() instanceof Emission.Conducted) {
      factors.add(Figures.plain(gain.numeric()));
    }
    if (transmitter.emission() instanceof Emission.Erp) {
      factors.add(decibels("Dipole to isotropic", Decibels.DIPOLE_DBI, steps));
    }
    if (transmitter.tuneUpDb() != 0) {
      factors.add(decibels("Tune-up", transmitter.tuneUpDb(), steps));
    }
    if (transmitter.cableLossDb() != 0) {
      factors.add(decibels("Cable loss", -transmitter.cableLossDb(), steps));
    }
    if (source.pulsed() || transmitter.dutyCycle() != 1) {
      String declared =
          source.dutyCycle() == transmitter.dutyCycle()
              ? ""
              : ", as the rules count the declared "
                  + Figures.plain(100 * transmitter.dutyCycle())
                  + "%";
      steps.add(
          new Step(
              "Duty cycle",
              Figures.plain(100 * source.dutyCycle())
                  + "% = "
                  + Figures.plain(source.dutyCycle())
                  + declared));
      factors.add(Figures.plain(source.dutyCycle()));
    }
    String product = factors.size() > 1 ? String.join(" × ", factors) + " = " : "";
    steps.add(
        new Step("EIRP", product + milliwatts(source.eirpMw()) + " = " + dbm(source.eirpMw())));
    return List.copyOf(steps);
  }

  /** Adds the steps that give the declared figure in mW, and returns that. */
  private static String declared(Emission emission, List<Step> steps) {
    if (emission instanceof Emission.FieldStrength field) {
      double volts = field.voltsPerMetre();
      String metres = Figures.plain(field.measuredAt().metres()) + " m";
      String eirp = milliwatts(FreeSpace.eirp(volts, field.measuredAt()).milliwatts());
      steps.add(
          new Step(
              "Field strength",
              Figures.plain(2 * Decibels.fromRatio(volts * 1e6))
                  + " dBµV/m = "
                  + Figures.plain(volts)
                  + " V/m, at "
                  + metres));
      steps.add(
          new Step(
              "Radiated power",
              "(" + Figures.plain(volts) + " V/m × " + metres + ")² / 30 Ω = " + eirp));
      return eirp;
    }
    if (emission instanceof Emission.Conducted conducted) {
      return power("Conducted power", conducted.power(), steps);
    }
    return emission instanceof Emission.Erp erp
        ? power("Declared ERP", erp.power(), steps)
        : power("Declared EIRP", ((Emission.Eirp) emission).power(), steps);
  }

  private static String power(String name, Power power, List<Step> steps) {
    steps.add(new Step(name, dbm(power.milliwatts()) + " = " + milliwatts(power.milliwatts())));
    return milliwatts(power.milliwatts());
  }

  private static String decibels(String name, double db, List<Step> steps) {
    String factor = Figures.plain(Decibels.toRatio(db));
    steps.add(
        new Step(name, (db > 0 ? "+" : "") + Figures.plain(db) + " dB = a factor of " + factor));
    return factor;
  }

  private static String milliwatts(double milliwatts) {
    return Figures.plain(milliwatts) + " mW";
  }

  private static String dbm(double milliwatts) {
    return Figures.plain(Math.round(Decibels.fromRatio(milliwatts) * 1000) / 1000.0) + " dBm";
  }
}
