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
 */
public record Reading(
    Route route,
    Origin origin,
    double value,
    String unit,
    String working,
    String doubt,
    boolean conclusive,
    @Nullable Double unrounded)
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

  /** A value that a rule works out itself, such as a power for an exemption. */
  public static Reading reading(Route route, double value, String unit, String working) {
    return new Reading(route, Origin.STATED, value, unit, working, "", !route.exemption(), null);
  }

  /** The far-field power density at the route's distance. */
  public static Reading prediction(Route route) {
    Source source = route.source();
    double density =
        FreeSpace.density(source.eirpMw(), route.distanceCm()) * source.groundReflection();
    String reflection =
        source.groundReflection() == 1 ? "" : Figures.exact(source.groundReflection()) + " × ";
    String working =
        reflection
            + Figures.plain(source.eirpMw())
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
        : new Reading(route, origin, value, unit, working, otherwise, conclusive, unrounded);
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
        Arithmetic.notNegative("the unrounded reading", exact));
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
