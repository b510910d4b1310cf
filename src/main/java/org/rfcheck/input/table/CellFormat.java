package org.rfcheck.input.table;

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

/** What a workbook's number format makes of a number: its digits, a percentage, a unit, a date. */
final class CellFormat {
  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)");
  private static final Pattern LAYOUT = Pattern.compile("\\[[^\\]]*]|[_*].|(?i:general)");
  private static final Pattern DIGITS = Pattern.compile("(#*0*)(\\.0*#*)?(?:[Ee][+-](0+))?");

  /** A spreadsheet keeps 15 digits, and the rest is binary noise: 2.2999999999999998. */
  private static final MathContext KEPT = new MathContext(15);

  /** The most that the General format shows. */
  private static final MathContext GENERAL = new MathContext(10);

  private static final int PLAIN_SCALE = 20;

  private final String code;
  private final String unit;
  private final boolean date;
  private final boolean fraction;

  /** The format with this number and, unless it is built in, this text. */
  CellFormat(int id, String format) {
    String first = format.split(";", -1)[0];
    String literals =
        LITERAL
            .matcher(first)
            .results()
            .map(literal -> literal.group(literal.group(1) == null ? 2 : 1))
            .collect(Collectors.joining());
    this.code = LAYOUT.matcher(LITERAL.matcher(first).replaceAll("")).replaceAll("");
    this.unit = code.contains("%") ? "%" : Units.in(literals);
    this.fraction = (id == 12 || id == 13 || code.contains("/")) && unit.isEmpty();
    this.date = isBuiltInDate(id) || code.matches("(?i).*[dmyhs].*");
  }

  /** ECMA-376 part 1, 18.8.30, with the East Asian ones. */
  private static boolean isBuiltInDate(int id) {
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 58 && id != 48 && id != 49);
  }

  Cell.Type type() {
    return fraction ? Cell.Type.FRACTION : Cell.Type.NUMBER;
  }

  boolean isDate() {
    return date;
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
    return code.contains("%") ? number.scaleByPowerOfTen(2) : number;
  }

  private String withUnit(String number) {
    return unit.isEmpty() ? number : number + " " + unit;
  }

  private static String plain(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    return Math.abs(bare.scale()) > PLAIN_SCALE ? bare.toString() : bare.toPlainString();
  }
}
