package org.rfcheck.reader.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Document;
import org.rfcheck.document.Place;
import org.rfcheck.document.SheetRow;
import org.rfcheck.quantity.Units;

/** The rows that head a table's columns. */
final class Header {
  private static final int MOST_ROWS = 5;

  private Header() {}

  /**
   * Of some rows without figures, the last that stand together and name two quantities or more;
   * none if there are no such rows. Captions may follow them.
   */
  static List<SheetRow> among(List<SheetRow> rows, Choices choices) {
    for (int end = rows.size(); end > Math.max(0, rows.size() - 2 * MOST_ROWS); end--) {
      int first = end;
      while (first > Math.max(0, end - MOST_ROWS)
          && mayHead(
              rows.get(first - 1),
              first == end ? null : rows.get(first),
              first > 1 ? rows.get(first - 2) : null)) {
        first--;
      }
      List<Column> columns = List.copyOf(columns(rows.subList(first, end), choices).values());
      boolean worded = columns.stream().filter(column -> !column.words().isEmpty()).count() > 1;
      if (worded && columns.stream().filter(Header::namesQuantity).count() > 1) {
        return rows.subList(first, end);
      }
    }
    return List.of();
  }

  private static boolean mayHead(SheetRow row, @Nullable SheetRow below, @Nullable SheetRow above) {
    List<Cell> cells = row.distinct();
    Cell first = cells.get(0);
    if (cells.size() == 1) {
      // A lone cell is a caption, unless it stands to the right and holds a unit, or heads what is
      // below.
      return row.cells().firstKey() > 0
          && (below != null || (above != null && Units.isUnit(first.stored())));
    }
    boolean label =
        first.stored().matches(".*[:：]")
            || (cells.size() == 2
                && row.cells().firstKey() == 0
                && (DeviceLabel.of(first.stored()).isPresent() || below != null)
                && row.cells().lastKey() == 1
                && (below == null || below.cells().size() > 2));
    boolean adjoins = below == null || below.place().row() == row.place().row() + 1;
    return !label && adjoins && cells.stream().filter(Cell::isNothing).count() < 2;
  }

  private static boolean namesQuantity(Column column) {
    return column.chosen()
        || !column.unit().isEmpty()
        || (column.words().split(" ", -1).length < 8
            && column.says(
                Cue.FREQUENCY,
                Cue.POWER,
                Cue.EIRP,
                Cue.ERP,
                Cue.GAIN,
                Cue.DISTANCE,
                Cue.LIMIT,
                Cue.RATIO,
                Cue.DENSITY,
                Cue.FIELD,
                Cue.SUM));
  }

  static SortedMap<Integer, Column> columns(List<SheetRow> rows, Choices choices) {
    SortedMap<Integer, List<Cell>> stacks = new TreeMap<>();
    for (SheetRow row : rows) {
      row.cells()
          .forEach(
              (column, cell) -> stacks.computeIfAbsent(column, c -> new ArrayList<>()).add(cell));
    }
    SortedMap<Integer, Column> columns = new TreeMap<>();
    stacks.forEach(
        (column, stack) -> {
          // In CSV, a heading that was merged over several columns stands over the first alone.
          List<Cell> left = stacks.getOrDefault(column - 1, List.of());
          int top = stack.get(0).place().row();
          if (left.size() > 1
              && stack.get(0).place().kind() != Document.Kind.PDF
              && !standsAlone(new Column(joined(stack), ""), new Column(joined(left), ""))) {
            stack.addAll(0, left.stream().filter(cell -> cell.place().row() < top).toList());
          }
          columns.put(column, choices.column(joined(stack), Place.letters(column)));
        });
    return columns;
  }

  private static boolean standsAlone(Column column, Column left) {
    boolean lacksUnit =
        column.unit().isEmpty()
            && Family.of(left.unit()) == Family.POWER
            && column.says(Cue.EIRP, Cue.ERP, Cue.POWER);
    return !lacksUnit
        && column.says(
            Cue.FREQUENCY,
            Cue.POWER,
            Cue.EIRP,
            Cue.ERP,
            Cue.GAIN,
            Cue.DISTANCE,
            Cue.LIMIT,
            Cue.RATIO,
            Cue.DENSITY,
            Cue.MODE,
            Cue.RADIO,
            Cue.BAND,
            Cue.CHANNEL,
            Cue.DUTY,
            Cue.TOLERANCE,
            Cue.LOSS);
  }

  private static String joined(List<Cell> stack) {
    return stack.stream().map(Cell::shown).distinct().collect(Collectors.joining(" "));
  }
}
