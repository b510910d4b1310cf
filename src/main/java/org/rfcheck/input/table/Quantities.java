package org.rfcheck.input.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rfcheck.quantity.BadQuantityException;
import org.rfcheck.quantity.DecimalMark;
import org.rfcheck.quantity.QuantityParser;

/** Reads cells with their header's unit and the table's decimal mark. */
final class Quantities {
  /** A mark that cannot be one of thousands: not before exactly three digits, or after a zero. */
  private static final String DECIMAL =
      "\\d%1$s(?:\\d{1,2}|\\d{4,})(?![\\d.,])|(?<![\\d.,])(?:0|\\d{4,})%1$s\\d";

  private static final Pattern POINT = Pattern.compile(DECIMAL.formatted("\\."));
  private static final Pattern COMMA = Pattern.compile(DECIMAL.formatted(","));
  private static final Pattern UNEVEN = Pattern.compile("^\\+([\\d.,]+) ?/ ?[-−][\\d.,]+");
  private static final Pattern FIRST_NUMBER =
      Pattern.compile("\\d(?:[\\d.,]| (?=\\d))*+(?:[eE][-+]?\\d+)?");

  private final Remarks remarks;
  private final boolean points;
  private final boolean commas;
  private final boolean semicolons;

  Quantities(List<Entry> entries, boolean semicolons, Remarks remarks) {
    List<String> typed =
        entries.stream()
            .flatMap(entry -> entry.items().stream())
            .filter(item -> item.key().isInput() || item.key().kind() == Key.Kind.CLAIM)
            .filter(item -> item.cell().type() == Cell.Type.TEXT && item.cell().isFigure())
            .map(item -> item.cell().stored())
            .toList();
    this.points = typed.stream().anyMatch(POINT.asPredicate());
    this.commas = typed.stream().anyMatch(COMMA.asPredicate());
    this.semicolons = semicolons;
    this.remarks = remarks;
  }

  /** An entry's quantities of one key. Those that cannot be read are refused and left out. */
  List<Stated> read(Entry entry, Key key) {
    return entry.all(key).stream().flatMap(item -> read(item).stream()).toList();
  }

  Optional<Stated> read(Item item) {
    if (refuseFault(item.cell())) {
      return Optional.empty();
    }
    if (item.cell().type() == Cell.Type.FRACTION && item.heading().unit().equals("%")) {
      // 3/4 is a share of the whole, whatever the header says.
      return read(new Item(item.heading().as(item.key(), ""), item.cell()));
    }
    String typed = item.cell().stored();
    String text = item.key() == Key.TUNE_UP ? UNEVEN.matcher(typed).replaceFirst("$1") : typed;
    String unit = item.heading().unit();
    try {
      Object value = value(item.key(), parser(item), text);
      Optional<String> alone =
          spellings(text, unit).filter(spelling -> means(item.key(), spelling, value)).findFirst();
      if (alone.isEmpty()) {
        remarks.refuse(item.cell(), "is unclear; write each figure with its unit");
      }
      return alone.map(spelling -> new Stated(item, spelling));
    } catch (BadQuantityException e) {
      String message = String.valueOf(e.getMessage());
      boolean unitless = message.contains("unit") && Units.in(text).isEmpty();
      remarks.refuse(
          item.cell(),
          "as "
              + item.key().word()
              + " "
              + message
              + (unitless
                  ? ", or give the column's unit in its header or with "
                      + item.heading().option(item.key().word() + " UNIT")
                  : ""));
      return Optional.empty();
    }
  }

  boolean refuseFault(Cell cell) {
    cell.fault().ifPresent(fault -> remarks.refuse(cell, fault));
    return cell.fault().isPresent();
  }

  QuantityParser parser(Item item) {
    return new QuantityParser(item.heading().unit(), mark(item.cell()));
  }

  private DecimalMark mark(Cell cell) {
    if (cell.type() != Cell.Type.TEXT || (points && !commas)) {
      return DecimalMark.POINT;
    }
    if (cell.stored().contains(",")) {
      return commas && !points ? DecimalMark.COMMA : DecimalMark.UNKNOWN;
    }
    // Where commas may be the decimal mark, 1.250 has two readings.
    return commas || semicolons ? DecimalMark.COMMA : DecimalMark.UNKNOWN;
  }

  /** Ways to write a cell so that it stands alone. The parser says which keeps its meaning. */
  private static Stream<String> spellings(String text, String unit) {
    return Stream.of(
            text.replaceAll("(?<=\\d),(?=\\d)", "."),
            text.replace(",", ""),
            text.replace(".", "").replace(',', '.'),
            text)
        .distinct()
        .flatMap(
            digits ->
                Stream.of(
                    digits,
                    digits + " " + unit,
                    FIRST_NUMBER
                        .matcher(digits)
                        .replaceFirst("$0 " + Matcher.quoteReplacement(unit))));
  }

  private static boolean means(Key key, String text, Object value) {
    try {
      return value(key, QuantityParser.PLAIN, text).equals(value);
    } catch (BadQuantityException e) {
      return false;
    }
  }

  static Object value(Key key, QuantityParser parser, String text) {
    return switch (key) {
      case FREQUENCY -> parser.band(text);
      case POWER, EIRP, ERP -> parser.power(text);
      case FIELD_STRENGTH, MEASURED_E -> parser.electricField(text);
      case MEASURED_H -> parser.magneticField(text);
      case MEASURED_SAR -> parser.sar(text);
      case MEASURED_AT -> parser.measuringDistance(text);
      case DISTANCE, ANTENNA_SPACING -> parser.distance(text);
      case GAIN -> parser.gain(text);
      case TUNE_UP -> parser.tuneUpDb(text);
      case CABLE_LOSS -> parser.lossDb(text);
      case DUTY_CYCLE -> parser.dutyCycle(text);
      case GROUND_REFLECTION -> parser.factor(text);
      default -> throw new IllegalArgumentException(key + " is not a quantity");
    };
  }

  /** The one value of a key, which several columns may give if they agree. */
  Optional<Stated> one(Entry entry, Key key) {
    List<Stated> all = read(entry, key);
    for (Stated other : all) {
      if (!means(key, other.text(), value(key, QuantityParser.PLAIN, all.get(0).text()))) {
        disagree(other, all.get(0));
      }
    }
    return all.stream().findFirst();
  }

  void disagree(Stated one, Stated other) {
    remarks.refuse(
        one.cell(),
        "("
            + one.text()
            + ") disagrees with "
            + other.cell().name()
            + " ("
            + other.text()
            + "); mend one, or leave one out with "
            + one.heading().option("ignore"));
  }
}
