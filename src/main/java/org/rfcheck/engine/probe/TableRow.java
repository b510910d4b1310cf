package org.rfcheck.engine.probe;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rfcheck.fact.BandPart;
import org.rfcheck.fact.Formula;
import org.rfcheck.fact.Row;
import org.rfcheck.result.Citation;

/**
 * A row of a table of limits or thresholds, not tied to any one source.
 *
 * @param fromMHz 0 if it has no lower edge
 * @param toMHz infinite if it has no upper edge
 * @param table the check that names the row's table, if that is not the pack's main table;
 *     otherwise empty
 * @param marginDb how far the row has been lowered from the law's row
 */
public record TableRow(
    double fromMHz,
    double toMHz,
    boolean toIncluded,
    List<Cell> cells,
    @Nullable Double averagingMinutes,
    double marginDb,
    Citation citation,
    String table) {
  /** One column. Its formula gives both the text to print and the values to plot. */
  public record Cell(String check, Formula formula, String unit) {}

  static TableRow of(Row row, Citation citation) {
    BandPart part = row.part();
    return new TableRow(
        part.fromMHz(),
        part.toMHz(),
        part.toIncluded(),
        row.cells().stream()
            .map(cell -> new Cell(cell.check(), cell.formula(), cell.unit()))
            .toList(),
        row.averagingMinutes(),
        row.marginDb(),
        citation,
        row.table());
  }

  public Optional<Cell> cell(String check) {
    return cells.stream().filter(cell -> cell.check().equals(check)).findFirst();
  }

  /** A key that is equal for the copies of one row that different sources are given. */
  List<Object> identity() {
    return List.of(
        fromMHz,
        toMHz,
        toIncluded,
        marginDb,
        citation,
        table,
        cells.stream().map(cell -> List.of(cell.check(), cell.formula().printed())).toList());
  }
}
