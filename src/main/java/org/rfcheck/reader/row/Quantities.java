package org.rfcheck.reader.row;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rfcheck.document.Cell;
import org.rfcheck.quantity.BadQuantityException;
import org.rfcheck.quantity.Band;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.DecimalMark;
import org.rfcheck.quantity.FiledFigure;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.quantity.Units;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Figures;

/** Reads cells with their header's unit and the table's decimal mark. */
public final class Quantities {
  /** A mark that cannot be one of thousands: not before exactly three digits, or after a zero. */
  private static final String DECIMAL =
      "\\d%1$s(?:\\d{1,2}|\\d{4,})(?![\\d.,])|(?<![\\d.,])(?:0|\\d{4,})%1$s\\d";

  private static final Pattern POINT = Pattern.compile(DECIMAL.formatted("\\."));
  private static final Pattern COMMA = Pattern.compile(DECIMAL.formatted(","));
  private static final Pattern UNEVEN =
      Pattern.compile("^\\+ ?([\\d.,]+) ?(?:dB)? ?[/~] ?[-−] ?[\\d.,]+");
  private static final Pattern FIRST_NUMBER =
      Pattern.compile("\\d(?:[\\d.,]| (?=\\d))*+(?:[eE][-+]?\\d+)?");

  private static final Pattern CHANNEL_FREQUENCY =
      Pattern.compile(
          "(?i)(?<![a-z\\d.])(?<!ch |channel )(\\d{3,5}(?:\\.\\d+)?|\\d+\\.\\d{2,}) ?([kMG]Hz)?(?![a-z\\d])");

  private final Map<List<Object>, Optional<Stated>> known = new HashMap<>();
  private final boolean points;
  private final boolean commas;
  private final boolean semicolons;

  public Quantities(List<Item> items, boolean semicolons) {
    List<String> typed =
        items.stream()
            .filter(item -> item.key().isInput() || item.key().kind() == Key.Kind.CLAIM)
            .filter(item -> item.cell().type() == Cell.Type.TEXT && item.cell().isFigure())
            .map(item -> item.cell().stored())
            .toList();
    this.points = typed.stream().anyMatch(POINT.asPredicate());
    this.commas = typed.stream().anyMatch(COMMA.asPredicate());
    this.semicolons = semicolons;
  }

  /** An entry's quantities of one key. Those that cannot be read are refused and left out. */
  List<Stated> read(Entry entry, Key key, Remarks remarks) {
    return entry.all(key).stream().flatMap(item -> read(item, remarks).stream()).toList();
  }

  public Optional<Stated> read(Item item, Remarks remarks) {
    Optional<Stated> stated = as(item, item.key(), item.column().unit());
    if (stated.isEmpty()) {
      remarks.refuse(item.cell(), item.cell().fault().orElseGet(() -> whyUnreadable(item)));
    }
    return stated;
  }

  /** A cell as some quantity, in a unit unless it has its own; empty if it cannot be that. */
  public Optional<Stated> as(Item item, Key key, String unit) {
    return known.computeIfAbsent(
        List.of(item, key, unit),
        unknown -> {
          try {
            return item.cell().fault().isPresent()
                ? Optional.empty()
                : Optional.of(new Stated(item, key, alone(item, key, unit)));
          } catch (BadQuantityException e) {
            return key == Key.FREQUENCY ? among(item, unit) : Optional.empty();
          }
        });
  }

  /** The frequencies in a cell such as "Lowest (2402 MHz)" or "2402/2441/2480". */
  private Optional<Stated> among(Item item, String unit) {
    List<Band> bands = new ArrayList<>();
    for (MatchResult found :
        CHANNEL_FREQUENCY.matcher(Excerpt.shortened(item.cell().stored())).results().toList()) {
      try {
        bands.add(new QuantityParser(unit, DecimalMark.POINT).band(found.group()));
      } catch (BadQuantityException e) {
        return Optional.empty();
      }
    }
    boolean named = item.cell().stored().matches(".*(?:[a-gA-G/(]|Low|Mid|High|, ).*");
    return bands.isEmpty() || !named
        ? Optional.empty()
        : Optional.of(new Stated(item, Key.FREQUENCY, Inputs.spelt(Band.around(bands))));
  }

  private String alone(Item item, Key key, String columnUnit) {
    // 3/4 is a share of the whole, whatever the header says.
    String unit =
        item.cell().type() == Cell.Type.FRACTION && columnUnit.equals("%") ? "" : columnUnit;
    String typed = item.cell().stored();
    if (key == Key.DUTY_CYCLE && unit.equals("dB")) {
      String share = Figures.plain(Decibels.toRatio(FiledFigure.parse(typed, "").value()));
      value(key, QuantityParser.PLAIN, share);
      return share;
    }
    String text = key == Key.TUNE_UP ? UNEVEN.matcher(typed).replaceFirst("$1") : typed;
    Object value = value(key, new QuantityParser(unit, mark(item.cell())), text);
    return spellings(text, unit)
        .filter(spelling -> means(key, spelling, value))
        .findFirst()
        .orElseThrow(
            () -> BadQuantityException.aboutUnit("is unclear; write each figure with its unit"));
  }

  private String whyUnreadable(Item item) {
    try {
      return alone(item, item.key(), item.column().unit());
    } catch (BadQuantityException e) {
      boolean unitless = e.isAboutUnit() && Units.in(item.cell().stored()).isEmpty();
      return "as "
          + item.key().word()
          + " "
          + e.getMessage()
          + (unitless
              ? ", or give the column's unit in its header or with "
                  + item.column().option(item.key().word() + " UNIT")
              : "");
    }
  }

  /**
   * A result with the digits that are shown, a decimal point and its unit; empty if it is not one
   * number.
   */
  public Optional<String> printed(Item item) {
    Cell cell = item.cell();
    String text = cell.type() == Cell.Type.TEXT ? cell.stored() : cell.shown();
    String bare = Units.withoutLast(text).replaceFirst("^[<≤＜=≈~ ]+", "");
    String unit = item.unit();
    try {
      return new QuantityParser(unit, mark(cell))
          .printed(bare, unit)
          .filter(digits -> cell.fault().isEmpty())
          .map(
              digits ->
                  (text.matches("[<≤＜].*") && !item.column().says(Cue.LIMIT) ? "<" : "")
                      + (digits + " " + unit).strip());
    } catch (BadQuantityException e) {
      return Optional.empty();
    }
  }

  /** A result in the unit of what it is held against. */
  public Optional<FiledFigure> figure(Item item, String unit) {
    return printed(item).flatMap(text -> FiledFigure.tryParse(text, unit));
  }

  private DecimalMark mark(Cell cell) {
    if (cell.type() != Cell.Type.TEXT || (points && !commas)) {
      return DecimalMark.POINT;
    }
    if (cell.stored().contains(",")) {
      return commas && !points ? DecimalMark.COMMA : DecimalMark.UNKNOWN;
    }
    // Where commas may be the decimal mark, 1.250 has two readings.
    return (commas && (!points || cell.place().kind().isSheet())) || semicolons
        ? DecimalMark.COMMA
        : DecimalMark.UNKNOWN;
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
      case MEASURED_DENSITY -> parser.density(text);
      case MEASURED_SAR -> parser.sar(text);
      case MEASURED_AT, DIAMETER -> parser.measuringDistance(text);
      case DISTANCE, ANTENNA_SPACING -> parser.distance(text);
      case GAIN -> parser.gain(text);
      case TUNE_UP -> parser.tuneUpDb(text);
      case CABLE_LOSS -> parser.lossDb(text);
      case DUTY_CYCLE, EFFICIENCY -> parser.dutyCycle(text);
      case GROUND_REFLECTION -> parser.factor(text);
      default -> throw new IllegalArgumentException(key + " is not a quantity");
    };
  }

  /** The one value of a key, which several columns may give if they agree. */
  Optional<Stated> one(Entry entry, Key key, Remarks remarks) {
    List<Stated> all = read(entry, key, remarks);
    for (Stated other : all) {
      Stated first = all.get(0);
      if (!means(key, other.text(), value(key, QuantityParser.PLAIN, first.text()))) {
        remarks.refuse(
            other.cell(),
            "("
                + other.text()
                + ") disagrees with "
                + first.cell().place().brief()
                + " ("
                + first.text()
                + "); mend one, or leave one out with "
                + other.column().option("ignore"));
      }
    }
    return all.stream().findFirst();
  }
}
