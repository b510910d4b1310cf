package org.rfcheck.input.table;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A row that is not blank, with its cells by column. */
record SheetRow(int number, int line, SortedMap<Integer, Cell> cells) {
  @Nullable Cell at(int column) {
    return cells.get(column);
  }

  /** From left to right, a merged cell counting once. */
  List<Cell> distinct() {
    return cells.values().stream().distinct().toList();
  }

  long figures() {
    return cells.values().stream().distinct().filter(Cell::isFigure).count();
  }

  String text() {
    return distinct().stream().map(Cell::shown).collect(Collectors.joining(" | "));
  }
}
