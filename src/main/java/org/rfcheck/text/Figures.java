package org.rfcheck.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints numbers for people, the same in every locale. */
public final class Figures {
  private static final int DIGITS = 5;
  private static final int MOST_DIGITS = 17;

  private Figures() {}

  /** A value and its limit, as printed. */
  public record Pair(String value, String limit) {}

  /** Five significant digits, with no trailing zeros: 0.97893, 20, 1.3057e-10. */
  public static String plain(double number) {
    if (number == (int) number) {
      return Integer.toString((int) number);
    }
    return Double.isFinite(number) ? print(round(number, DIGITS)) : Double.toString(number);
  }

  /**
   * All the digits that a person could have typed, so that the edge of a range is never rounded
   * away.
   */
  public static String exact(double number) {
    return number == (int) number || !Double.isFinite(number)
        ? plain(number)
        : print(round(number, 12));
  }

  /** For a program to read: enough digits that a ratio over 1 is never printed as 1. */
  public static String unrounded(double number) {
    return print(round(number, 15));
  }

  /**
   * A result as exhibits print it: four decimals, as long as that leaves three significant digits.
   */
  public static String result(double number) {
    return Double.isFinite(number) ? print(roundResult(number)) : Double.toString(number);
  }

  /** A figure that it would be unsafe to round down, such as a minimum distance. */
  public static String roundedUp(double number, int digits) {
    return print(round(number, 12).round(new MathContext(digits, RoundingMode.CEILING)));
  }

  /** A figure that it would be unsafe to round up, such as a maximum gain. */
  public static String roundedDown(double number, int decimals) {
    return print(round(number, 12).setScale(decimals, RoundingMode.FLOOR));
  }

  /**
   * A value and its limit, with as many more digits as it takes to show which side of the limit the
   * value is on.
   */
  public static Pair against(double value, double limit) {
    boolean over = value > limit;
    BigDecimal shown = roundResult(value);
    BigDecimal shownLimit = round(limit, DIGITS);
    for (int digits = DIGITS;
        (shown.compareTo(shownLimit) > 0) != over && digits <= MOST_DIGITS;
        digits++) {
      shown = round(value, digits);
      shownLimit = round(limit, digits);
    }
    return new Pair(print(shown), print(shownLimit));
  }

  /** A ratio with as many digits as it takes to show which side of 1 it is on. */
  public static String ratio(double ratio) {
    return against(ratio, 1).value();
  }

  /** A ratio as a percentage of the limit. A ratio over the limit is never printed as 100%. */
  public static String percent(double ratio) {
    if (ratio > 0 && ratio < 0.0001) {
      return "<0.01%";
    }
    BigDecimal exact = new BigDecimal(ratio).movePointRight(2);
    BigDecimal shown = exact.setScale(ratio < 10 ? 2 : 0, RoundingMode.HALF_UP);
    while (ratio > 1 && shown.compareTo(BigDecimal.valueOf(100)) == 0) {
      shown = exact.setScale(shown.scale() + 1, RoundingMode.HALF_UP);
    }
    return (ratio < 1e5 ? shown.toPlainString() : plain(ratio * 100)) + "%";
  }

  /** A range such as 2400–2483.5, or one figure if the ends are equal. */
  public static String range(double low, double high) {
    return low == high ? exact(low) : exact(low) + "–" + exact(high);
  }

  /** A figure with its unit, as people write the unit; a pure number has none. */
  public static String withUnit(String figure, String unit) {
    return unit.equals("1") || unit.isEmpty()
        ? figure
        : figure + " " + unit.replace("m2", "m²").replace("uT", "µT");
  }

  private static BigDecimal roundResult(double number) {
    double size = Math.abs(number);
    if (size >= 0.01 && size < 1) {
      return round(number, size < 0.1 ? 3 : 4);
    }
    return round(number, size >= 0.001 && size < 0.01 ? 4 : DIGITS);
  }

  private static BigDecimal round(double number, int digits) {
    return new BigDecimal(number, new MathContext(digits, RoundingMode.HALF_UP));
  }

  private static String print(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    if (bare.signum() == 0 || (exponent >= -4 && exponent < 9)) {
      return bare.toPlainString();
    }
    return bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
