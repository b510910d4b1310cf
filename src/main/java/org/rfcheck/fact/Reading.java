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

  /** The power density at the route's distance: of the far field, or on the axis of a dish. */
  public static Reading prediction(Route route) {
    return predictionFrom(route, route.source().eirpMw(), false);
  }

  /** The same, with a figure in place of a gain that is unknown and needed. */
  public static Reading prediction(Route route, Figure unknownGain) {
    Source source = route.source();
    double dbi = RuleUnits.convert(unknownGain.value(), unknownGain.unit(), "dBi");
    return predictionFrom(
        route, source.eirpKnown() ? source.eirpMw() : source.eirpMwAt(dbi), false);
  }

  /** For a dish, with the efficiency that its gain implies in place of the given one. */
  public Reading atImpliedEfficiency() {
    return predictionFrom(route, source().eirpMw(), true);
  }

  private static Reading predictionFrom(Route route, double eirpMw, boolean impliedEfficiency) {
    Source source = route.source();
    double cm = route.distanceCm();
    double density = predictedDensity(route, eirpMw, impliedEfficiency);
    String reflection =
        source.groundReflection() == 1 ? "" : Figures.exact(source.groundReflection()) + " × ";
    String working =
        source.dish()
            ? Beam.of(source, cm, impliedEfficiency).working(cm)
            : Figures.plain(eirpMw) + " mW / (4π × (" + Figures.exact(cm) + " cm)²)";
    return new Reading(
        route,
        Origin.PREDICTED,
        density,
        "mW/cm2",
        reflection + working,
        "",
        !route.screening(),
        null);
  }

  /** A measured value. On a power density route, a field becomes its plane-wave density. */
  public static Reading measurement(Route route, Measurement measured) {
    if (route.check().equals(Checks.POWER_DENSITY) && RuleUnits.isField(measured.unit())) {
      return measurement(route.alsoFor(measured.check()), measured).asPlaneWave(route);
    }
    boolean conclusive = !(route.screening() && route.check().equals(Checks.SAR));
    return new Reading(
        route,
        Origin.MEASURED,
        measured.value(),
        measured.unit(),
        "measured" + measured.positionText() + ", with tune-up",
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

  /**
   * States by what factor the power is too high, where rounding makes that differ from the ratio.
   */
  public Reading metWithPowerDividedBy(double factor) {
    return new Reading(route, origin, value, unit, working, doubt, conclusive, unrounded, factor);
  }

  /** Its plane-wave density over the one that is predicted at its route's distance. */
  public double shareOfPrediction() {
    return planeWaveDensity() / predictedDensity(route, source().eirpMw(), false);
  }

  private static double predictedDensity(Route route, double eirpMw, boolean impliedEfficiency) {
    Source source = route.source();
    double cm = route.distanceCm();
    return source.dish()
        ? Beam.of(source, cm, impliedEfficiency).density(cm)
        : FreeSpace.density(eirpMw, cm) * source.groundReflection();
  }

  /** Converted to the quantity of a table's column, and filed under another check. */
  Reading forColumn(String column, String other) {
    Reading same = column.equals(check()) ? this : asPlaneWave(route.alsoFor(column));
    return new Reading(
        route.alsoFor(other), origin, same.value, same.unit, same.working, doubt, conclusive, null);
  }

  /** The same, proving nothing either way. */
  Reading screening() {
    return new Reading(route, origin, value, unit, working, "it only screens", false, null);
  }

  /** While a pulse lasts, and not averaged over time. */
  Reading atPeak() {
    double duty = source().dutyCycle();
    return duty == 1
        ? this
        : new Reading(
            route,
            origin,
            value / RuleUnits.scale(duty, unit),
            unit,
            working
                + ", "
                + amount()
                + " raised to its peak from a duty cycle of "
                + Figures.plain(100 * duty)
                + "%",
            doubt,
            conclusive,
            null);
  }

  /**
   * The density of a plane wave with this field, in mW/cm²; zero if this is no field or density.
   */
  public double planeWaveDensity() {
    return planeWaveDensity(check(), value, unit);
  }

  static double planeWaveDensity(String check, double value, String unit) {
    return switch (check) {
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
    return check() + " of " + source().name() + " is " + amount() + ": " + working;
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
