package org.rfcheck.document.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rfcheck.document.Cell;
import org.rfcheck.quantity.Units;

/**
 * How a workbook's number format shows a number: with which digits, and as a percentage or with a
 * unit.
 */
final class CellFormat {
  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)");
  private static final Pattern CONDITION =
      Pattern.compile("\\[([<>=]{1,2}) *(-?\\d+(?:\\.\\d+)?)]");
  private static final Pattern LAYOUT_CODES = Pattern.compile("\\[[^\\]]*]|[_*].|(?i:general)");
  private static final Pattern DIGITS = Pattern.compile("(#*0*)(\\.0*#*)?(?:[Ee][+-](0+))?");

  /** A spreadsheet keeps 15 digits, and the rest is binary noise: 2.2999999999999998. */
  private static final MathContext STORED_PRECISION = new MathContext(15);

  /** The most digits that the General format shows. */
  private static final MathContext GENERAL_PRECISION = new MathContext(10);

  private static final int PLAIN_SCALE = 20;

  private final String code;
  private final String unit;
  private final int thousands;
  private final boolean fraction;

  /** The part of a format that applies to a number. */
  static CellFormat of(String format, double number) {
    String[] sections = format.split(";", -1);
    for (String section : sections) {
      Matcher condition = CONDITION.matcher(section);
      if (!condition.find()) {
        return new CellFormat(section);
      }
      double bound = Double.parseDouble(condition.group(2));
      if (condition.group(1).indexOf(number < bound ? '<' : number > bound ? '>' : '=') >= 0) {
        return new CellFormat(section);
      }
    }
    return new CellFormat("");
  }

  private CellFormat(String section) {
    String literals =
        LITERAL
            .matcher(section)
            .results()
            .map(literal -> literal.group(literal.group(1) == null ? 2 : 1))
            .collect(Collectors.joining());
    this.code = LAYOUT_CODES.matcher(LITERAL.matcher(section).replaceAll("")).replaceAll("");
    this.unit = code.contains("%") ? "%" : Units.in(literals);
    this.fraction = code.contains("/") && unit.isEmpty();
    // Each comma after the digits divides the shown number by 1000. That is applied only if the
    // format names a unit, since the unit belongs to the divided number.
    this.thousands =
        unit.isEmpty() ? 0 : code.strip().length() - code.strip().replaceFirst(",+$", "").length();
  }

  Cell.Type type() {
    return fraction ? Cell.Type.FRACTION : Cell.Type.NUMBER;
  }

  String stored(BigDecimal number) {
    return withUnit(plain(scaled(number).round(STORED_PRECISION)));
  }

  String shown(BigDecimal number) {
    BigDecimal value = scaled(number).round(STORED_PRECISION);
    Matcher digits = DIGITS.matcher(code.replaceAll("[,%() ]", ""));
    if (!digits.matches() || !code.contains("0") || Math.abs(value.scale()) > 2 * PLAIN_SCALE) {
      return withUnit(plain(value.round(GENERAL_PRECISION)));
    }
    String pattern =
        digits.group(1)
            + Objects.requireNonNullElse(digits.group(2), "")
            + (digits.group(3) == null ? "" : "E" + digits.group(3));
    DecimalFormat format =
        new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT));
    format.setRoundingMode(RoundingMode.HALF_UP);
    return withUnit(format.format(value));
  }

  private BigDecimal scaled(BigDecimal number) {
    return code.contains("%")
        ? number.scaleByPowerOfTen(2)
        : number.scaleByPowerOfTen(-3 * thousands);
  }

  private String withUnit(String number) {
    return unit.isEmpty() ? number : number + " " + unit;
  }

  private static String plain(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    return Math.abs(bare.scale()) > PLAIN_SCALE ? bare.toString() : bare.toPlainString();
  }

  boolean hasUnit() {
    return !unit.isEmpty();
  }
}
