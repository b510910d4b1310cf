package org.rfcheck.input.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a table says about one transmitter.
 *
 * @param place such as "row 5"
 * @param section the caption that it stands under; or empty
 * @param headings all that it could have had a cell under
 */
record Entry(String place, int line, String section, List<Heading> headings, List<Item> items) {
  /** Its cells of one key, without those that say N/A. */
  List<Item> all(Key key) {
    return items.stream().filter(item -> item.key() == key && !item.cell().isNothing()).toList();
  }

  boolean has(Key key) {
    return !all(key).isEmpty();
  }

  /** The text of a name, from one column or several; or empty. */
  String name(Key key) {
    return all(key).stream()
        .map(item -> item.cell().shown())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  Entry with(List<Item> more) {
    return new Entry(
        place, line, section, headings, Stream.concat(items.stream(), more.stream()).toList());
  }
}
