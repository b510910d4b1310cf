package org.rfcheck.input.table;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.text.Decoding;

/**
 * A cell that is not blank. Every place in a merged range holds its first cell.
 *
 * @param row counted from 1, as a spreadsheet shows it
 * @param column counted from 0
 * @param line the line of a text file; in a workbook, the row
 * @param stored the whole value, which is what an input is read from
 * @param shown the value as its format prints it
 */
record Cell(int row, int column, int line, String stored, String shown, Type type) {
  /** What a workbook says that a cell holds. All of a text file's cells are text. */
  enum Type {
    TEXT,
    NUMBER,
    /** A number that its format shows as 3/4. */
    FRACTION,
    DATE,
    ERROR,
    FORMULA_WITHOUT_VALUE
  }

  private static final Pattern SPACES = Pattern.compile("\\s+");

  static Cell text(int row, int column, int line, String typed) {
    String text = tidy(typed);
    return new Cell(row, column, line, text, text, Type.TEXT);
  }

  static String tidy(String typed) {
    return SPACES
        .matcher(Normalizer.normalize(Decoding.plainSpaces(typed), Normalizer.Form.NFC))
        .replaceAll(" ")
        .strip();
  }

  static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** Such as D5. */
  String name() {
    return letters(column) + row;
  }

  boolean isNothing() {
    return QuantityParser.isNothing(stored);
  }

  /** Whether it holds a figure, or was meant to. */
  boolean isFigure() {
    return type != Type.TEXT || Units.isFigure(stored);
  }

  /** Why no figure can be read from it, with the fix. */
  Optional<String> fault() {
    return switch (type) {
      case TEXT, NUMBER, FRACTION -> Optional.empty();
      case DATE ->
          Optional.of(
              "is a date or a time, which is what a spreadsheet makes of 1/4 or 1-2; format the"
                  + " cell as text and type the figure again");
      case ERROR -> Optional.of("is an error; mend the formula, or type the figure");
      case FORMULA_WITHOUT_VALUE ->
          Optional.of(
              "is a formula with no stored value; open the workbook in a spreadsheet program and"
                  + " save it, or type the figure");
    };
  }
}
