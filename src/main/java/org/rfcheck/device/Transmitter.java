package org.rfcheck.device;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rfcheck.quantity.Band;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.Distance;
import org.rfcheck.quantity.FreeSpace;
import org.rfcheck.quantity.Gain;
import org.rfcheck.quantity.Power;

/**
 * One antenna of one radio in one mode.
 *
 * @param mode empty if the radio names no modes
 * @param distance the transmitter's own distance, or else the device's
 * @param dutyCycle above 0, and at most 1
 * @param correlated the same for all chains of one radio and mode; null if no chain states it
 * @param typed its keys, spelt as the manual spells them, with the values as typed
 * @param properties its own, and those of the device that it does not give itself
 */
public record Transmitter(
    String id,
    String radio,
    String mode,
    Band band,
    Distance distance,
    Emission emission,
    @Nullable Gain gain,
    double tuneUpDb,
    double cableLossDb,
    double dutyCycle,
    double groundReflection,
    @Nullable Boolean correlated,
    Measured measured,
    Map<String, String> typed,
    @Nullable Dish dish,
    List<GivenProperty> properties) {
  public Transmitter {
    typed = Collections.unmodifiableMap(new LinkedHashMap<>(typed));
    properties = List.copyOf(properties);
    if (dish != null && (gain == null || emission instanceof Emission.Unstated)) {
      throw new IllegalArgumentException(id + " is a dish, and so needs a power and a gain");
    }
  }

  /** A transmitter that is not a dish and has no properties. */
  public Transmitter(
      String id,
      String radio,
      String mode,
      Band band,
      Distance distance,
      Emission emission,
      @Nullable Gain gain,
      double tuneUpDb,
      double cableLossDb,
      double dutyCycle,
      double groundReflection,
      @Nullable Boolean correlated,
      Measured measured,
      Map<String, String> typed) {
    this(
        id,
        radio,
        mode,
        band,
        distance,
        emission,
        gain,
        tuneUpDb,
        cableLossDb,
        dutyCycle,
        groundReflection,
        correlated,
        measured,
        typed,
        null,
        List.of());
  }

  /** False if the transmitter has only measurements. */
  public boolean powerKnown() {
    return !(emission instanceof Emission.Unstated);
  }

  /** False if no power is given, or if the power is conducted and the gain is unknown. */
  public boolean eirpKnown() {
    return powerKnown() && (gain != null || !(emission instanceof Emission.Conducted));
  }

  /**
   * The EIRP while the transmitter sends, with tune-up.
   *
   * @throws IllegalStateException unless {@link #eirpKnown}
   */
  public Power peakEirp() {
    if (!powerKnown()) {
      throw new IllegalStateException(id + " has no power");
    }
    if (emission instanceof Emission.Conducted conducted) {
      if (gain == null) {
        throw new IllegalStateException(id + " has a conducted power and an unknown gain");
      }
      return conducted.power().plusDb(tuneUpDb - cableLossDb + gain.dbi());
    }
    if (emission instanceof Emission.Erp erp) {
      return erp.power().plusDb(tuneUpDb + Decibels.DIPOLE_DBI);
    }
    if (emission instanceof Emission.FieldStrength field) {
      return FreeSpace.eirp(field.voltsPerMetre(), field.measuredAt()).plusDb(tuneUpDb);
    }
    return ((Emission.Eirp) emission).power().plusDb(tuneUpDb);
  }

  /**
   * The conducted power while the transmitter sends, with tune-up; unknown for a radiated power
   * with no gain.
   */
  public Optional<Power> peakConducted() {
    if (emission instanceof Emission.Conducted conducted) {
      return Optional.of(conducted.power().plusDb(tuneUpDb));
    }
    return Optional.ofNullable(gain)
        .filter(known -> powerKnown())
        .map(known -> peakEirp().plusDb(-known.dbi()));
  }

  /** A copy with another band and distance, for calculations. {@code typed} is not updated. */
  public Transmitter at(Band otherBand, Distance otherDistance) {
    return new Transmitter(
        id,
        radio,
        mode,
        otherBand,
        otherDistance,
        emission,
        gain,
        tuneUpDb,
        cableLossDb,
        dutyCycle,
        groundReflection,
        correlated,
        measured,
        typed,
        dish,
        properties);
  }

  /** A copy with another emission and gain, for calculations. */
  public Transmitter sending(Emission otherEmission, @Nullable Gain otherGain) {
    return new Transmitter(
        id,
        radio,
        mode,
        band,
        distance,
        otherEmission,
        otherGain,
        tuneUpDb,
        cableLossDb,
        dutyCycle,
        groundReflection,
        correlated,
        measured,
        typed,
        otherGain == null ? null : dish,
        properties);
  }

  /** A copy with another tune-up, cable loss and duty cycle, for calculations. */
  public Transmitter adjusted(double tuneUp, double cableLoss, double duty) {
    return new Transmitter(
        id,
        radio,
        mode,
        band,
        distance,
        emission,
        gain,
        tuneUp,
        cableLoss,
        duty,
        groundReflection,
        correlated,
        measured,
        typed,
        dish,
        properties);
  }

  /** A copy with other measurements, and with the correlation that is stated for its radio. */
  public Transmitter with(@Nullable Boolean otherCorrelated, Measured otherMeasured) {
    return new Transmitter(
        id,
        radio,
        mode,
        band,
        distance,
        emission,
        gain,
        tuneUpDb,
        cableLossDb,
        dutyCycle,
        groundReflection,
        otherCorrelated,
        otherMeasured,
        typed,
        dish,
        properties);
  }
}
