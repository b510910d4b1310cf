package org.rfcheck.view.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rfcheck.document.Cell;
import org.rfcheck.document.SheetRow;

/** A row of a grid, or a paragraph, with its figures marked. */
public record ShownRow(String label, List<ShownCell> cells, List<Mark> noted) {

  /** A cell, and the number of columns that it spans. */
  public record ShownCell(List<Piece> pieces, int span) {}

  /** Some text, which may be a figure. */
  public record Piece(String text, @Nullable Mark mark) {}

  /**
   * The marks are those of the row's line. A cell that is merged with one above is shown only in
   * the upper row.
   */
  static ShownRow of(SheetRow row, int width, List<Mark> marks) {
    List<ShownCell> cells = new ArrayList<>();
    int column = 0;
    while (column < Math.max(width, row.cells().lastKey() + 1)) {
      Cell cell = row.at(column);
      int from = column++;
      while (cell != null && cell.equals(row.at(column))) {
        column++;
      }
      cells.add(
          new ShownCell(
              cell == null || cell.line() != row.line() ? List.of() : pieces(cell, marks),
              column - from));
    }
    return new ShownRow(
        row.place().fileLine() > 0 ? String.valueOf(row.line()) : "",
        cells,
        marks.stream().filter(Mark::noted).toList());
  }

  private static List<Piece> pieces(Cell cell, List<Mark> marks) {
    List<Piece> pieces = new ArrayList<>();
    int done = 0;
    for (Mark mark : marks) {
      Cell figure = Objects.requireNonNull(mark.figure().filed().cell());
      int end = figure.offset() + figure.shown().length();
      if (figure.place().equals(cell.place())
          && figure.offset() >= done
          && end <= cell.shown().length()) {
        pieces.add(new Piece(cell.shown().substring(done, figure.offset()), null));
        pieces.add(new Piece(figure.shown(), mark));
        done = end;
      }
    }
    pieces.add(new Piece(cell.shown().substring(done), null));
    return pieces;
  }
}
