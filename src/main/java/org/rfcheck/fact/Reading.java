package org.rfcheck.fact;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rfcheck.quantity.FreeSpace;
import org.rfcheck.result.Checks;
import org.rfcheck.text.Figures;

/**
 * The value that a route holds against its limit.
 *
 * @param working how the value came about, with its numbers filled in
 * @param doubt why being under the limit would prove nothing; empty if it would
 * @param conclusive whether being over the limit is a violation
 * @param unrounded the value before the law's rounding, where there is any
 * @param powerFactor by what factor the power is too high, where that does not follow from the
 *     ratio
 */
public record Reading(
    Route route,
    Origin origin,
    double value,
    String unit,
    String working,
    String doubt,
    boolean conclusive,
    @Nullable Double unrounded,
    @Nullable Double powerFactor)
    implements Fact {

  /** Where a reading comes from. */
  public enum Origin {
    PREDICTED,
    MEASURED,
    STATED
  }

  public Reading {
    Arithmetic.notNegative("the reading", value);
    RuleUnits.known(unit);
  }

  public Reading(
      Route route,
      Origin origin,
      double value,
      String unit,
      String working,
      String doubt,
      boolean conclusive,
      @Nullable Double unrounded) {
    this(route, origin, value, unit, working, doubt, conclusive, unrounded, null);
  }

  /** A value that a rule works out itself, such as a power for an exemption. */
  public static Reading reading(Route route, double value, String unit, String working) {
    return new Reading(route, Origin.STATED, value, unit, working, "", !route.exemption(), null);
  }

  /** The far-field power density at the route's distance. */
  public static Reading prediction(Route route) {
    return predictionFrom(route, route.source().eirpMw());
  }

  /** The same, with a figure in place of a gain that is unknown and needed. */
  public static Reading prediction(Route route, Figure unknownGain) {
    Source source = route.source();
    double dbi = RuleUnits.convert(unknownGain.value(), unknownGain.unit(), "dBi");
    return predictionFrom(route, source.eirpKnown() ? source.eirpMw() : source.eirpMwAt(dbi));
  }

  private static Reading predictionFrom(Route route, double eirpMw) {
    Source source = route.source();
    double density = predictedDensity(route, eirpMw);
    String reflection =
        source.groundReflection() == 1 ? "" : Figures.exact(source.groundReflection()) + " × ";
    String working =
        reflection
            + Figures.plain(eirpMw)
            + " mW / (4π × ("
            + Figures.exact(route.distanceCm())
            + " cm)²)";
    return new Reading(
        route, Origin.PREDICTED, density, "mW/cm2", working, "", !route.screening(), null);
  }

  public static Reading measurement(Route route, Measurement measured) {
    boolean conclusive = !(route.screening() && route.check().equals(Checks.SAR));
    return new Reading(
        route,
        Origin.MEASURED,
        measured.value(),
        measured.unit(),
        "measured, with tune-up",
        "",
        conclusive,
        null);
  }

  public Source source() {
    return route.source();
  }

  public String check() {
    return route.check();
  }

  public boolean predicted() {
    return origin == Origin.PREDICTED;
  }

  public boolean measured() {
    return origin == Origin.MEASURED;
  }

  /** Whether being under the limit proves anything. */
  public boolean trusted() {
    return doubt.isEmpty();
  }

  /** Puts the reading in doubt, for the reason given, unless the condition holds. */
  public Reading countsOnlyIf(boolean condition, String otherwise) {
    if (otherwise.isBlank() && !condition) {
      throw new IllegalArgumentException(
          "countsOnlyIf(...) has to say why the reading does not count");
    }
    return condition || !doubt.isEmpty()
        ? this
        : new Reading(
            route, origin, value, unit, working, otherwise, conclusive, unrounded, powerFactor);
  }

  public Reading beforeRounding(double exact) {
    return new Reading(
        route,
        origin,
        value,
        unit,
        working,
        doubt,
        conclusive,
        Arithmetic.notNegative("the unrounded reading", exact),
        powerFactor);
  }

  /** For a reading that rounding keeps from shrinking in step with the power. */
  public Reading metWithPowerDividedBy(double factor) {
    return new Reading(route, origin, value, unit, working, doubt, conclusive, unrounded, factor);
  }

  /** Its plane-wave density over the one that is predicted at its route's distance. */
  public double shareOfPrediction() {
    return planeWaveDensity() / predictedDensity(route, source().eirpMw());
  }

  private static double predictedDensity(Route route, double eirpMw) {
    return FreeSpace.density(eirpMw, route.distanceCm()) * route.source().groundReflection();
  }

  /** As the quantity of a table's column, under another check, and proving nothing either way. */
  Reading screening(String column, String other) {
    Reading same = column.equals(check()) ? this : asPlaneWave(route.alsoFor(column));
    return new Reading(
        route.alsoFor(other),
        origin,
        same.value,
        same.unit,
        same.working,
        "it only screens",
        false,
        null);
  }

  /**
   * The density of a plane wave with this field, in mW/cm²; zero if this is no field or density.
   */
  public double planeWaveDensity() {
    return switch (check()) {
      case Checks.E_FIELD -> FreeSpace.densityOfE(value);
      case Checks.H_FIELD -> FreeSpace.densityOfH(value);
      case Checks.POWER_DENSITY -> RuleUnits.convert(value, unit, "mW/cm2");
      default -> 0;
    };
  }

  /** The same plane wave as the field or density that another route takes. */
  public Reading asPlaneWave(Route other) {
    double density = planeWaveDensity();
    String how = "plane wave of " + amount();
    return switch (other.check()) {
      case Checks.E_FIELD ->
          new Reading(
              other, origin, FreeSpace.electricField(density), "V/m", how, doubt, conclusive, null);
      case Checks.H_FIELD ->
          new Reading(
              other, origin, FreeSpace.magneticField(density), "A/m", how, doubt, conclusive, null);
      default -> new Reading(other, origin, density, "mW/cm2", how, doubt, conclusive, null);
    };
  }

  private String amount() {
    return Figures.withUnit(Figures.plain(value), unit);
  }

  @Override
  public String text() {
    return check() + " of " + source().id() + " is " + amount() + ": " + working;
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "source",
        source(),
        "check",
        check(),
        "origin",
        origin,
        "value",
        value,
        "unit",
        unit,
        "unrounded",
        unrounded,
        "doubt",
        doubt);
  }
}
