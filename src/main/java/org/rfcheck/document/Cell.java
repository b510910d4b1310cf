package org.rfcheck.document;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.quantity.Units;
import org.rfcheck.text.Decoding;

/**
 * A cell that is not blank, a paragraph, or a part of either. Every position in a merged range
 * holds the range's first cell.
 *
 * @param stored the whole value, which is what an input is read from
 * @param shown the value as it is printed
 * @param offset for a part, the index at which it begins in the whole cell's text
 * @param ink where the whole cell's characters are on a PDF's page; null in other files
 */
public record Cell(
    Place place, String stored, String shown, Type type, int offset, @Nullable Ink ink) {

  /** What a workbook says that a cell holds. All cells of other files are text. */
  public enum Type {
    TEXT,
    NUMBER,
    /** A number that its format shows as 3/4. */
    FRACTION,
    DATE,
    ERROR,
    FORMULA_WITHOUT_VALUE
  }

  private static final Pattern SPACES = Pattern.compile("\\s+");

  public static Cell text(Place place, String typed) {
    String text = tidy(typed);
    return new Cell(place, text, text, Type.TEXT, 0, null);
  }

  /** A part of this cell: a range of the shown characters, and the value to read them as. */
  public Cell part(int from, int to, String read) {
    return new Cell(place, read, shown.substring(from, to), Type.TEXT, offset + from, ink);
  }

  /** This cell with another stored value. What is shown stays the same. */
  public Cell readAs(String read) {
    return new Cell(place, read, shown, type, offset, ink);
  }

  public Optional<Ink.Box> box() {
    return Optional.ofNullable(ink).map(known -> known.box(offset, offset + shown.length()));
  }

  public int line() {
    return place.line();
  }

  public static String tidy(String typed) {
    return SPACES
        .matcher(Normalizer.normalize(Decoding.plainSpaces(typed), Normalizer.Form.NFC))
        .replaceAll(" ")
        .strip();
  }

  public boolean isNothing() {
    return QuantityParser.isNothing(stored);
  }

  /**
   * Whether the cell holds a figure, or a date, error or formula where a figure was probably meant.
   */
  public boolean isFigure() {
    return type != Type.TEXT || Units.isFigure(stored);
  }

  /** Why no figure can be read from the cell, with the fix. */
  public Optional<String> fault() {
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
