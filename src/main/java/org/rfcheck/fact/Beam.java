package org.rfcheck.fact;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.rfcheck.device.Dish;
import org.rfcheck.quantity.Aperture;

/**
 * A dish's beam, at whichever edge of its band gives the higher density at a given distance.
 * Densities are in mW/cm².
 */
public final class Beam implements Fact {
  private final Source source;
  private final Aperture aperture;

  private Beam(Source source, Aperture aperture) {
    this.source = source;
    this.aperture = aperture;
  }

  /** With the efficiency that the gain implies, if that is asked for or no other is given. */
  static Beam of(Source source, double distanceCm, boolean implied) {
    Dish dish = Objects.requireNonNull(source.transmitter().dish());
    Double typed = implied ? null : dish.efficiency();
    return Stream.of(source.highMHz(), source.lowMHz())
        .map(mhz -> Aperture.of(dish.diameter().cm(), mhz, source.numericGain()))
        .map(
            aperture -> new Beam(source, typed == null ? aperture : aperture.withEfficiency(typed)))
        .max(Comparator.comparingDouble(beam -> beam.density(distanceCm)))
        .orElseThrow();
  }

  public Source source() {
    return source;
  }

  public double efficiency() {
    return aperture.efficiency();
  }

  public double impliedEfficiency() {
    return Aperture.of(aperture.diameterCm(), source.lowMHz(), aperture.gain()).efficiency();
  }

  /** Into the antenna, averaged over time. */
  public double powerMw() {
    return source.eirpMw() / aperture.gain();
  }

  public double atSurface() {
    return aperture.atSurface(powerMw());
  }

  public double inNearField() {
    return aperture.inNearField(powerMw()) * source.groundReflection();
  }

  public double atFarFieldStart() {
    return aperture.atFarFieldStart(powerMw()) * source.groundReflection();
  }

  public double nearFieldEndM() {
    return aperture.nearFieldEndCm() / 100;
  }

  public double farFieldStartM() {
    return aperture.farFieldStartCm() / 100;
  }

  double density(double distanceCm) {
    return aperture.density(powerMw(), distanceCm) * source.groundReflection();
  }

  /** The arithmetic of {@link #density}, without the ground's reflection. */
  String working(double distanceCm) {
    String near =
        Messages.say(
            "16 × {} × {} mW / (π × ({} cm)²)", efficiency(), powerMw(), aperture.diameterCm());
    if (distanceCm <= aperture.nearFieldEndCm()) {
      return near;
    }
    double farCm = Math.max(distanceCm, aperture.farFieldStartCm());
    return distanceCm < farCm && density(distanceCm) > atFarFieldStart()
        ? Messages.say("{} × {} cm / {} cm", near, aperture.nearFieldEndCm(), distanceCm)
        : Messages.say("{} mW / (4π × ({} cm)²)", source.eirpMw(), farCm);
  }

  @Override
  public String text() {
    return Messages.say(
        "beam of {}: near field up to {} m, far field from {} m",
        source,
        nearFieldEndM(),
        farFieldStartM());
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "source",
        source,
        "efficiency",
        efficiency(),
        "nearFieldEndM",
        nearFieldEndM(),
        "farFieldStartM",
        farFieldStartM());
  }
}
