package org.rfcheck.quantity;

import java.math.BigDecimal;

/**
 * A unit, and its conversion to the base unit of its dimension.
 *
 * @param constant a factor for a linear unit, and otherwise decibels to add
 */
record Unit(String symbol, Scale scale, BigDecimal constant) {
  /** How a typed figure relates to the base unit. */
  enum Scale {
    LINEAR,
    /** Decibels, where the base unit is a power. */
    POWER_LEVEL,
    /** Decibels, where the base unit is a field. */
    FIELD_LEVEL,
    /** Decibels, where the base unit is decibels too. */
    DECIBELS,
    /** A power ratio, where the base unit is decibels. */
    RATIO
  }

  static Unit linear(String symbol, String factor) {
    return new Unit(symbol, Scale.LINEAR, new BigDecimal(factor));
  }

  static Unit level(String symbol, Scale scale, double offsetDb) {
    return new Unit(symbol, scale, BigDecimal.valueOf(offsetDb));
  }

  /** Scales in decimal and rounds once, so that 0.3 GHz is exactly 300 MHz. */
  double toBase(BigDecimal figure) {
    return switch (scale) {
      case LINEAR -> figure.multiply(constant).doubleValue();
      case POWER_LEVEL -> Decibels.toRatio(figure.add(constant).doubleValue());
      case FIELD_LEVEL -> Decibels.toRatio(figure.add(constant).doubleValue() / 2);
      case DECIBELS -> figure.add(constant).doubleValue();
      case RATIO -> Decibels.fromRatio(Math.max(0, figure.doubleValue()));
    };
  }

  double fromBase(double base) {
    return switch (scale) {
      case LINEAR -> base / constant.doubleValue();
      case POWER_LEVEL -> Decibels.fromRatio(base) - constant.doubleValue();
      case FIELD_LEVEL -> 2 * Decibels.fromRatio(base) - constant.doubleValue();
      case DECIBELS -> base - constant.doubleValue();
      case RATIO -> Decibels.toRatio(base);
    };
  }

  boolean isLogarithmic() {
    return scale != Scale.LINEAR && scale != Scale.RATIO;
  }
}
