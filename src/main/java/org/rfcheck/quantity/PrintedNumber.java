package org.rfcheck.quantity;

import java.math.BigDecimal;
import java.util.Optional;

/** A number as someone wrote it down, which stands for every value that rounds to its digits. */
public record PrintedNumber(BigDecimal digits) {
  private static final int MOST_EXPONENT = 300;

  /** Plain or scientific notation; empty for anything else. */
  public static Optional<PrintedNumber> parse(String text) {
    if (!text.strip().matches("[-+]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][-+]?\\d{1,3})?")) {
      return Optional.empty();
    }
    BigDecimal digits = new BigDecimal(text.strip());
    return Math.abs(digits.scale()) > MOST_EXPONENT
        ? Optional.empty()
        : Optional.of(new PrintedNumber(digits));
  }

  public double value() {
    return digits.doubleValue();
  }

  /**
   * Whether a value rounds to these digits. A value exactly half way may have been rounded up or
   * down, so both match.
   */
  public boolean matches(double value) {
    return Math.abs(value - value()) <= digits.ulp().doubleValue() / 2 + Math.abs(value) * 1e-13;
  }
}
