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

/** What a workbook's number format makes of a number: its digits, a percentage, a unit. */
final class CellFormat {
  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)");
  private static final Pattern CONDITION =
      Pattern.compile("\\[([<>=]{1,2}) *(-?\\d+(?:\\.\\d+)?)]");
  private static final Pattern LAYOUT = Pattern.compile("\\[[^\\]]*]|[_*].|(?i:general)");
  private static final Pattern DIGITS = Pattern.compile("(#*0*)(\\.0*#*)?(?:[Ee][+-](0+))?");

  /** A spreadsheet keeps 15 digits, and the rest is binary noise: 2.2999999999999998. */
  private static final MathContext KEPT = new MathContext(15);

  /** The most that the General format shows. */
  private static final MathContext GENERAL = new MathContext(10);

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

  private CellFormat(String first) {
    String literals =
        LITERAL
            .matcher(first)
            .results()
            .map(literal -> literal.group(literal.group(1) == null ? 2 : 1))
            .collect(Collectors.joining());
    this.code = LAYOUT.matcher(LITERAL.matcher(first).replaceAll("")).replaceAll("");
    this.unit = code.contains("%") ? "%" : Units.in(literals);
    this.fraction = code.contains("/") && unit.isEmpty();
    // A comma after the digits shows the number in thousands, which matters if it is in another
    // unit then.
    this.thousands =
        unit.isEmpty() ? 0 : code.strip().length() - code.strip().replaceFirst(",+$", "").length();
  }

  Cell.Type type() {
    return fraction ? Cell.Type.FRACTION : Cell.Type.NUMBER;
  }

  String stored(BigDecimal number) {
    return withUnit(plain(scaled(number).round(KEPT)));
  }

  String shown(BigDecimal number) {
    BigDecimal value = scaled(number).round(KEPT);
    Matcher digits = DIGITS.matcher(code.replaceAll("[,%() ]", ""));
    if (!digits.matches() || !code.contains("0") || Math.abs(value.scale()) > 2 * PLAIN_SCALE) {
      return withUnit(plain(value.round(GENERAL)));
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
