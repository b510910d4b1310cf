package org.rfcheck.fact;

import java.util.Map;
import org.rfcheck.device.BodyPart;
import org.rfcheck.text.Figures;

/**
 * One way in which a source might pass: an evaluation against a limit, or an exemption. It is open
 * until one of its needs is not met, and then says which.
 *
 * @param distanceMm the distance that it is worked out at
 * @param obstacle the first need that is not met; empty while the route is open
 * @param screening whether a prediction or a SAR over the limit only calls for more work
 * @param ifExceeded a sentence for the finding, should the limit not be met
 */
public record Route(
    Source source,
    String check,
    boolean exemption,
    double distanceMm,
    String obstacle,
    boolean screening,
    String ifExceeded)
    implements Fact {
  private static final String NO_GAIN = "needs the antenna gain, which is unknown";

  public static Route evaluation(Source source, String check) {
    return new Route(source, check, false, source.distanceMm(), "", false, "");
  }

  public static Route exemption(Source source, String check) {
    return new Route(source, check, true, source.distanceMm(), "", false, "");
  }

  public boolean open() {
    return obstacle.isEmpty();
  }

  public double distanceCm() {
    return distanceMm / 10;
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
    return condition || !open()
        ? this
        : new Route(source, check, exemption, distanceMm, otherwise, screening, ifExceeded);
  }

  public Route needsBandWithin(double fromMHz, double toMHz) {
    return source.lowMHz() >= fromMHz && source.highMHz() <= toMHz
        ? this
        : needs(
            false,
            "needs " + Figures.range(fromMHz, toMHz) + " MHz; the frequency is " + source.band());
  }

  public Route needsBandFrom(double fromMHz) {
    return source.lowMHz() >= fromMHz
        ? this
        : needs(
            false,
            "needs " + Figures.exact(fromMHz) + " MHz or more; the frequency is " + source.band());
  }

  public Route needsDistanceWithin(double fromCm, double toCm) {
    return distanceCm() >= fromCm && distanceCm() <= toCm
        ? this
        : notAt(Figures.range(fromCm, toCm) + " cm");
  }

  public Route needsFarField() {
    return nearField()
        ? notAt("λ/2π = " + Figures.roundedUp(source.nearFieldCm(), 4) + " cm or more")
        : this;
  }

  public Route needsMobile(Placement placement) {
    if (placement.mobile()) {
      return this;
    }
    return source.bodyPart() == BodyPart.IMPLANT
        ? needs(false, "not for an implant")
        : notAt(placement.mobileFrom().amount() + " or more, not a portable device");
  }

  public Route needsPortable(Placement placement) {
    return placement.mobile() ? notAt("less than " + placement.mobileFrom().amount()) : this;
  }

  public Route needsKnown(AvailablePower power) {
    return needs(power.known(), power.whyUnknown());
  }

  /** For a route that takes the EIRP or the ERP. */
  public Route needsEirp() {
    return needs(source.eirpKnown(), NO_GAIN);
  }

  /** Whether the first thing in its way is the unknown gain, which packs ask for last. */
  public boolean lacksOnlyTheGain() {
    return obstacle().equals(NO_GAIN);
  }

  /** Works a closer source out at this distance. */
  public Route noCloserThan(Figure closest) {
    return new Route(
        source,
        check,
        exemption,
        Math.max(distanceMm, closest.inMm()),
        obstacle,
        screening,
        ifExceeded);
  }

  public Route onlyScreens() {
    return new Route(source, check, exemption, distanceMm, obstacle, true, ifExceeded);
  }

  public Route ifExceeded(String sentence) {
    return new Route(source, check, exemption, distanceMm, obstacle, screening, sentence);
  }

  /** A route for another check, open or closed as this one is. */
  public Route alsoFor(String other) {
    return new Route(source, other, exemption, distanceMm, obstacle, screening, ifExceeded);
  }

  private Route notAt(String needed) {
    return needs(
        false,
        "needs " + needed + "; the distance is " + Figures.exact(source.distanceCm()) + " cm");
  }

  @Override
  public String text() {
    return check
        + (open()
            ? " may be used for " + source.id()
            : " is closed to " + source.id() + ": " + obstacle);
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
        obstacle);
  }
}
