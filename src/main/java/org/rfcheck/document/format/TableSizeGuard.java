package org.rfcheck.document.format;

import org.rfcheck.document.Cell;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.InputLimits;

/** Counts what is read from one file, and refuses the file once it is past a limit. */
final class TableSizeGuard {
  private final String file;
  private int cells;
  private long characters;

  TableSizeGuard(String file) {
    this.file = file;
  }

  /** Counts a cell that is about to be put in a row, below {@code rows} earlier rows. */
  void add(Cell cell, int column, int rows) {
    characters += cell.stored().length();
    refuseIf(cell, rows >= InputLimits.TABLE_ROWS, InputLimits.TABLE_ROWS, "rows");
    refuseIf(cell, column >= InputLimits.TABLE_COLUMNS, InputLimits.TABLE_COLUMNS, "columns");
    refuseIf(cell, ++cells > InputLimits.TABLE_CELLS, InputLimits.TABLE_CELLS, "cells");
    refuseIf(
        cell,
        cell.stored().length() > InputLimits.CELL_LENGTH,
        InputLimits.CELL_LENGTH,
        "characters in a cell or a line");
    int most = InputLimits.TABLE_MEGABYTES << 20;
    refuseIf(cell, characters > most, most, "characters");
  }

  private void refuseIf(Cell cell, boolean past, int limit, String what) {
    if (past) {
      throw new BadInputException(
          file,
          cell.place().fileLine(),
          (cell.place().kind().isSheet() ? "cell " : "")
              + cell.place().brief()
              + " is past the limit of "
              + InputLimits.printed(limit)
              + " "
              + what
              + "; keep only the results"
              + (cell.place().sheet().isEmpty() ? "" : ", or name their sheet with --sheet"));
    }
  }
}
