package org.rfcheck.reader.layout;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rfcheck.document.Place;

/**
 * Figures under headers, or beside labels.
 *
 * @param entries its rows of more than one cell
 * @param inText whether it was gathered from sentences and labelled lines
 */
public record Table(List<Column> columns, List<Entry> entries, boolean inText) {
  public Place start() {
    return entries.get(0).start();
  }

  public int lastLine() {
    return entries.get(entries.size() - 1).items().stream()
        .mapToInt(item -> item.cell().line())
        .max()
        .orElse(0);
  }

  public List<Column> with(Key key) {
    return columns.stream().filter(column -> column.key() == key).toList();
  }

  public boolean has(Key.Kind kind) {
    return columns.stream().anyMatch(column -> column.key().kind() == kind);
  }

  /** Whether its rows are transmitters: it has a power, or a measurement in place of one. */
  public boolean sends() {
    return has(Key.Kind.EMISSION)
        || columns.stream()
            .anyMatch(column -> column.key().isMeasured() && !figures(column).isEmpty());
  }

  /** Whether it holds measured fields. */
  public boolean hasFields() {
    return !with(Key.MEASURED_E).isEmpty() || !with(Key.MEASURED_H).isEmpty();
  }

  /** The cells of a column that hold a figure. */
  public List<Item> figures(Column column) {
    return entries.stream()
        .flatMap(entry -> entry.under(column).stream())
        .filter(item -> item.cell().isFigure())
        .toList();
  }

  public Table holding(List<Entry> others) {
    return new Table(columns, others, inText);
  }

  /** The two side by side, row for row. */
  public Table beside(Table other) {
    return new Table(
        Stream.concat(columns.stream(), other.columns.stream()).toList(),
        IntStream.range(0, entries.size())
            .mapToObj(i -> entries.get(i).with(other.entries.get(i).items()))
            .toList(),
        false);
  }
}
