package org.rfcheck.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;

/** Finds a sheet's transmitters: one a row under a header, or else down the page beside labels. */
final class Layout {
  /** A sheet's transmitters, and its rows such as "Sum". */
  record Rows(List<Entry> entries, List<Entry> totals) {}

  /** What a line such as "Distance: 20 cm" outside the table may say for all its rows. */
  private static final Set<Key> SHARED =
      Set.of(
          Key.DISTANCE,
          Key.GAIN,
          Key.TUNE_UP,
          Key.MEASURED_AT,
          Key.GROUND_REFLECTION,
          Key.FREQUENCY);

  private static final Pattern NUMBERING = Pattern.compile("\\(\\d{1,2}\\)(?: ?=.*)?");
  private static final Pattern DITTO = Pattern.compile("(?i)[\"“”″〃]{1,2}|''|ditto");
  private static final Pattern UNSPLIT = Pattern.compile("(?:[;,|] ?-?\\d[^;,|]{0,20}+){3}");

  private final List<SheetRow> rows;
  private final Headings headings;
  private final Remarks remarks;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Entry> totals = new ArrayList<>();
  private final List<Item> shared = new ArrayList<>();
  private String section = "";

  private Layout(List<SheetRow> rows, Headings headings, Remarks remarks) {
    this.rows = rows;
    this.headings = headings;
    this.remarks = remarks;
  }

  static boolean hasTable(Sheet sheet, Headings headings) {
    return !Header.all(sheet.rows(), headings).isEmpty()
        || LabelledValues.areIn(sheet.rows(), headings);
  }

  static Rows read(Sheet sheet, Headings headings, Remarks remarks) {
    List<Header> headers = Header.all(sheet.rows(), headings);
    Layout layout = new Layout(sheet.rows(), headings, remarks);
    List<Entry> entries =
        headers.isEmpty()
            ? LabelledValues.read(sheet.rows(), headings, remarks)
            : layout.across(headers);
    remarks.stopIfRefused();
    return new Rows(entries.stream().map(Chains::named).toList(), layout.totals);
  }

  private List<Entry> across(List<Header> headers) {
    for (SheetRow row : rows.subList(0, headers.get(0).first())) {
      if (row.figures() > 2) {
        remarks.refuse(
            row.line(),
            "row "
                + row.number()
                + " has figures but stands above the header; move it under the header, or remove it");
      } else if (!share(row)) {
        remark(row);
      }
    }
    for (int i = 0; i < headers.size(); i++) {
      Header header = headers.get(i);
      int end = i + 1 < headers.size() ? headers.get(i + 1).first() : rows.size();
      table(header, rows.subList(header.end(), end));
    }
    if (!shared.isEmpty()) {
      Columns.tell(shared.stream().map(Item::heading).toList(), remarks);
    }
    return Blanks.filled(entries, remarks).stream()
        .map(entry -> entry.with(shared.stream().filter(item -> isFor(item, entry)).toList()))
        .toList();
  }

  private static boolean isFor(Item shared, Entry entry) {
    return shared.key().kind() == Key.Kind.DEVICE || !entry.has(shared.key());
  }

  private void table(Header header, List<SheetRow> below) {
    List<SheetRow> body =
        below.isEmpty() || !isNumbering(below.get(0)) ? below : below.subList(1, below.size());
    SortedMap<Integer, Heading> columns = new TreeMap<>();
    List<SheetRow> full = body.stream().filter(row -> row.figures() > 1).toList();
    header
        .texts()
        .forEach(
            (column, text) ->
                columns.put(
                    column, headings.read(text, Cell.letters(column), sample(full, column))));
    Columns.settle(columns);
    List<Heading> all = List.copyOf(columns.values());
    List<SheetRow> read = new ArrayList<>();
    for (SheetRow row : body) {
      List<Item> headed =
          row.cells().entrySet().stream()
              .flatMap(
                  cell ->
                      Stream.ofNullable(columns.get(cell.getKey()))
                          .map(heading -> new Item(heading, cell.getValue())))
              .toList();
      if (!isTransmitter(row, columns)) {
        OddRows.refuseUnits(headed, headings, remarks);
      }
      if (share(row)) {
        continue;
      }
      if (isTransmitter(row, columns)) {
        read.add(row);
        entries.add(
            new Entry("row " + row.number(), row.line(), section, all, items(row, columns)));
      } else {
        OddRows.refuseUnfinished(row, headed, remarks);
        if (OddRows.isTotal(row) && row.figures() > 0) {
          totals.add(new Entry("row " + row.number(), row.line(), section, all, headed));
        }
        remark(row);
      }
    }
    int line = rows.get(header.first()).line();
    columns.forEach((column, heading) -> Columns.vet(heading, sample(read, column), line, remarks));
    Columns.require(all, shared, line, remarks);
    Columns.tell(all, remarks);
  }

  private List<Item> items(SheetRow row, SortedMap<Integer, Heading> columns) {
    List<Item> items = new ArrayList<>();
    row.cells()
        .forEach(
            (column, cell) -> {
              Heading heading = columns.get(column);
              if (heading == null) {
                heading = headings.read("", Cell.letters(column), "");
                unheaded(heading, cell, column > columns.firstKey());
              }
              if (heading.key().kind() == Key.Kind.NAME && DITTO.matcher(cell.stored()).matches()) {
                remarks.refuse(cell, "could be a name, or mean the one above; write the name out");
              }
              items.add(new Item(heading, cell));
            });
    return items;
  }

  /** Left of the first header there may be row numbers. Elsewhere the row may have slipped. */
  private void unheaded(Heading heading, Cell cell, boolean inside) {
    if (heading.key() != Key.UNKNOWN) {
      remarks.note("column " + heading.place() + " is read as " + heading.key().word());
    } else if (inside && cell.isFigure()) {
      remarks.refuse(
          cell,
          "has no header; if a decimal comma has split a cell of this row, put it in quotes; else add a header, or "
              + heading.option("ignore"));
    } else {
      remarks.note(cell.name(), "ignored, with no header");
    }
  }

  private static String sample(List<SheetRow> body, int column) {
    return body.stream()
        .map(row -> row.at(column))
        .filter(cell -> cell != null && cell.isFigure())
        .map(Cell::stored)
        .findFirst()
        .orElse("");
  }

  private static boolean isTransmitter(SheetRow row, Map<Integer, Heading> columns) {
    boolean wide = row.distinct().size() > 2;
    return columns.entrySet().stream()
        .anyMatch(
            column -> {
              Key key = column.getValue().key();
              Cell cell = row.at(column.getKey());
              return cell != null
                  && (key == Key.FREQUENCY || key == Key.GAIN || key.kind() == Key.Kind.EMISSION)
                  && (cell.isFigure()
                      || (wide
                          && cell.column() == column.getKey()
                          && Units.hasDigit(cell.stored())));
            });
  }

  /** (1) (2) (3), which a spreadsheet takes for negative numbers, or plain 1 2 3. */
  private static boolean isNumbering(SheetRow row) {
    List<Cell> cells = row.distinct();
    return cells.stream().allMatch(cell -> NUMBERING.matcher(cell.stored()).matches())
        || (cells.size() > 2
            && IntStream.range(0, cells.size())
                .allMatch(i -> cells.get(i).stored().matches("-?" + (i + 1))));
  }

  /** Takes a label and its value, in one cell or two, as holding for every row. */
  private boolean share(SheetRow row) {
    LabelledValues.Line line = LabelledValues.line(row, headings).orElse(null);
    if (line == null || line.values().size() != 1) {
      return false;
    }
    Heading heading = line.heading();
    Cell value = line.values().get(0);
    if (heading.key().kind() == Key.Kind.DEVICE
        || (SHARED.contains(heading.key()) && value.isFigure())) {
      shared.add(new Item(heading, value));
      if (shared.size() > InputLimits.TABLE_COLUMNS) {
        remarks.refuse(
            row.line(),
            "more than "
                + InputLimits.TABLE_COLUMNS
                + " values stand outside the table; give them a column");
        remarks.stopIfRefused();
      }
      return true;
    }
    if (value.isFigure() && heading.key().kind() == Key.Kind.EMISSION) {
      remarks.refuse(
          value, "is a power outside the table; give it a row, or add " + heading.option("ignore"));
    } else if (value.isFigure()) {
      Columns.vet(heading, value.stored(), row.line(), remarks);
    }
    return false;
  }

  private void remark(SheetRow row) {
    boolean caption = row.distinct().size() == 1;
    if (caption
        && !entries.isEmpty()
        && UNSPLIT.matcher(row.text()).find()
        && row.text().split(" ", -1).length < 6) {
      remarks.refuse(
          row.distinct().get(0),
          "looks like a whole row in one cell; part it as the other rows are");
    } else if (!caption || Units.hasDigit(row.text())) {
      remarks.unread(row);
    }
    if (caption) {
      section = Excerpt.shortened(row.text());
    }
  }
}
