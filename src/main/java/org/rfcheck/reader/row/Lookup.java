package org.rfcheck.reader.row;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.document.Cell;
import org.rfcheck.quantity.Band;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.quantity.Units;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.RadioName;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.reader.layout.Table;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;

/**
 * Looks for one row's input in its own cells, then in the options, and then further and further
 * from it.
 */
final class Lookup {
  static final int MOST_OPTIONS = 4;

  /** No radiated power is measured this near, so a test distance up to it is one to a person. */
  private static final double SEPARATION_MM = 200;

  private static final Pattern LENGTH =
      Pattern.compile("(?<![\\d.,])\\d{1,4}(?:[.,]\\d{1,3})? ?(?i:[mc]?m)\\b");

  private static final Pattern NAMED_FREQUENCY =
      Pattern.compile(
          "(?i)(?<![\\d.])(?:(?:\\d{3,5}(?:\\.\\d+)? ?(?:MHz)? ?[-–~] ?)?(?:\\d{3,5}(?:\\.\\d+)?|\\d+\\.\\d{2,}) ?[kMG]Hz|\\((?:24|5[1-8])\\d\\d\\))");

  private final InputsReader.Sources sources;
  private final Quantities quantities;
  private final Table table;
  private final Entry entry;
  private final Remarks remarks;
  private final boolean sheet;
  private Inputs.@Nullable Guess guess;

  Lookup(InputsReader.Sources sources, Table table, Entry entry, Remarks remarks) {
    this.sources = sources;
    this.quantities = sources.quantities();
    this.table = table;
    this.entry = entry;
    this.remarks = remarks;
    this.sheet = entry.start().kind().isSheet();
  }

  /** Why the lab may have worked with other values than those that were found. */
  Inputs.@Nullable Guess guess() {
    return guess;
  }

  /** Every value that the nearest place gives. */
  List<String> gather(Key key, RadioName radio) {
    String given = sources.settings().given().get(key);
    List<String> own = new ArrayList<>();
    for (Item item : entry.all(key)) {
      texts(item, remarks)
          .forEach(
              text -> {
                own.add(text);
                if (given != null
                    && !agrees(key, text, given)
                    && item.cell().offset() == 0
                    && entry.all(key).size() == 1) {
                  remarks.refuse(
                      item.cell(),
                      Message.of("disagrees with ")
                          .and(TableSettings.option(key))
                          .and(
                              " "
                                  + given
                                  + "; leave out the option, or add "
                                  + item.column().option("ignore")));
                }
              });
    }
    if (!own.isEmpty() || given != null) {
      return own.isEmpty()
          ? List.of(Objects.requireNonNull(given))
          : own.stream().distinct().toList();
    }
    List<String> nearby = nearby(key);
    return nearby.isEmpty() ? elsewhere(key, radio) : nearby;
  }

  /** The distance in a result's header, or the frequency in the row's names and caption. */
  private List<String> nearby(Key key) {
    if (key == Key.DISTANCE) {
      List<Column> headed =
          table.columns().stream()
              .filter(column -> column.key().kind() == Key.Kind.CLAIM && !column.at().isEmpty())
              .toList();
      headed.forEach(
          column -> remarks.note("", "the distance is taken from " + column.described()));
      return headed.stream().flatMap(column -> inHeader(column, key)).distinct().toList();
    }
    if (key != Key.FREQUENCY) {
      return List.of();
    }
    Stream<String> names =
        entry.items().stream()
            .filter(
                item ->
                    item.key().kind() == Key.Kind.NAME
                        || (item.key() == Key.UNKNOWN && !item.cell().isFigure()))
            .map(item -> item.cell().stored());
    return Stream.concat(names, Stream.of(entry.section()))
        .flatMap(
            name ->
                NAMED_FREQUENCY
                    .matcher(name)
                    .results()
                    .map(found -> found.group().replaceAll("[()]", "")))
        .flatMap(
            text ->
                quantities
                    .as(new Item(Column.of(key, ""), Cell.text(entry.start(), text)), key, "MHz")
                    .stream())
        .map(Stated::text)
        .distinct()
        .toList();
  }

  private List<String> elsewhere(Key key, RadioName radio) {
    Map<String, Item> found = new LinkedHashMap<>();
    for (Item item : sources.surroundings().find(key, entry, radio)) {
      texts(item, sheet ? remarks : remarks.draft())
          .forEach(
              text -> {
                if (found.keySet().stream()
                    .noneMatch(
                        other ->
                            Quantities.value(key, QuantityParser.PLAIN, other)
                                .equals(Quantities.value(key, QuantityParser.PLAIN, text)))) {
                  found.put(text, item);
                }
              });
      if (found.size() > InputLimits.TABLE_COLUMNS) {
        break;
      }
    }
    found.values().stream().distinct().limit(MOST_OPTIONS).forEach(item -> tellSource(key, item));
    boolean plain = found.size() == 1 && (sheet || key == Key.DISTANCE);
    if (!found.isEmpty() && !plain && (key != Key.GAIN || entry.has(Key.POWER))) {
      guess =
          new Inputs.Guess(
              key,
              "the "
                  + key.word()
                  + " is taken from "
                  + found.values().iterator().next().cell().place().brief()
                  + ", and the lab may have used another");
    }
    return List.copyOf(found.keySet());
  }

  void tellSource(Key key, Item item) {
    remarks.note(
        "",
        "the "
            + key.word()
            + " "
            + Excerpt.quoted(item.cell().shown())
            + " is taken from "
            + item.cell().place().brief()
            + ", for rows that have none");
  }

  /** A gain in plain dB or with no unit has two readings. */
  Stream<String> texts(Item item, Remarks own) {
    if (item.key() == Key.GAIN && item.family() != Family.GAIN) {
      Item bare =
          new Item(item.column(), item.cell().readAs(Units.withoutLast(item.cell().stored())));
      List<String> both =
          Stream.of("dBi", item.unit().isEmpty() ? "numeric" : "dBd")
              .flatMap(unit -> quantities.as(bare, Key.GAIN, unit).stream())
              .map(Stated::text)
              .toList();
      if (!both.isEmpty()) {
        own.caution(
            entry.place(),
            "the gain under "
                + Excerpt.quoted(item.column().text())
                + " has two readings, and the higher counts; settle it with "
                + item.column().option("gain dBi")
                + " or another unit");
        return both.stream();
      }
    }
    Optional<Stated> stated = quantities.read(item, own);
    if (item.key() == Key.DISTANCE
        && item.column().says(Cue.TEST_DISTANCE)
        && !item.column().chosen()
        && stated.filter(far -> InputsReader.mm(far.text()) > SEPARATION_MM).isPresent()
        && (sheet || InputsReader.mm(stated.get().text()) >= 1000)) {
      own.refuse(
          item.cell(),
          Message.of(
                  "under "
                      + Excerpt.quoted(item.column().text())
                      + " could be the distance of the measurement or that to a person; for the first add "
                      + item.column().option("measuredAt")
                      + " and give the other in a column or with ")
              .and(Kind.OPTION, "distance")
              .and("; for the second add " + item.column().option("distance")));
      return Stream.empty();
    }
    return stated.map(Stated::text).stream();
  }

  /** The lengths in a name or a caption. */
  Stream<String> lengthsIn(String text) {
    return LENGTH
        .matcher(text)
        .results()
        .map(
            found -> new Item(Column.of(Key.DISTANCE, ""), Cell.text(entry.start(), found.group())))
        .flatMap(item -> quantities.as(item, Key.DISTANCE, "").stream())
        .map(Stated::text);
  }

  Stream<String> inHeader(Column column, Key key) {
    return column.at().isEmpty()
        ? Stream.empty()
        : quantities
            .as(new Item(Column.of(key, ""), Cell.text(entry.start(), column.at())), key, "")
            .map(Stated::text)
            .stream();
  }

  private static boolean agrees(Key key, String own, String given) {
    return switch (key) {
      case FREQUENCY ->
          Band.around(List.of(QuantityParser.PLAIN.band(own), QuantityParser.PLAIN.band(given)))
              .equals(QuantityParser.PLAIN.band(given));
      case GAIN ->
          Math.abs(QuantityParser.PLAIN.gain(own).dbi() - QuantityParser.PLAIN.gain(given).dbi())
              < 0.05;
      default -> InputsReader.mm(own) == InputsReader.mm(given);
    };
  }
}
