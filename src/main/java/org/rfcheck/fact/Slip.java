package org.rfcheck.fact;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.BodyPart;
import org.rfcheck.device.Exposure;
import org.rfcheck.device.Transmitter;
import org.rfcheck.quantity.Band;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.Distance;
import org.rfcheck.quantity.Gain;

/**
 * A mistake that a lab might have made, as a change to the inputs or to the figure itself. The
 * audit works the figure out again with the change, and sees whether the filed number comes out.
 *
 * @param cause the mistake in words
 * @param changes what is done to each transmitter, by id
 * @param exposure the class of exposure that was used instead, if any
 * @param factor what the figure itself is multiplied by
 * @param bodyPart the part of the body that was used instead, if any
 * @param unlikely whether it is tried only by itself, and only if no other single slip fits
 */
public record Slip(
    String cause,
    Map<String, UnaryOperator<Transmitter>> changes,
    @Nullable Exposure exposure,
    double factor,
    @Nullable BodyPart bodyPart,
    boolean unlikely)
    implements Fact {

  public static Slip slip(String cause) {
    return new Slip(cause, Map.of(), null, 1, null, false);
  }

  /** The figure itself is so many times what it should be. */
  public Slip times(double more) {
    return new Slip(
        cause,
        changes,
        exposure,
        factor * Arithmetic.notNegative("the factor", more),
        bodyPart,
        unlikely);
  }

  /** Marks it as {@code unlikely}, for a slip that would otherwise often fit by chance. */
  public Slip lastResort() {
    return new Slip(cause, changes, exposure, factor, bodyPart, true);
  }

  public Slip withExposure(Exposure other) {
    return new Slip(cause, changes, other, factor, bodyPart, unlikely);
  }

  public Slip withBodyPart(BodyPart other) {
    return new Slip(cause, changes, exposure, factor, other, unlikely);
  }

  /** Its power, however that is given, is so many times what it should be. */
  public Slip powerTimes(Source source, double more) {
    double db = Decibels.fromRatio(Arithmetic.positive("the factor", more));
    return change(source, each -> each.sending(each.emission().plusDb(db), each.gain()));
  }

  public Slip withGainDbi(Source source, double dbi) {
    return change(source, each -> each.sending(each.emission(), new Gain(dbi)));
  }

  public Slip withNumericGain(Source source, double numeric) {
    return withGainDbi(source, Decibels.fromRatio(Arithmetic.positive("the gain", numeric)));
  }

  public Slip withoutTuneUp(Source source) {
    return change(source, each -> each.adjusted(0, each.cableLossDb(), each.dutyCycle()));
  }

  public Slip withoutCableLoss(Source source) {
    return change(source, each -> each.adjusted(each.tuneUpDb(), 0, each.dutyCycle()));
  }

  public Slip withoutDutyCycle(Source source) {
    return change(source, each -> each.adjusted(each.tuneUpDb(), each.cableLossDb(), 1));
  }

  public Slip atMHz(Source source, double mhz) {
    Band band = new Band(mhz, mhz);
    return change(source, each -> each.at(band, each.distance()));
  }

  public Slip atMm(Source source, double mm) {
    Distance distance = new Distance(mm);
    return change(source, each -> each.at(each.band(), distance));
  }

  /** This slip, then another, under this one's cause. */
  public Slip and(Slip other) {
    Map<String, UnaryOperator<Transmitter>> both = new HashMap<>(changes);
    other.changes.forEach(
        (id, second) ->
            both.merge(id, second, (first, next) -> each -> next.apply(first.apply(each))));
    return new Slip(
        cause,
        both,
        other.exposure == null ? exposure : other.exposure,
        factor * other.factor,
        other.bodyPart == null ? bodyPart : other.bodyPart,
        unlikely || other.unlikely);
  }

  private Slip change(Source source, UnaryOperator<Transmitter> change) {
    return and(new Slip(cause, Map.of(source.id(), change), null, 1, null, false));
  }

  @Override
  public String text() {
    return cause;
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("cause", cause, "factor", factor, "exposure", exposure);
  }
}
