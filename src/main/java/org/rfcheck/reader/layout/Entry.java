package org.rfcheck.reader.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rfcheck.document.Place;

/**
 * What a table says about one transmitter.
 *
 * @param place such as "row 5"
 * @param section the caption that it stands under; or empty
 */
public record Entry(String place, Place start, String section, List<Item> items) {

  public int line() {
    return start.line();
  }

  public Optional<Item> under(Column column) {
    return items.stream()
        .filter(item -> item.column().equals(column) && !item.cell().isNothing())
        .findFirst();
  }

  /** What its caption and its names say of its radio. */
  public RadioName radio() {
    String names =
        items.stream()
            .filter(
                item ->
                    item.key().kind() == Key.Kind.NAME
                        || (item.key() == Key.UNKNOWN && !item.cell().isFigure()))
            .map(item -> item.cell().shown())
            .collect(Collectors.joining(" "));
    return RadioName.in(section).or(RadioName.in(names));
  }

  /** Its cells of one key, without those that say N/A. */
  public List<Item> all(Key key) {
    return items.stream().filter(item -> item.key() == key && !item.cell().isNothing()).toList();
  }

  public boolean has(Key key) {
    return !all(key).isEmpty();
  }

  public boolean hasPower() {
    return items.stream()
        .anyMatch(item -> item.key().kind() == Key.Kind.EMISSION && !item.cell().isNothing());
  }

  /** The text of a name, from one column or several; or empty. */
  public String name(Key key) {
    return all(key).stream()
        .map(item -> item.cell().shown())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  public Entry with(List<Item> more) {
    return holding(Stream.concat(items.stream(), more.stream()).toList());
  }

  public Entry holding(List<Item> others) {
    return new Entry(place, start, section, others);
  }
}
