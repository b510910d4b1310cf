package org.rfcheck.document;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A row that is not blank, with its cells by column. */
public record SheetRow(Place place, SortedMap<Integer, Cell> cells) {
  /** A row none of whose cells is merged with one above. */
  SheetRow(SortedMap<Integer, Cell> cells) {
    this(cells.values().iterator().next().place(), cells);
  }

  public int line() {
    return place.line();
  }

  public @Nullable Cell at(int column) {
    return cells.get(column);
  }

  /** From left to right, a merged cell counting once. */
  public List<Cell> distinct() {
    return cells.values().stream().distinct().toList();
  }

  public long figures() {
    return cells.values().stream().distinct().filter(Cell::isFigure).count();
  }

  public String text() {
    return distinct().stream().map(Cell::shown).collect(Collectors.joining(" | "));
  }
}
