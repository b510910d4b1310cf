package org.rfcheck.reader.row;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rfcheck.document.Cell;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.quantity.Units;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;

/**
 * A quantity that has been read.
 *
 * @param text as a device file must spell it, with its unit and a decimal point
 */
public record Stated(Item item, Key key, String text) {
  private static final Pattern NUMBER = Pattern.compile("\\d*\\.?\\d+(?:[eE][-+]?\\d{1,3})?");

  Column column() {
    return item.column();
  }

  public Cell cell() {
    return item.cell();
  }

  String unit() {
    return Units.in(text).toLowerCase(Locale.ROOT);
  }

  /** A power, gain or field in decibels, without any tolerance. */
  public double decibels() {
    return switch (key) {
      case GAIN -> QuantityParser.PLAIN.gain(text).dbi();
      case FIELD_STRENGTH -> 2 * Decibels.fromRatio(QuantityParser.PLAIN.electricField(text));
      default -> Decibels.fromRatio(QuantityParser.PLAIN.power(text).power().milliwatts());
    };
  }

  /** A measurement in the unit that a device holds it in. */
  public double measured() {
    return Inputs.size(key, text);
  }

  /** The 1 of {@code 8±1 dBm}. */
  public @Nullable Double toleranceDb() {
    return key == Key.GAIN || key == Key.FIELD_STRENGTH
        ? null
        : QuantityParser.PLAIN.power(text).toleranceDb();
  }

  /** Whether, with {@code plusDb} more, it could be the same quantity, rounded to other digits. */
  boolean agrees(double plusDb, Stated other) {
    return Math.abs(decibels() + plusDb - other.decibels())
        <= roundingDb() + other.roundingDb() + 1e-9;
  }

  /**
   * The same, but nothing for a whole number of decibels, which is a setting and no measurement.
   */
  public double doubtDb() {
    return text.matches("[^.]*dB.*") || !text.contains(".") ? 0 : roundingDb();
  }

  /** How far rounding to the digits written may have moved it. */
  double roundingDb() {
    Matcher number = NUMBER.matcher(text);
    BigDecimal figure = new BigDecimal(number.find() ? number.group() : "1");
    double half = figure.ulp().doubleValue() / 2;
    if (unit().startsWith("db") || figure.signum() == 0) {
      return half;
    }
    return (key == Key.FIELD_STRENGTH ? -2 : -1)
        * Decibels.fromRatio(1 - half / figure.doubleValue());
  }
}
