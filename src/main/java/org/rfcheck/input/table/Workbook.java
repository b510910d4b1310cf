package org.rfcheck.input.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Words;
import org.slf4j.LoggerFactory;

/** Reads the sheets of an XLSX file. */
final class Workbook {
  /** The sheets that were asked for. */
  record Sheets(List<Sheet> visible, List<Sheet> hidden) {}

  private static final Pattern ERROR = Pattern.compile("#[A-Z/0_]+[!?]?");
  private static final int LAST_DAY = 2_958_465;

  private final WorkbookParts parts;
  private final TableSize size;
  private final Map<Integer, CellFormat> formats = new HashMap<>();

  private Workbook(WorkbookParts parts, String file) {
    this.parts = parts;
    this.size = new TableSize(file);
  }

  /** The sheet of that name, or else all. */
  static Sheets read(Path path, @Nullable String name) {
    String file = path.toString();
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      WorkbookParts parts = new WorkbookParts(zip);
      if (!parts.isXlsx()) {
        throw new BadInputException(
            file,
            0,
            "this is not an XLSX workbook (is it .ods or .xlsb?); save it as .xlsx or CSV");
      }
      if (parts.isLargerThan((long) InputLimits.WORKBOOK_MEGABYTES << 20)) {
        throw new BadInputException(
            file,
            0,
            "the workbook unpacks to more than the limit of "
                + InputLimits.WORKBOOK_MEGABYTES
                + " MB; copy the transmitters' table to a workbook of its own");
      }
      try (ReadableWorkbook book =
          new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true))) {
        return new Workbook(parts, file).sheets(book, name, file);
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The library answers a damaged part with whichever exception comes first.
      LoggerFactory.getLogger(Workbook.class).debug("unreadable workbook", e);
      throw new BadInputException(
          file, 0, "the workbook is damaged; open it in a spreadsheet program and save it again");
    }
  }

  private Sheets sheets(ReadableWorkbook book, @Nullable String name, String file)
      throws IOException, XMLStreamException {
    var all = book.getSheets().toList();
    var wanted =
        all.stream()
            .filter(s -> name == null || Cell.tidy(s.getName()).equalsIgnoreCase(Cell.tidy(name)))
            .toList();
    if (name != null && wanted.isEmpty()) {
      throw new BadInputException(
          file,
          0,
          "there is no sheet "
              + Excerpt.quoted(name)
              + "; the workbook has "
              + Words.list(all.stream().map(s -> Excerpt.quoted(s.getName())).toList()));
    }
    if (wanted.size() > InputLimits.SHEETS) {
      throw new BadInputException(
          file, 0, "there are more than " + InputLimits.SHEETS + " sheets; name one with --sheet");
    }
    Sheets sheets = new Sheets(new ArrayList<>(), new ArrayList<>());
    for (var sheet : wanted) {
      boolean visible = name != null || sheet.getVisibility() == SheetVisibility.VISIBLE;
      NavigableMap<Integer, SheetRow> rows = new TreeMap<>();
      try (Stream<Row> stream = sheet.openStream()) {
        stream.forEach(row -> add(row, rows));
      }
      WorkbookParts.Layout layout = parts.layout(sheet.getId(), valueless(rows.values()));
      rows.values()
          .forEach(
              row ->
                  row.cells().values().removeIf(cell -> layout.emptyTexts().contains(cell.name())));
      rows.values().removeIf(row -> row.cells().isEmpty());
      layout.merged().forEach(range -> merge(range, rows));
      List<Integer> hidden = rows.keySet().stream().filter(layout.hiddenRows()::contains).toList();
      (visible ? sheets.visible() : sheets.hidden())
          .add(new Sheet(sheet.getName(), List.copyOf(rows.values()), false, hidden));
    }
    return sheets;
  }

  private static Set<String> valueless(Collection<SheetRow> rows) {
    return rows.stream()
        .flatMap(row -> row.cells().values().stream())
        .filter(cell -> cell.type() == Cell.Type.FORMULA_WITHOUT_VALUE)
        .map(Cell::name)
        .collect(Collectors.toSet());
  }

  private void add(Row row, Map<Integer, SheetRow> rows) {
    int number = row.getRowNum();
    size.span(number, row.getCellCount());
    SortedMap<Integer, Cell> cells = new TreeMap<>();
    for (var source : row) {
      Cell cell = source == null ? null : cell(source, number);
      if (cell != null && !cell.stored().isEmpty()) {
        size.add(cell, cell.column(), rows.size());
        cells.put(cell.column(), cell);
      }
    }
    if (!cells.isEmpty() && rows.put(number, new SheetRow(number, number, cells)) != null) {
      throw new IllegalStateException("row " + number + " is there twice");
    }
  }

  private Cell cell(org.dhatim.fastexcel.reader.Cell source, int row) {
    int column = source.getColumnIndex();
    Object value = source.getValue();
    if (value instanceof BigDecimal number) {
      CellFormat format =
          formats.computeIfAbsent(
              Objects.requireNonNullElse(source.getDataFormatId(), 0),
              id ->
                  new CellFormat(id, Objects.requireNonNullElse(source.getDataFormatString(), "")));
      if (format.isDate() && number.signum() >= 0 && number.doubleValue() <= LAST_DAY) {
        String day = java.time.LocalDate.of(1899, 12, 30).plusDays(number.longValue()).toString();
        return new Cell(row, column, row, day, day, Cell.Type.DATE);
      }
      return new Cell(row, column, row, format.stored(number), format.shown(number), format.type());
    }
    boolean formula = source.getType() == CellType.FORMULA;
    if (formula && value == null) {
      String text = "=" + source.getFormula();
      return new Cell(row, column, row, text, text, Cell.Type.FORMULA_WITHOUT_VALUE);
    }
    String text = value == null ? "" : value.toString();
    if (source.getType() == CellType.ERROR || ERROR.matcher(text).matches()) {
      String error = text.isEmpty() ? "#VALUE!" : text;
      return new Cell(row, column, row, error, error, Cell.Type.ERROR);
    }
    return Cell.text(row, column, row, text);
  }

  private void merge(CellRangeAddress range, NavigableMap<Integer, SheetRow> rows) {
    SheetRow top = rows.get(range.getFirstRow() + 1);
    Cell first = top == null ? null : top.at(range.getFirstColumn());
    if (first == null) {
      return;
    }
    int last = Math.min(range.getLastColumn(), InputLimits.TABLE_COLUMNS - 1);
    for (SheetRow row : rows.subMap(first.row(), true, range.getLastRow() + 1, true).values()) {
      for (int column = first.column(); column <= last; column++) {
        size.add(first, column, 0);
        row.cells().put(column, first);
      }
    }
  }
}
