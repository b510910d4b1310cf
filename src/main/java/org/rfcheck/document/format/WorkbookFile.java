package org.rfcheck.document.format;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRElt;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRPrElt;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Document;
import org.rfcheck.document.Passage;
import org.rfcheck.document.Place;
import org.rfcheck.document.SheetRow;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Words;

/** Reads the sheets of an XLSX or XLS file. Formulas are never calculated. */
final class WorkbookFile {
  private static final Pattern ERROR = Pattern.compile("#[A-Z/0_]+[!?]?");

  private final Workbook book;
  private final TableSizeGuard size;
  private final List<String> notes = new ArrayList<>();

  private WorkbookFile(Workbook book, String file) {
    this.book = book;
    this.size = new TableSizeGuard(file);
  }

  /** Reads the sheet that is named, or else every sheet that is not empty. */
  static Document read(Workbook book, Path path, @Nullable String name) {
    String file = path.toString();
    List<Sheet> all = StreamSupport.stream(book.spliterator(), false).toList();
    List<Sheet> wanted =
        all.stream()
            .filter(
                s -> name == null || Cell.tidy(s.getSheetName()).equalsIgnoreCase(Cell.tidy(name)))
            .toList();
    if (name != null && wanted.isEmpty()) {
      throw new BadInputException(
          file,
          0,
          "there is no sheet "
              + Excerpt.quoted(name)
              + "; the workbook has "
              + Words.list(all.stream().map(s -> Excerpt.quoted(s.getSheetName())).toList()));
    }
    if (wanted.size() > InputLimits.SHEETS) {
      throw new BadInputException(
          file, 0, "there are more than " + InputLimits.SHEETS + " sheets; name one with --sheet");
    }
    WorkbookFile reader = new WorkbookFile(book, file);
    List<Passage> sheets = new ArrayList<>();
    for (Sheet sheet : wanted) {
      List<SheetRow> rows = reader.rows(sheet);
      if (!rows.isEmpty()) {
        sheets.add(
            new Passage(
                rows,
                true,
                name == null
                    && book.getSheetVisibility(book.getSheetIndex(sheet))
                        != SheetVisibility.VISIBLE));
      }
    }
    return new Document(path, Document.Kind.WORKBOOK, sheets, reader.notes, false, List.of());
  }

  private List<SheetRow> rows(Sheet sheet) {
    NavigableMap<Integer, SheetRow> rows = new TreeMap<>();
    List<String> hidden = new ArrayList<>();
    for (Row row : sheet) {
      int number = row.getRowNum() + 1;
      Place place =
          new Place(Document.Kind.WORKBOOK, sheet.getSheetName(), 0, 0, number, number, 0);
      SortedMap<Integer, Cell> cells = new TreeMap<>();
      for (var source : row) {
        Cell cell = cell(source, place.inColumn(source.getColumnIndex()));
        if (!cell.stored().isEmpty()) {
          size.add(cell, source.getColumnIndex(), rows.size());
          cells.put(source.getColumnIndex(), cell);
        }
      }
      if (!cells.isEmpty()) {
        rows.put(number, new SheetRow(place, cells));
        if (row.getZeroHeight()) {
          hidden.add(place.ofRow());
        }
      }
    }
    if (!hidden.isEmpty()) {
      notes.add(
          "sheet "
              + Excerpt.quoted(sheet.getSheetName())
              + ", "
              + Words.list(hidden)
              + ": hidden, and read like the others");
    }
    sheet.getMergedRegions().forEach(range -> merge(range, rows));
    return List.copyOf(rows.values());
  }

  private Cell cell(org.apache.poi.ss.usermodel.Cell source, Place place) {
    Optional<Cell> special =
        source instanceof XSSFCell xml ? specialCell(xml.getCTCell(), place) : Optional.empty();
    if (special.isPresent()) {
      return special.get();
    }
    return switch (source.getCellType() == CellType.FORMULA
        ? source.getCachedFormulaResultType()
        : source.getCellType()) {
      case NUMERIC -> number(source, place);
      case STRING -> text(source.getRichStringCellValue(), place);
      case BOOLEAN -> Cell.text(place, String.valueOf(source.getBooleanCellValue()));
      case ERROR ->
          typed(
              place,
              org.apache.poi.ss.usermodel.FormulaError.forInt(source.getErrorCellValue())
                  .getString(),
              Cell.Type.ERROR);
      default -> Cell.text(place, "");
    };
  }

  /**
   * Reads the cells that POI would take for 0 or fail on: ISO dates, errors, formulas with no
   * stored value, and empty numbers.
   */
  private static Optional<Cell> specialCell(CTCell xml, Place place) {
    String type;
    try (org.apache.xmlbeans.XmlCursor cursor = xml.newCursor()) {
      type =
          Objects.requireNonNullElse(
              cursor.getAttributeText(new javax.xml.namespace.QName("t")), "n");
    }
    String value = Objects.requireNonNullElse(xml.getV(), "");
    if (type.equals("d")) {
      return Optional.of(typed(place, value.replaceFirst("T.*", ""), Cell.Type.DATE));
    }
    if (type.equals("e")) {
      return Optional.of(typed(place, value.isEmpty() ? "#VALUE!" : value, Cell.Type.ERROR));
    }
    if (xml.isSetF()
        && (!xml.isSetV() || (value.isEmpty() && !type.equals("str")))
        && !xml.isSetIs()) {
      return Optional.of(
          typed(place, "=" + xml.getF().getStringValue(), Cell.Type.FORMULA_WITHOUT_VALUE));
    }
    return type.equals("n") && value.isEmpty()
        ? Optional.of(Cell.text(place, ""))
        : Optional.empty();
  }

  private static Cell typed(Place place, String text, Cell.Type type) {
    return new Cell(place, text, text, type, 0, null);
  }

  private static Cell number(org.apache.poi.ss.usermodel.Cell source, Place place) {
    double value = source.getNumericCellValue();
    String code =
        source.getCellStyle() == null
            ? ""
            : Objects.requireNonNullElse(source.getCellStyle().getDataFormatString(), "");
    CellFormat format = CellFormat.of(code, value);
    if (!format.hasUnit() && DateUtil.isCellDateFormatted(source)) {
      return typed(
          place, source.getLocalDateTimeCellValue().toLocalDate().toString(), Cell.Type.DATE);
    }
    BigDecimal number = BigDecimal.valueOf(value);
    return new Cell(place, format.stored(number), format.shown(number), format.type(), 0, null);
  }

  private record Run(String text, boolean raised, boolean struck) {}

  /**
   * Struck-out text is left out if the cell has other text too. A cell that is struck out entirely
   * is still read.
   */
  private Cell text(RichTextString rich, Place place) {
    List<Run> all =
        rich instanceof XSSFRichTextString xml ? runs(xml) : runs((HSSFRichTextString) rich);
    List<Run> kept = all.stream().filter(run -> !run.struck()).toList();
    if (kept.stream().allMatch(run -> run.text().isBlank())) {
      kept = all;
    }
    CellTextBuilder runs = new CellTextBuilder();
    kept.forEach(run -> runs.add(run.text(), run.raised() && all.size() > 1));
    if (kept.size() < all.size()) {
      notes.add(
          place.cell()
              + ": what is struck out is left out, which leaves "
              + Excerpt.quoted(runs.text()));
    }
    return ERROR.matcher(runs.text()).matches()
        ? typed(place, runs.text(), Cell.Type.ERROR)
        : Cell.text(place, runs.text());
  }

  private static List<Run> runs(XSSFRichTextString rich) {
    List<Run> runs = new ArrayList<>();
    for (CTRElt run : rich.getCTRst().getRList()) {
      CTRPrElt look = run.getRPr();
      runs.add(
          new Run(
              new XSSFRichTextString(run.getT()).getString(),
              look != null
                  && look.sizeOfVertAlignArray() > 0
                  && look.getVertAlignArray(0).xgetVal().getStringValue().equals("superscript"),
              look != null && look.sizeOfStrikeArray() > 0 && look.getStrikeArray(0).getVal()));
    }
    return runs.isEmpty()
        ? List.of(new Run(Objects.requireNonNullElse(rich.getString(), ""), false, false))
        : runs;
  }

  private List<Run> runs(HSSFRichTextString rich) {
    String text = rich.getString();
    int count = rich.numFormattingRuns();
    List<Run> runs = new ArrayList<>();
    runs.add(
        new Run(
            text.substring(0, count == 0 ? text.length() : rich.getIndexOfFormattingRun(0)),
            false,
            false));
    for (int i = 0; i < count; i++) {
      Font font = ((HSSFWorkbook) book).getFontAt(rich.getFontOfFormattingRun(i));
      int end = i + 1 < count ? rich.getIndexOfFormattingRun(i + 1) : text.length();
      runs.add(
          new Run(
              text.substring(rich.getIndexOfFormattingRun(i), end),
              font.getTypeOffset() == Font.SS_SUPER,
              font.getStrikeout()));
    }
    return runs;
  }

  private void merge(CellRangeAddress range, NavigableMap<Integer, SheetRow> rows) {
    SheetRow top = rows.get(range.getFirstRow() + 1);
    Cell first = top == null ? null : top.at(range.getFirstColumn());
    if (first == null) {
      return;
    }
    int last = Math.min(range.getLastColumn(), InputLimits.TABLE_COLUMNS - 1);
    for (SheetRow row :
        rows.subMap(range.getFirstRow() + 1, true, range.getLastRow() + 1, true).values()) {
      for (int column = range.getFirstColumn(); column <= last; column++) {
        size.add(first, column, 0);
        row.cells().put(column, first);
      }
    }
  }
}
