package org.rfcheck.quantity;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One number and the unit after it, not yet interpreted: the unit helps to tell whether a comma is
 * a decimal mark or separates thousands.
 *
 * @param digits with any commas, points and spaces between them
 * @param unit as typed but for spaces and brackets; empty if there is none
 */
record TypedAmount(boolean negative, String digits, int exponent, String unit) {
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile(
          "([+-]?) *([.,]?\\d(?:[\\d.,]| (?=\\d))*)"
              + "(?:[eE]([+-]?\\d+)| *[xX*] *10 *(?:\\^|(?=[+-]))([+-]?\\d+))?"
              + "([\\p{L}%/() ]*(?:(?<=[mM])\\^?2\\)?)?)");
  private static final Pattern POINT_DECIMAL = Pattern.compile("\\d*\\.?\\d*");
  private static final Pattern COMMA_DECIMAL = Pattern.compile("\\d*,\\d+");
  private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern TWO_NUMBERS = Pattern.compile("\\d{3} (?!000)\\d{3}(?:[.,]\\d+)?");
  private static final Pattern GROUPED_THOUSANDS =
      Pattern.compile("([1-9]\\d{0,2}([., ])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");

  /**
   * Larger than the exponent of any double, yet small enough for exact arithmetic to stay quick.
   */
  private static final BigDecimal MAX_EXPONENT = BigDecimal.valueOf(999);

  static Optional<TypedAmount> of(String text) {
    Matcher term = NUMBER_AND_UNIT.matcher(text.strip());
    if (!term.matches()) {
      return Optional.empty();
    }
    String exponent = term.group(3) != null ? term.group(3) : term.group(4);
    return Optional.of(
        new TypedAmount(
            term.group(1).equals("-"),
            term.group(2),
            exponent == null
                ? 0
                : new BigDecimal(exponent).min(MAX_EXPONENT).max(MAX_EXPONENT.negate()).intValue(),
            bare(term.group(5))));
  }

  /** A unit without the spaces and brackets of {@code dB (uV/m)}. */
  static String bare(String unit) {
    return unit.replace(" ", "").replace("(", "").replace(")", "").replace("^", "");
  }

  /** This amount, with the given unit if it has none of its own. */
  TypedAmount withDefaultUnit(String other) {
    return unit.isEmpty() ? new TypedAmount(negative, digits, exponent, other) : this;
  }

  /** The number, with as many decimal places as were typed. */
  BigDecimal figure(Unit in, DecimalMark mark) {
    BigDecimal figure = new BigDecimal(plainDigits(in, mark)).scaleByPowerOfTen(exponent);
    return negative ? figure.negate() : figure;
  }

  /** The number as typed, but with a decimal point and with E for a power of ten. */
  String printed(Unit in, DecimalMark mark) {
    return (negative ? "-" : "")
        + plainDigits(in, mark)
        + (exponent == 0 ? "" : String.format(Locale.ROOT, "E%+03d", exponent));
  }

  private String plainDigits(Unit in, DecimalMark mark) {
    boolean comma = digits.indexOf(',') >= 0;
    if ((comma || mark == DecimalMark.COMMA) && THOUSANDS_OR_DECIMAL.matcher(digits).matches()) {
      return resolveSeparator(in, mark, comma);
    }
    if (POINT_DECIMAL.matcher(digits).matches()) {
      return digits;
    }
    if (COMMA_DECIMAL.matcher(digits).matches()) {
      return digits.replace(',', '.');
    }
    Matcher grouped = GROUPED_THOUSANDS.matcher(digits);
    if (!grouped.matches() || TWO_NUMBERS.matcher(digits).matches()) {
      throw new BadQuantityException(
          "is not one number; write a single figure, with no separator but its decimal point");
    }
    String whole = grouped.group(1).replace(grouped.group(2), "");
    return grouped.group(3) == null ? whole : whole + "." + grouped.group(3);
  }

  /**
   * Reads 1,250 as 1250 or as 1.25 where the unit or the file's decimal mark allows only one
   * reading, and refuses it otherwise.
   */
  private String resolveSeparator(Unit in, DecimalMark mark, boolean comma) {
    String thousands = digits.replace(",", "").replace(".", "");
    String decimal = digits.replace(',', '.');
    boolean neverThousands =
        in.isLogarithmic() || exponent != 0 || Set.of("GHz", "THz", "%").contains(in.symbol());
    if (neverThousands
        || (comma && mark == DecimalMark.COMMA && !isLikelyChannelMHz(in, thousands))) {
      return decimal;
    }
    if (isLikelyChannelMHz(in, thousands) || mark == DecimalMark.POINT) {
      return thousands;
    }
    throw new BadQuantityException(
        "could be "
            + thousands
            + " or "
            + new BigDecimal(decimal).stripTrailingZeros().toPlainString()
            + "; write the one that you mean");
  }

  /**
   * Whether the separator surely marks thousands, as in 2,437 MHz. It need not in 13,560 MHz, which
   * may well be NFC at 13.56 MHz, or in 6,780 MHz, which may be the wireless-power band at
   * 6.765-6.795 MHz.
   */
  private static boolean isLikelyChannelMHz(Unit in, String thousands) {
    int mhz = Integer.parseInt(thousands);
    return in.symbol().equals("MHz") && mhz < 10_000 && (mhz < 6765 || mhz > 6795);
  }
}
