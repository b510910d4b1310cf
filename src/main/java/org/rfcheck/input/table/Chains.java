package org.rfcheck.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds an antenna that is named in another cell, as in the mode "11n Ant1". */
final class Chains {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?<![a-z])(?:(?:antenna|ant|chain|port|core|path|(?<!\\d)tx|天线)"
              + "(?:[-_ .#]{0,2}(?:\\d{1,2}|main|aux)|[-_ .#]{1,2}[a-h]|(?-i:[A-H]))|(?:main|aux)(?: ant(?:enna)?)?)(?![a-z\\d]|\\.\\d)");

  /** What follows the first antenna in "Ant 1+2", a row that has the sum already. */
  private static final Pattern MORE = Pattern.compile(" ?[+&] ?(?:\\d|[A-H])\\b.*");

  private Chains() {}

  /** Whether a header is about one of several antennas, or their number. */
  static boolean areIn(String words) {
    return NAME.matcher(words).find() || words.matches(".*\\b(?:antennas|chains)\\b.*");
  }

  /** The entry as if its antenna had a column. */
  static Entry named(Entry entry) {
    List<Item> items = new ArrayList<>();
    for (Item item : entry.items()) {
      // Without a radio, each band is one, and radios add up as they are.
      boolean groups = item.key() == Key.MODE || (item.key() == Key.BAND && entry.has(Key.RADIO));
      String text = item.cell().shown();
      List<MatchResult> found = groups ? NAME.matcher(text).results().toList() : List.of();
      if (found.size() != 1 || MORE.matcher(text.substring(found.get(0).end())).matches()) {
        items.add(item);
        continue;
      }
      String rest =
          NAME.matcher(text)
              .replaceFirst(" ")
              .replaceAll("[(\\[] *[)\\]]|^[-_ ,/:]++|(?<![-_ ,/:])[-_ ,/:]++$", "");
      items.add(part(item, Key.ANTENNA, found.get(0).group()));
      if (!rest.isBlank()) {
        items.add(part(item, item.key(), rest));
      }
    }
    return new Entry(entry.place(), entry.line(), entry.section(), entry.headings(), items);
  }

  private static Item part(Item item, Key key, String text) {
    Cell cell = item.cell();
    return new Item(
        item.heading().as(key, ""), Cell.text(cell.row(), cell.column(), cell.line(), text));
  }
}
