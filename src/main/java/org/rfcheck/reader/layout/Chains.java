package org.rfcheck.reader.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Place;

/** Finds an antenna that is named in another cell, as in the mode "11n Ant1", or in a header. */
public final class Chains {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?<![a-z])(?:(?:antenna|ant|chain|port|core|coil|path|(?<!\\d)tx|天线)"
              + "(?:[-_ .#]{0,2}(?:\\d{1,2}|main|aux)|[-_ .#]{1,2}[a-h]|(?-i:[A-H]))|(?:main|aux)(?: ant(?:enna)?)?)(?![a-z\\d]|\\.\\d)");

  /** What follows the first antenna in "Ant 1+2", a row that has the sum already. */
  private static final Pattern MORE = Pattern.compile(" ?[+&] ?(?:\\d|[A-H])\\b.*");

  private Chains() {}

  /** The one antenna that a text names. */
  public static Optional<String> in(String text) {
    List<MatchResult> found = NAME.matcher(text).results().toList();
    return found.size() == 1 && !MORE.matcher(text.substring(found.get(0).end())).matches()
        ? Optional.of(found.get(0).group())
        : Optional.empty();
  }

  /** The text without the antenna that it names. */
  public static String without(String text) {
    return in(text).isEmpty()
        ? text
        : Cell.tidy(
            NAME.matcher(text)
                .replaceFirst(" ")
                .replaceAll("[(\\[] *[)\\]]|^[-_ ,/:]++|(?<![-_ ,/:])[-_ ,/:]++$", ""));
  }

  /**
   * A table with antennas side by side, as one table for each. One that also has their total stays
   * as it is.
   */
  public static List<Table> apart(Table table) {
    List<Column> powers =
        table.columns().stream()
            .filter(column -> column.key().kind() == Key.Kind.EMISSION)
            .toList();
    List<String> names =
        powers.stream()
            .map(column -> in(column.text()).map(Cue::squeezed).orElse(""))
            .distinct()
            .toList();
    if (names.size() < 2 || names.contains("") || table.inText()) {
      return List.of(table);
    }
    List<Table> tables = new ArrayList<>();
    for (String name : names) {
      Column antenna = Column.of(Key.ANTENNA, "");
      List<Column> own =
          table.columns().stream()
              .filter(column -> in(column.text()).map(Cue::squeezed).orElse(name).equals(name))
              .toList();
      List<Entry> entries =
          table.entries().stream()
              .filter(
                  entry ->
                      own.stream()
                          .anyMatch(
                              column -> powers.contains(column) && entry.under(column).isPresent()))
              .map(
                  entry ->
                      new Entry(
                          entry.place() + ", " + name,
                          entry.start(),
                          entry.section(),
                          Stream.concat(
                                  entry.items().stream()
                                      .filter(item -> own.contains(item.column())),
                                  Stream.of(new Item(antenna, Cell.text(entry.start(), name))))
                              .toList()))
              .toList();
      if (!entries.isEmpty()) {
        tables.add(new Table(own, entries, false));
      }
    }
    return tables;
  }

  /** The entry as if its antenna had a column. */
  public static Entry named(Entry entry) {
    List<Item> items = new ArrayList<>();
    for (Item item : entry.items()) {
      // Without a radio, each band is one, and radios add up as they are.
      boolean groups = item.key() == Key.MODE || (item.key() == Key.BAND && entry.has(Key.RADIO));
      String text = item.cell().shown();
      Optional<String> antenna = groups ? in(text) : Optional.empty();
      if (antenna.isEmpty()) {
        items.add(item);
        continue;
      }
      items.add(part(item.cell().place(), Key.ANTENNA, antenna.get()));
      if (!without(text).isEmpty()) {
        items.add(part(item.cell().place(), item.key(), without(text)));
      }
    }
    if (items.stream().noneMatch(item -> item.key() == Key.ANTENNA)) {
      in(entry.section())
          .ifPresent(antenna -> items.add(part(entry.start(), Key.ANTENNA, antenna)));
    }
    return entry.holding(items);
  }

  private static Item part(Place place, Key key, String text) {
    return new Item(Column.of(key, ""), Cell.text(place, text));
  }
}
