package org.rfcheck.fact;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.BodyPart;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Markup;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;

/**
 * One way in which a source might pass: an evaluation against a limit, or an exemption. It is open
 * until one of its needs is not met, and then says which. Each step gives a changed copy.
 */
public final class Route implements Fact {
  private final Source source;
  private final boolean exemption;
  private String check;
  private double distanceMm;
  private Obstacles obstacles;
  private boolean screening;
  private String ifExceeded;
  private RouteSpec spec = RouteSpec.NOTHING;

  public Route(
      Source source,
      String check,
      boolean exemption,
      double distanceMm,
      String obstacle,
      boolean screening,
      String ifExceeded) {
    this.source = source;
    this.check = check;
    this.exemption = exemption;
    this.distanceMm = distanceMm;
    this.obstacles = Obstacles.of(obstacle.isEmpty() ? Message.NONE : Markup.read(obstacle));
    this.screening = screening;
    this.ifExceeded = ifExceeded;
  }

  public static Route evaluation(Source source, String check) {
    return new Route(source, check, false, source.distanceMm(), "", false, "");
  }

  public static Route exemption(Source source, String check) {
    return new Route(source, check, true, source.distanceMm(), "", false, "");
  }

  private Route with(Consumer<Route> change) {
    Route copy = new Route(source, check, exemption, distanceMm, "", screening, ifExceeded);
    copy.obstacles = obstacles;
    copy.spec = spec;
    change.accept(copy);
    return copy;
  }

  public Source source() {
    return source;
  }

  public String check() {
    return check;
  }

  public boolean exemption() {
    return exemption;
  }

  /** The distance that it is worked out at. */
  public double distanceMm() {
    return distanceMm;
  }

  public double distanceCm() {
    return distanceMm / 10;
  }

  /** The first need that is not met; empty while the route is open. */
  public String obstacle() {
    return obstacles.first().text();
  }

  /**
   * Rules pass the obstacle on as text, so this restores its structured message if the text
   * matches.
   */
  Message reasonAsMessage(String reason) {
    return reason.equals(obstacle()) ? obstacles.first() : Markup.read(reason);
  }

  public boolean open() {
    return obstacle().isEmpty();
  }

  /** Whether a prediction or a SAR over the limit only calls for more work. */
  public boolean screening() {
    return screening;
  }

  public String ifExceeded() {
    return ifExceeded;
  }

  /** Adds a sentence to the finding, should the limit not be met. */
  public Route ifExceeded(String sentence) {
    return with(copy -> copy.ifExceeded = sentence);
  }

  public double lowMHz() {
    return source.lowMHz();
  }

  /** Whether its distance is inside λ/2π. */
  public boolean nearField() {
    return distanceCm() < source.nearFieldCm();
  }

  /** Closes the route, for the reason given, unless the condition holds. */
  public Route needs(boolean condition, String otherwise) {
    if (otherwise.isBlank() && !condition) {
      throw new IllegalArgumentException("needs(...) has to say why the route is closed");
    }
    return condition ? this : closed(Markup.read(otherwise));
  }

  public Route needsBandWithin(double fromMHz, double toMHz) {
    if (source.lowMHz() >= fromMHz && source.highMHz() <= toMHz) {
      return this;
    }
    String range =
        Double.isInfinite(toMHz)
            ? Figures.exact(fromMHz) + " MHz or more"
            : Figures.range(fromMHz, toMHz) + " MHz";
    Message why = need(range).and(Kind.ACTUAL_VALUE, "; the frequency is " + source.band());
    return with(copy -> copy.obstacles = obstacles.andOutside(source, fromMHz, toMHz, why));
  }

  public Route needsBandFrom(double fromMHz) {
    return needsBandWithin(fromMHz, Double.POSITIVE_INFINITY);
  }

  public Route needsDistanceWithin(double fromCm, double toCm) {
    return distanceCm() >= fromCm && distanceCm() <= toCm
        ? this
        : tooNearOrFar(need(Figures.range(fromCm, toCm) + " cm"));
  }

  public Route needsFarField() {
    if (!nearField()) {
      return this;
    }
    String from = "λ/2π = " + Figures.roundedUp(source.nearFieldCm(), 4) + " cm or more";
    return tooNearOrFar(need("").and(Kind.FAR_FIELD, from));
  }

  public Route needsMobile(Placement placement) {
    return placement.mobile()
        ? this
        : notForImplants()
            .tooNearOrFar(
                need(placement.mobileFrom().amount() + " or more")
                    .and(Kind.NOT_PORTABLE, ", not a portable device"));
  }

  public Route needsPortable(Placement placement) {
    return placement.mobile()
        ? tooNearOrFar(need("less than " + placement.mobileFrom().amount()))
        : this;
  }

  public Route notForImplants() {
    return source.bodyPart() == BodyPart.IMPLANT ? closed(Message.of("not for an implant")) : this;
  }

  public Route needsKnown(AvailablePower power) {
    return needs(power.known(), power.whyUnknown());
  }

  /** For a route that takes the EIRP or the ERP. */
  public Route needsEirp() {
    return source.eirpKnown() ? this : closed(Message.of(Kind.NEED, source.whyNoEirp()));
  }

  /** Whether the first thing in its way is the unknown gain, which packs ask for last. */
  public boolean lacksOnlyTheGain() {
    return !open() && source.powerKnown() && obstacle().equals(source.whyNoEirp());
  }

  /** Whether an opening would allow some of the frequencies that keep it closed. */
  public boolean widensWith(Opening opening) {
    return !obstacles.without(opening.part()).leftOut().equals(obstacles.leftOut());
  }

  public Route widenedBy(Opening opening) {
    return with(copy -> copy.obstacles = obstacles.without(opening.part()));
  }

  /** Evaluates a source that is closer than this distance as if it were at this distance. */
  public Route noCloserThan(Figure closest) {
    return with(copy -> copy.distanceMm = Math.max(distanceMm, closest.inMm()));
  }

  public Route onlyScreens() {
    return with(copy -> copy.screening = true);
  }

  /** A route for another check, open or closed as this one is. */
  public Route alsoFor(String other) {
    return with(copy -> copy.check = other).withSpec(RouteSpec.NOTHING);
  }

  /** Its reading is the available power, which it therefore needs. */
  public Route holds(AvailablePower power) {
    return needsKnown(power).holds(power.mW(), "mW", "the available power");
  }

  /** Its reading is the EIRP or the ERP. */
  public Route holds(String radiated) {
    String name = RouteSpec.radiatedName(radiated);
    return needsEirp()
        .withReading(
            route -> Reading.reading(route, RouteSpec.radiatedMw(source, radiated), "mW", name));
  }

  /** Its reading is the greater of the available power and the EIRP or the ERP. */
  public Route holds(AvailablePower power, String radiated) {
    String name = RouteSpec.radiatedName(radiated);
    return needsKnown(power)
        .needsEirp()
        .withReading(
            route -> {
              double mW = RouteSpec.radiatedMw(source, radiated);
              return Reading.reading(
                  route,
                  Math.max(power.mW(), mW),
                  "mW",
                  Messages.say(
                      "the greater of the available power, {} mW, and {}, {} mW",
                      power.mW(),
                      name,
                      mW));
            });
  }

  /** Its reading is a value of the rule's own. */
  public Route holds(double value, String unit, String working) {
    RuleUnits.known(unit);
    return withReading(route -> Reading.reading(route, value, unit, working));
  }

  /** Its limit is one formula for the whole band. */
  public Route against(String formula, String unit) {
    return against(Formula.formula(formula), unit);
  }

  public Route against(Formula formula, String unit) {
    RuleUnits.known(unit);
    Function<Route, Row> row =
        route ->
            Row.row(source.wholeBand())
                .limit(check, formula.withDefault("R", route.distanceMm / 1000), unit)
                .citing(route);
    return withSpec(new RouteSpec(spec.reading(), row, spec.addsUp(), spec.fallbackFields()));
  }

  /** Lets an exemption's ratio enter the sum of sources that send together. */
  public Route inSums() {
    return withSpec(new RouteSpec(spec.reading(), spec.row(), true, spec.fallbackFields()));
  }

  /** Where the table has no power density, its plane wave is held against these fields. */
  public Route orAsFields(String... fields) {
    return withSpec(new RouteSpec(spec.reading(), spec.row(), spec.addsUp(), List.of(fields)));
  }

  public boolean addsUp() {
    return spec.addsUp();
  }

  public boolean statesReading() {
    return spec.reading() != null;
  }

  public Reading ownReading() {
    return Objects.requireNonNull(spec.reading()).apply(this);
  }

  public boolean statesLimit() {
    return spec.row() != null;
  }

  public Row ownRow() {
    return Objects.requireNonNull(spec.row()).apply(this);
  }

  /** The routes of the fields that stand in for its power density. */
  public List<Route> fieldRoutes() {
    return spec.fallbackFields().stream().map(this::alsoFor).toList();
  }

  private Route withReading(Function<Route, Reading> reading) {
    return withSpec(new RouteSpec(reading, spec.row(), spec.addsUp(), spec.fallbackFields()));
  }

  private Route withSpec(RouteSpec other) {
    return with(copy -> copy.spec = other);
  }

  private static Message need(String what) {
    return Message.of(Kind.NEED, "needs " + what);
  }

  private Route tooNearOrFar(Message need) {
    return closed(
        need.and(
            Kind.ACTUAL_VALUE, "; the distance is " + Figures.exact(source.distanceCm()) + " cm"));
  }

  private Route closed(Message why) {
    return with(copy -> copy.obstacles = obstacles.and(why));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route route && (this == route || identity().equals(route.identity()));
  }

  @Override
  public int hashCode() {
    return 31 * source.hashCode() + check.hashCode();
  }

  private List<Object> identity() {
    return List.of(source, check, exemption, distanceMm, obstacles, screening, ifExceeded);
  }

  @Override
  public String text() {
    return check
        + (open()
            ? " may be used for " + source.name()
            : " is closed to " + source.name() + ": " + obstacle());
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "source",
        source,
        "check",
        check,
        "exemption",
        exemption,
        "open",
        open(),
        "distanceCm",
        distanceCm(),
        "obstacle",
        obstacle());
  }
}
