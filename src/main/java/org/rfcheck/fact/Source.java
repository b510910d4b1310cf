package org.rfcheck.fact;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.BodyPart;
import org.rfcheck.device.Emission;
import org.rfcheck.device.Exposure;
import org.rfcheck.device.Transmitter;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.FreeSpace;
import org.rfcheck.quantity.Gain;
import org.rfcheck.quantity.Power;
import org.rfcheck.text.Figures;

/**
 * One transmitter. Its powers include tune-up and are averaged over time. Two sources with one id
 * are the same source, so a rule may replace one with an adjusted copy.
 */
public final class Source implements Subject {
  private final Transmitter transmitter;
  private final Device device;
  private final double dutyCycle;

  /** At 0 dBi if it is not known. */
  private final double eirpMw;

  private final double conductedMw;
  private final GainStandIn standIn;

  Source(Transmitter transmitter, Device device, double dutyCycle, GainStandIn standIn) {
    this.standIn = standIn;
    this.transmitter = transmitter;
    this.device = device;
    this.dutyCycle = Arithmetic.positive("the duty cycle", dutyCycle);
    Transmitter radiating =
        eirpKnown() ? transmitter : transmitter.sending(transmitter.emission(), new Gain(0));
    this.eirpMw = radiating.peakEirp().milliwatts() * dutyCycle;
    this.conductedMw =
        transmitter.peakConducted().map(Power::milliwatts).orElse(Double.POSITIVE_INFINITY)
            * dutyCycle;
  }

  public String id() {
    return transmitter.id();
  }

  @Override
  public String name() {
    return id();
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

  /** False for a conducted power with {@code gain: unknown}. */
  public boolean eirpKnown() {
    return transmitter.eirpKnown();
  }

  /** If it is not known this rests on the stand-in of {@link #gainDbi}. */
  public double eirpMw() {
    return eirpKnown() ? eirpMw : eirpMw * numericGain();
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

  public boolean gainKnown() {
    return transmitter.gain() != null;
  }

  /** If it is not known this is a stand-in, and the device does not pass on it in silence. */
  public double gainDbi() {
    Gain gain = transmitter.gain();
    return gain == null ? standIn.read() : gain.dbi();
  }

  public double numericGain() {
    return Decibels.toRatio(gainDbi());
  }

  /** The key that gives its power: power, eirp, erp or fieldStrength. */
  public String powerGivenAs() {
    Emission emission = transmitter.emission();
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

  public List<BandPart> below(double untilMHz) {
    return fromUntil(0, untilMHz);
  }

  public List<BandPart> upTo(double toMHz) {
    return within(0, toMHz);
  }

  public List<BandPart> atOrAbove(double fromMHz) {
    return within(fromMHz, Double.POSITIVE_INFINITY);
  }

  /** For a limit that does not depend on the frequency. */
  public BandPart wholeBand() {
    return atOrAbove(0).get(0);
  }

  public Source withDutyCycle(double other) {
    return new Source(transmitter, device, other, standIn);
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
    return other instanceof Source source && source.id().equals(id());
  }

  @Override
  public int hashCode() {
    return id().hashCode();
  }

  @Override
  public String toString() {
    return id();
  }

  @Override
  public String text() {
    return id()
        + ": "
        + band()
        + (eirpKnown()
            ? ", EIRP " + Figures.plain(eirpMw) + " mW"
            : ", " + Figures.plain(conductedMw) + " mW into an unknown gain")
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
