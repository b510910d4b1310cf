package org.rfcheck.document;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A grid or a paragraph of a document. A paragraph is held as a single row.
 *
 * @param hidden whether it is a workbook's hidden sheet
 */
public record Passage(List<SheetRow> rows, boolean isGrid, boolean hidden) {
  public static Passage grid(List<SheetRow> rows) {
    return new Passage(rows, true, false);
  }

  /**
   * A paragraph. It has several cells if pieces of text stand apart on one line, as a label and its
   * value do.
   */
  public static Passage paragraph(List<Cell> cells) {
    SortedMap<Integer, Cell> columns = new TreeMap<>();
    cells.forEach(cell -> columns.put(columns.size(), cell));
    return new Passage(List.of(new SheetRow(columns)), false, false);
  }

  /** Where the passage begins. */
  public Place place() {
    return rows.get(0).place();
  }
}
