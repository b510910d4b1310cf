package org.rfcheck.fact;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.BodyPart;
import org.rfcheck.device.Emission;
import org.rfcheck.device.Exposure;
import org.rfcheck.device.Transmitter;
import org.rfcheck.quantity.Aperture;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.FreeSpace;
import org.rfcheck.quantity.Gain;
import org.rfcheck.quantity.Power;
import org.rfcheck.text.Figures;

/**
 * One transmitter, or one part of its band. Its powers include tune-up and are averaged over time.
 * Two sources with one name are the same source, so a rule may replace one with an adjusted copy.
 */
public final class Source implements Subject {
  private final Transmitter transmitter;
  private final String name;
  private final Device device;
  private final double dutyCycle;

  /** At 0 dBi if the gain is not known, and 1 mW if no power is given. */
  private final double eirpMw;

  private final double conductedMw;
  private final GainStandIn standIn;

  Source(
      Transmitter transmitter, String name, Device device, double dutyCycle, GainStandIn standIn) {
    this.name = name;
    this.standIn = standIn;
    this.transmitter = transmitter;
    this.device = device;
    this.dutyCycle = Arithmetic.positive("the duty cycle", dutyCycle);
    Transmitter radiating =
        eirpKnown()
            ? transmitter
            : transmitter.sending(
                powerKnown() ? transmitter.emission() : new Emission.Eirp(new Power(1)),
                new Gain(0));
    this.eirpMw = radiating.peakEirp().milliwatts() * dutyCycle;
    this.conductedMw =
        transmitter.peakConducted().map(Power::milliwatts).orElse(Double.POSITIVE_INFINITY)
            * dutyCycle;
  }

  public String id() {
    return transmitter.id();
  }

  /** Its id, with the frequencies if it is a part of a band. */
  @Override
  public String name() {
    return name;
  }

  /** Whether it is one part of its transmitter's band. */
  public boolean inParts() {
    return !name.equals(id());
  }

  public String radio() {
    return transmitter.radio();
  }

  public String mode() {
    return transmitter.mode();
  }

  public Exposure exposure() {
    return device.exposure();
  }

  public BodyPart bodyPart() {
    return device.bodyPart();
  }

  public double lowMHz() {
    return transmitter.band().lowMHz();
  }

  public double highMHz() {
    return transmitter.band().highMHz();
  }

  public double highGHz() {
    return highMHz() / 1000;
  }

  public double distanceMm() {
    return transmitter.distance().mm();
  }

  public double distanceCm() {
    return transmitter.distance().cm();
  }

  /** Where the reactive near field ends, at the band's longest wavelength. */
  public double nearFieldCm() {
    return FreeSpace.nearFieldCm(lowMHz());
  }

  public double dutyCycle() {
    return dutyCycle;
  }

  public double groundReflection() {
    return transmitter.groundReflection();
  }

  /** False if it has only measurements. */
  public boolean powerKnown() {
    return transmitter.powerKnown();
  }

  /** What a route that takes the EIRP lacks; empty if that is known. */
  public String whyNoEirp() {
    if (!powerKnown()) {
      return "needs a power, and none is given";
    }
    return eirpKnown() ? "" : "needs the antenna gain, which is unknown";
  }

  /** False with no power, or for a conducted one with {@code gain: unknown}. */
  public boolean eirpKnown() {
    return transmitter.eirpKnown();
  }

  /** If it is not known, this uses a stand-in gain, with the effects given at {@link #gainDbi}. */
  public double eirpMw() {
    return eirpKnown() ? eirpMw : eirpMwAt(standIn.read());
  }

  /** For a source whose EIRP is not known. */
  double eirpMwAt(double dbi) {
    return eirpMw * Decibels.toRatio(dbi);
  }

  public double erpMw() {
    return eirpMw() * Decibels.toRatio(-Decibels.DIPOLE_DBI);
  }

  /** Its conducted power if it is given so, and otherwise its EIRP. */
  public double declaredMw() {
    return powerGivenAs().equals("power") ? conductedMw : eirpMw;
  }

  /** Infinite if it is not known, so that it meets no threshold. */
  public double conductedMw() {
    return conductedMw;
  }

  /** The same while it sends, and not averaged over time. */
  public double peakConductedMw() {
    return conductedMw / dutyCycle;
  }

  public boolean gainKnown() {
    return transmitter.gain() != null;
  }

  /**
   * If it is not known, this is a stand-in. Reading that adds a caution, and blocks a pass that
   * depends on the gain.
   */
  public double gainDbi() {
    Gain gain = transmitter.gain();
    return gain == null ? standIn.read() : gain.dbi();
  }

  public double numericGain() {
    return Decibels.toRatio(gainDbi());
  }

  /** The key that gives its power: power, eirp, erp or fieldStrength; or none. */
  public String powerGivenAs() {
    Emission emission = transmitter.emission();
    if (!powerKnown()) {
      return "none";
    }
    if (emission instanceof Emission.Conducted) {
      return "power";
    }
    if (emission instanceof Emission.FieldStrength) {
      return "fieldStrength";
    }
    return emission instanceof Emission.Erp ? "erp" : "eirp";
  }

  public boolean sarMeasured() {
    return transmitter.measured().sar() != null;
  }

  public boolean densityMeasured() {
    return transmitter.measured().density() != null;
  }

  /** Whether E or H was measured. */
  public boolean fieldMeasured() {
    return transmitter.measured().e() != null || transmitter.measured().h() != null;
  }

  /** Whether a field or a power density was measured. */
  public boolean measuredInAir() {
    return fieldMeasured() || densityMeasured();
  }

  public boolean dish() {
    return transmitter.dish() != null;
  }

  /** Its beam at its own distance, if it is a dish. */
  public List<Beam> beam() {
    return dish() ? List.of(Beam.of(this, distanceCm(), false)) : List.of();
  }

  /** Where the far field would start, if its gain came from a dish of this efficiency. */
  public double farFieldCmAt(Figure efficiency) {
    return Aperture.reaching(numericGain(), lowMHz(), efficiency.factor()).farFieldStartCm();
  }

  public boolean bothFieldsMeasured() {
    return transmitter.measured().e() != null && transmitter.measured().h() != null;
  }

  /** The part of its band inside a row that holds both of its edges, if there is any. */
  public List<BandPart> within(double fromMHz, double toMHz) {
    return BandPart.overlap(this, fromMHz, toMHz, true);
  }

  /** The same for a row that stops just short of its upper edge. */
  public List<BandPart> fromUntil(double fromMHz, double untilMHz) {
    return BandPart.overlap(this, fromMHz, untilMHz, false);
  }

  /** The same for a row that holds its upper edge and not its lower one. */
  public List<BandPart> aboveUpTo(double aboveMHz, double toMHz) {
    List<BandPart> parts = within(aboveMHz, toMHz);
    return highMHz() > aboveMHz ? parts : List.of();
  }

  public List<BandPart> below(double untilMHz) {
    return fromUntil(0, untilMHz);
  }

  public List<BandPart> upTo(double toMHz) {
    return within(0, toMHz);
  }

  public List<BandPart> atOrAbove(double fromMHz) {
    return within(fromMHz, Double.POSITIVE_INFINITY);
  }

  /** Whether some rows, whatever their columns, leave no part of its band out. */
  public boolean isCoveredBy(List<?> rows) {
    return Limit.covers(rows, this);
  }

  /** For a limit that does not depend on the frequency. */
  public BandPart wholeBand() {
    return atOrAbove(0).get(0);
  }

  public Source withDutyCycle(double other) {
    return new Source(transmitter, name, device, other, standIn);
  }

  /** Whether it sends only part of the time. */
  public boolean pulsed() {
    return dutyCycle < 1;
  }

  public Source continuous() {
    return withDutyCycle(1);
  }

  GainStandIn standIn() {
    return standIn;
  }

  Transmitter transmitter() {
    return transmitter;
  }

  String band() {
    return Figures.range(lowMHz(), highMHz()) + " MHz";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Source source && source.name.equals(name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }

  @Override
  public String text() {
    return id()
        + ": "
        + band()
        + (eirpKnown()
            ? ", EIRP " + Figures.plain(eirpMw) + " mW"
            : powerKnown()
                ? ", " + Figures.plain(conductedMw) + " mW into an unknown gain"
                : ", no power given")
        + " at "
        + Figures.exact(distanceCm())
        + " cm";
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "id",
        id(),
        "radio",
        radio(),
        "mode",
        mode(),
        "lowMHz",
        lowMHz(),
        "highMHz",
        highMHz(),
        "distanceCm",
        distanceCm(),
        "exposure",
        exposure(),
        "bodyPart",
        bodyPart(),
        "powerGivenAs",
        powerGivenAs(),
        "eirpMw",
        eirpKnown() ? eirpMw : null,
        "conductedMw",
        conductedMw,
        "dutyCycle",
        dutyCycle,
        "groundReflection",
        groundReflection());
  }
}
