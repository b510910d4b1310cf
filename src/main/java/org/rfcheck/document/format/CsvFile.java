package org.rfcheck.document.format;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Document;
import org.rfcheck.document.Passage;
import org.rfcheck.document.Place;
import org.rfcheck.document.SheetRow;
import org.rfcheck.quantity.Units;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;

/** Reads cells separated by commas, semicolons, tabs or bars, whatever the file is called. */
final class CsvFile {
  /**
   * On a tie the earlier separator wins. The comma comes after the tab and the semicolon, since it
   * may be a decimal mark.
   */
  private static final String SEPARATORS = "\t;,|";

  private static final Pattern SEP_DECLARATION =
      Pattern.compile("(?i)\"?sep=([\t;,|])\"?[\t;,|]*\n");
  private static final int SAMPLE_LENGTH = 1 << 16;

  /**
   * Appended as a last line, to detect a quote that is never closed: the marker then ends up inside
   * a cell. Real text never has this character.
   */
  private static final String END_MARKER = "\0";

  private CsvFile() {}

  static Document read(String text, Path path, List<String> notes) {
    String file = path.toString();
    Matcher declared = SEP_DECLARATION.matcher(text);
    boolean declares = declared.lookingAt();
    char separator = declares ? declared.group(1).charAt(0) : separator(text);
    String body = declares ? text.substring(declared.end() - 1) : text;
    List<SheetRow> rows = new ArrayList<>();
    TableSizeGuard size = new TableSizeGuard(file);
    int number = declares ? -1 : 0;
    int line = 0;
    boolean ended = false;
    try {
      for (CsvRecord record : records(body + "\n" + END_MARKER, separator)) {
        line = (int) record.getStartingLineNumber();
        ended = record.getField(0).equals(END_MARKER);
        number++;
        if (!record.getField(record.getFieldCount() - 1).endsWith(END_MARKER)) {
          refuseStrayQuotes(record, number, separator, file);
        }
        SheetRow row = row(record, number, size, rows.size());
        if (!ended && !row.cells().isEmpty()) {
          rows.add(row);
        }
      }
    } catch (CsvParseException e) {
      throw new BadInputException(
          file,
          line + 1,
          "a row from here on has a stray quote, or far more than the limit of "
              + InputLimits.TABLE_COLUMNS
              + " columns; save the table again as CSV from a spreadsheet program");
    }
    if (!ended) {
      throw new BadInputException(
          file, line, "a quote in row " + number + " is never closed; close it, or remove it");
    }
    return new Document(
        path,
        Document.Kind.CSV,
        rows.isEmpty() ? List.of() : List.of(Passage.grid(rows)),
        notes,
        separator == ';',
        List.of());
  }

  /** Two stray quotes, such as ditto or inch marks, make one cell of all that is between them. */
  private static void refuseStrayQuotes(CsvRecord record, int number, char separator, String file) {
    String mark = String.valueOf(separator);
    for (int column = 0; column < record.getFieldCount(); column++) {
      String field = record.getField(column).replace(" ", "");
      if (!field.contains(mark)) {
        continue;
      }
      long marks = field.chars().filter(c -> c == separator).count();
      long figures = field.replace(separator, '\n').lines().filter(Units::isFigure).count();
      boolean rows =
          (field.contains("\n") || field.contains("\r"))
              && ((figures > 1 && marks > 1)
                  || (figures > 0 && marks >= record.getFieldCount() - 1));
      if (rows || (field.startsWith(mark) && field.endsWith(mark))) {
        throw new BadInputException(
            file,
            (int) record.getStartingLineNumber(),
            "cell "
                + Place.letters(column)
                + number
                + ": "
                + Excerpt.quoted(Cell.tidy(record.getField(column)))
                + " could be one cell, or other cells and rows between two stray quotes; write out ditto and inch marks, or if it is one cell, reword it on one line");
      }
    }
  }

  private static SheetRow row(CsvRecord record, int number, TableSizeGuard size, int rows) {
    int line = (int) record.getStartingLineNumber();
    Place place = Place.onLine(Document.Kind.CSV, 0, line).inGrid(0, number, 0);
    SortedMap<Integer, Cell> cells = new TreeMap<>();
    for (int column = 0; column < record.getFieldCount(); column++) {
      String field = record.getField(column);
      if (!field.isEmpty() && !field.equals(END_MARKER)) {
        Cell cell = Cell.text(place.inColumn(column), withoutTextGuard(field));
        if (!cell.stored().isEmpty()) {
          size.add(cell, column, rows);
          cells.put(column, cell);
        }
      }
    }
    return new SheetRow(place, cells);
  }

  /** Without the {@code ="007"} or {@code '-5} that keeps a spreadsheet from changing text. */
  private static String withoutTextGuard(String field) {
    if (field.length() > 2 && field.startsWith("=\"") && field.endsWith("\"")) {
      return field.substring(2, field.length() - 1);
    }
    return field.startsWith("'") && Units.isFigure(field.substring(1)) ? field.substring(1) : field;
  }

  private static CsvReader<CsvRecord> records(String text, char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .skipEmptyLines(false)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(separator != '\t' && text.contains(separator + " \""))
        .allowExtraCharsAfterClosingQuote(false)
        .ofCsvRecord(text);
  }

  /** The separator that splits the text into the most fields that are figures. */
  private static char separator(String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH)).replace("\"", "");
    char best = ',';
    long most = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      String separator = SEPARATORS.substring(i, i + 1);
      long figures =
          sample
              .lines()
              .filter(line -> line.contains(separator))
              .flatMap(Pattern.compile(separator, Pattern.LITERAL)::splitAsStream)
              .filter(field -> Units.isFigure(field.strip()))
              .count();
      if (figures > most) {
        best = separator.charAt(0);
        most = figures;
      }
    }
    return best;
  }

  /**
   * Whether commas or semicolons separate figures in the text. If so, the file is a table, whatever
   * it is called.
   */
  static boolean isTable(String text) {
    char separator = separator(text);
    return (separator == ',' || separator == ';')
        && text.lines()
            .limit(InputLimits.TABLE_ROWS)
            .anyMatch(
                line ->
                    Pattern.compile(String.valueOf(separator))
                                .splitAsStream(line)
                                .filter(field -> field.matches(" ?[-+]?[\\d.,±-]+"))
                                .count()
                            > 2
                        && !line.matches(".*\\p{L}{2} \\p{L}+ \\p{L}+ \\p{L}+ \\p{L}{2}.*"));
  }
}
