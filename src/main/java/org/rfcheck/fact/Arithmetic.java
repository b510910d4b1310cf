package org.rfcheck.fact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.text.Figures;

/** The arithmetic that rules call by name. */
public final class Arithmetic {
  /** Differences this small come from binary fractions: 3.83 × 10² has to equal 383. */
  private static final double NOISE = 1e-12;

  private Arithmetic() {}

  /** Rounds to a number of decimals, a half going up. */
  public static double rounded(double value, int decimals) {
    return new BigDecimal(value, new MathContext(12))
        .setScale(decimals, RoundingMode.HALF_UP)
        .doubleValue();
  }

  /** Rounds to a number of significant digits. */
  public static double significant(double value, int digits) {
    return new BigDecimal(value, new MathContext(12)).round(new MathContext(digits)).doubleValue();
  }

  /** Rounds up to a number of significant digits. */
  public static double roundedUp(double value, int digits) {
    return Double.parseDouble(Figures.roundedUp(value, digits));
  }

  /** Rounds down to a number of decimals. */
  public static double roundedDown(double value, int decimals) {
    return Double.parseDouble(Figures.roundedDown(value, decimals));
  }

  /** A ratio of powers in dB, or a power in mW as dBm. */
  public static double decibels(double ratio) {
    return Decibels.fromRatio(ratio);
  }

  /** Drops the decimals. */
  public static double wholePart(double value) {
    return Math.floor(value);
  }

  public static double powerOfTen(int exponent) {
    return BigDecimal.ONE.scaleByPowerOfTen(exponent).doubleValue();
  }

  /** The integers in a range, ends included, for a rule that fires once for each. */
  public static List<Integer> wholeNumbers(int from, int to) {
    return IntStream.rangeClosed(from, to).boxed().toList();
  }

  public static double greaterOf(double one, double other) {
    return Math.max(one, other);
  }

  public static double sqrt(double value) {
    return Math.sqrt(value);
  }

  /** Whether a power is no more than a figure. */
  public static boolean atMost(double mW, Figure most) {
    return ratio(mW, most.inMw()) <= 1;
  }

  /** A value over its limit; exactly 1 if they differ only by rounding noise. */
  static double ratio(double value, double limit) {
    double ratio = value / limit;
    return Math.abs(ratio - 1) < NOISE ? 1 : ratio;
  }

  /** By how many dB a ratio of powers is over 1, rounded up. */
  static double excessDb(double ratio) {
    return Math.ceil(Decibels.fromRatio(ratio) * 100) / 100;
  }

  static double positive(String what, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          what + " is " + Figures.plain(value) + ", and must be a number above zero");
    }
    return value;
  }

  static double notNegative(String what, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          what + " is " + Figures.plain(value) + ", and must be a number, zero or more");
    }
    return value;
  }
}
