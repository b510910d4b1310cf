package org.rfcheck.fact;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.rfcheck.device.Exposure;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Numbers;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Markup;
import org.rfcheck.text.Message;

/** A reading held against its limit, in the limit's unit. */
public final class Comparison implements Fact {
  private final Reading reading;
  private final Limit limit;
  private final double value;
  private final double ratio;

  private Comparison(Reading reading, Limit limit) {
    this.reading = limit.cites().peak() ? reading.atPeak() : reading;
    this.limit = limit;
    this.value = RuleUnits.convert(this.reading.value(), reading.unit(), limit.unit());
    this.ratio = Arithmetic.notNegative("the ratio", Arithmetic.ratio(value, limit.value()));
  }

  public static Comparison comparison(Reading reading, Limit limit) {
    return new Comparison(reading, limit);
  }

  /**
   * Compares a reading with one row, under a check of its own. The result can block a pass, but
   * proves neither a pass nor a violation. If the row has no column for the reading, its plane-wave
   * equivalent is compared with the power density column, or else with the stricter field.
   */
  public static Comparison screen(String check, Reading reading, Row row) {
    return strictest(check, reading, row, Reading::screening);
  }

  /** Holds a reading against one row of a further table, under that table's check. */
  public static Comparison comparison(Reading reading, Row row) {
    if (!row.further()) {
      throw new IllegalArgumentException(
          "only a row of a further table is compared by itself; use the Limit");
    }
    return strictest(row.table(), reading, row, UnaryOperator.identity());
  }

  private static Comparison strictest(
      String check, Reading reading, Row row, UnaryOperator<Reading> how) {
    return row.columnsFor(reading).stream()
        .map(
            column ->
                new Comparison(how.apply(reading.forColumn(column, check)), new Limit(row, column)))
        .max(Comparator.comparingDouble(Comparison::powerRatio))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the row has no limit that " + reading.check() + " can be held against"));
  }

  public Reading reading() {
    return reading;
  }

  public Source source() {
    return reading.source();
  }

  public String check() {
    return reading.check();
  }

  /** The column that it is held against, which is its check unless the table is a further one. */
  public String quantity() {
    return limit.check();
  }

  /** Whether it is an evaluation against a further table: see {@link Row#inTable}. */
  boolean further() {
    return check().equals(limit.cites().table());
  }

  public boolean field() {
    return RuleUnits.isField(limit.unit());
  }

  public boolean peak() {
    return limit.cites().peak();
  }

  public boolean unsquared() {
    return field() && limit.cites().use().unsquared();
  }

  public boolean exemption() {
    return reading.route().exemption();
  }

  /** The class of exposure that the limit is for. */
  public Exposure exposure() {
    return limit.exposure();
  }

  public boolean ownClass() {
    return exposure() == source().exposure();
  }

  public double value() {
    return value;
  }

  public double limit() {
    return limit.value();
  }

  public double ratio() {
    return ratio;
  }

  /** The ratio in terms of power, so a field's ratio is squared. */
  public double powerRatio() {
    return field() ? ratio * ratio : ratio;
  }

  public boolean overLimit() {
    return ratio > 1;
  }

  public boolean predicted() {
    return reading.predicted();
  }

  /** Whether being under the limit proves anything. */
  public boolean trusted() {
    return reading.trusted();
  }

  /** Whether being over the limit is a violation. */
  public boolean conclusive() {
    return reading.conclusive();
  }

  /** How many dB less power would meet the limit. */
  public double excessDb() {
    double worst = Math.max(ratio, Objects.requireNonNullElse(reading.unrounded(), 0.0) / limit());
    return Arithmetic.excessDb(
        Math.max(
            Math.max(worst, powerRatio()), Objects.requireNonNullElse(reading.powerFactor(), 0.0)));
  }

  Numbers numbers() {
    return new Numbers(
        ratio == 1 ? limit() : value, limit(), limit.unit(), ratio, reading.unrounded());
  }

  Detail.Compared detail() {
    return new Detail.Compared(
        limit.frequencyMHz(),
        reading.route().distanceCm(),
        limit.cites().averagingMinutes(),
        reading.working(),
        limit.formula().toString(),
        exemption(),
        predicted() && !field() && !peak(),
        limit.formula().isNumber());
  }

  /** "0.1039 is within the limit of 1 mW/cm² at 2400 MHz". */
  Message sentence() {
    Figures.Pair shown = numbers().shown();
    Message result =
        Message.of(
            Figures.withUnit(shown.value(), limit.unit())
                + (overLimit() ? " is over the " : " is within the ")
                + (exemption() ? "threshold of " : "limit of ")
                + Figures.withUnit(shown.limit(), limit.unit())
                + " at "
                + Figures.plain(limit.frequencyMHz())
                + " MHz");
    String ifExceeded = reading.route().ifExceeded();
    return overLimit() && !ifExceeded.isEmpty()
        ? result.ended().then(Markup.read(ifExceeded))
        : result;
  }

  @Override
  public Limit cites() {
    return limit;
  }

  @Override
  public String text() {
    return check()
        + " of "
        + source().name()
        + ": "
        + numbers().text()
        + ", "
        + Figures.percent(ratio);
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "source",
        source(),
        "check",
        check(),
        "exposure",
        exposure(),
        "value",
        value,
        "limit",
        limit(),
        "unit",
        limit.unit(),
        "ratio",
        ratio);
  }
}
