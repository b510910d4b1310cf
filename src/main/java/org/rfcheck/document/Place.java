package org.rfcheck.document;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Where a cell or a paragraph stands.
 *
 * @param sheet the name of a workbook's sheet; otherwise empty
 * @param page the page of a PDF, from 1; otherwise 0
 * @param table the number of a grid in a report; otherwise 0
 * @param line the line of a text file, or a workbook's row; in other files it only gives the order
 * @param row counted from 1 in its grid; 0 outside one
 * @param column counted from 0
 */
public record Place(
    Document.Kind kind, String sheet, int page, int table, int line, int row, int column) {
  public static Place onLine(Document.Kind kind, int page, int line) {
    return new Place(kind, "", page, 0, line, 0, 0);
  }

  public Place inGrid(int number, int atRow, int atColumn) {
    return new Place(kind, sheet, page, number, line, atRow, atColumn);
  }

  public Place inColumn(int other) {
    return inGrid(table, row, other);
  }

  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** The cell's address, such as D5; empty outside a grid. */
  public String cell() {
    return row == 0 ? "" : letters(column) + row;
  }

  /** The line that an editor would show; 0 in a file that has none. */
  public int fileLine() {
    return kind == Document.Kind.PDF || kind == Document.Kind.WORD ? 0 : line;
  }

  /** In few words: D5, line 12, or page 7, D5. */
  public String brief() {
    if (kind.isSheet()) {
      return cell();
    }
    return row == 0 || kind == Document.Kind.TEXT ? area() : area() + ", " + cell();
  }

  /** The place of the whole row, as in "row 5" or "page 7, row 5". */
  public String ofRow() {
    if (kind.isSheet()) {
      return "row " + row;
    }
    return row == 0 || kind == Document.Kind.TEXT ? area() : area() + ", row " + row;
  }

  /** Its page, table, paragraph or line. */
  public String area() {
    return switch (kind) {
      case PDF -> "page " + page;
      case WORD -> table > 0 ? "table " + table : "paragraph " + line;
      default -> "line " + line;
    };
  }

  /** The place as the fields that a record gives it. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    switch (kind) {
      case PDF -> fields.put("page", page);
      case WORKBOOK -> fields.put("sheet", sheet);
      default -> fields.put("line", line);
    }
    if (table > 0) {
      fields.put("table", table);
    }
    if (row > 0) {
      fields.put("cell", cell());
    }
    return fields;
  }
}
