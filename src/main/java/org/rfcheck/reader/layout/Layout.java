package org.rfcheck.reader.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Document;
import org.rfcheck.document.Passage;
import org.rfcheck.document.Place;
import org.rfcheck.document.SheetRow;
import org.rfcheck.quantity.PrintedNumber;
import org.rfcheck.quantity.Units;
import org.rfcheck.text.Excerpt;

/** Parts a document into tables, and the rows of text between them. */
public final class Layout {
  private static final Pattern NUMBERING = Pattern.compile("\\(\\d{1,2}\\)(?: ?=.*)?");

  /** A footnote's mark after a figure. After 10 a raised number is a power. */
  private static final Pattern MARKED =
      Pattern.compile(
          "(.*?\\d(?<!(?:^|[^\\d.])10))\\s?(?:[⁰¹²³⁴-⁹]+|\\^\\([^)]*\\)|[*†‡]+|(?i:\\(?note ?\\d?\\)?))");

  /** Decimals in groups of three, as in 0.000 69. */
  private static final Pattern GROUPED = Pattern.compile("-?\\d+[.,](?:\\d{3} ){1,3}\\d{1,3}");

  /** A second figure in a cell: another unit in brackets, or a bound. */
  private static final Pattern SECOND =
      Pattern.compile(
          "([^(<≤＜]*\\d[^(<≤＜]*?) ?(?:\\( ?([-−+]?[\\d.,]+ ?[a-zA-Z]+) ?\\)|[<≤＜]=? ?([\\d.,]+ ?[a-zA-Z/²]*))");

  private static final Pattern FORMULA =
      Pattern.compile(
          ".*(?:/ ?[√(]*f|(?<![a-zA-Z])f ?[/^⁰¹²³⁴-⁹]|\\d ?[√×*x·]? ?f(?![a-z])|\\d ?R ?[²^2]).*");
  private static final Pattern LAW_HEADER =
      Pattern.compile(
          "(?i)averag\\w+ time|reference period|averaging mass|exposure tier|\\(minutes?\\)");

  private static final Pattern BY_DISTANCE =
      Pattern.compile("(?i).*\\bat (?:a )?separation distance of\\W*\\d+ ?mm");

  private final Choices choices;
  private final boolean sheet;
  private final List<Table> tables = new ArrayList<>();
  private final List<SheetRow> text = new ArrayList<>();
  private final List<SheetRow> headless = new ArrayList<>();
  private final List<SheetRow> waiting = new ArrayList<>();
  private final Map<List<Object>, Column> added = new LinkedHashMap<>();
  private SortedMap<Integer, Column> header = new TreeMap<>();
  private List<Entry> entries = new ArrayList<>();
  private boolean open;
  private boolean law;
  private Place lastRow;
  private String section = "";

  /**
   * What a document holds.
   *
   * @param headless rows of figures that no header stands over
   */
  public record Parts(List<Table> tables, List<SheetRow> text, List<SheetRow> headless) {}

  private Layout(Document document, Choices choices) {
    this.choices = choices;
    this.sheet = document.kind().isSheet();
    this.lastRow = new Place(document.kind(), "", 0, 0, 0, 0, 0);
  }

  public static Parts of(Document document, Choices choices) {
    Layout layout = new Layout(document, choices);
    for (Passage passage : document.passages()) {
      if (passage.isGrid()) {
        layout.grid(passage.rows().stream().map(Layout::unmarked).toList());
      } else {
        SheetRow row = passage.rows().get(0);
        if (row.figures() > 2
            && row.distinct().stream().filter(cell -> cell.stored().matches("[-\\d.,]+")).count()
                > 2) {
          layout.headless.add(row);
        } else {
          layout.addText(row);
        }
      }
    }
    layout.close();
    layout.text.sort(Comparator.comparingInt(SheetRow::line));
    return new Parts(layout.tables, layout.text, layout.headless);
  }

  private static SheetRow unmarked(SheetRow row) {
    SortedMap<Integer, Cell> cells = new TreeMap<>(row.cells());
    cells.replaceAll(
        (column, cell) -> {
          if (GROUPED.matcher(cell.stored()).matches()) {
            return cell.readAs(cell.stored().replace(" ", ""));
          }
          Matcher marked = MARKED.matcher(cell.stored());
          return cell.stored().length() < 40 && marked.matches() && Units.isFigure(marked.group(1))
              ? cell.readAs(marked.group(1))
              : cell;
        });
    return new SheetRow(row.place(), cells);
  }

  private void grid(List<SheetRow> rows) {
    open = continues(rows);
    for (SheetRow row : rows) {
      if (row.figures() == 0 || isPartOfHeader(row)) {
        waiting.add(row);
      } else if (!isNumbering(row)) {
        settleWaiting(!isLabelled(row));
        add(row);
      }
    }
    settleWaiting(true);
  }

  /**
   * A grid with no header of its own goes on from the page or the lines before, if it is as wide.
   */
  private boolean continues(List<SheetRow> rows) {
    Place place = rows.get(0).place();
    boolean next =
        place.kind() == Document.Kind.PDF
            ? place.page() == lastRow.page() + 1 || place.line() <= lastRow.line() + 3
            : place.line() <= lastRow.line() + 6;
    SheetRow first = rows.stream().filter(row -> row.figures() > 1).findFirst().orElse(rows.get(0));
    List<Cell> cells = first.distinct();
    boolean alike =
        law
            ? cells.get(0).isFigure()
            : cells.stream()
                .limit(2)
                .allMatch(cell -> cell.isFigure() || Units.ofHeader(cell.stored()).isEmpty());
    return next
        && alike
        && header.size() > 2
        && rows.stream()
            .anyMatch(row -> row.cells().lastKey().equals(header.lastKey()) && row.figures() > 1);
  }

  /** A header may hold a figure, such as the "20 cm" under a density. */
  private boolean isPartOfHeader(SheetRow row) {
    return row.distinct().stream()
                .filter(cell -> !cell.isFigure() && !Units.ofHeader(cell.stored()).isEmpty())
                .count()
            > Math.max(1, 2 * row.figures())
        && !isLabelled(row);
  }

  /** Decides what the rows without figures were: a header, captions, or rows of the open table. */
  private void settleWaiting(boolean mayHead) {
    List<SheetRow> rows = List.copyOf(waiting);
    waiting.clear();
    List<SheetRow> head = mayHead ? Header.among(rows, choices) : List.of();
    for (SheetRow row : rows) {
      if (!head.contains(row)) {
        add(row);
      } else if (row.equals(head.get(0))) {
        close();
        header = Header.columns(head, choices);
        law = isOfTheLaw(header.values());
        open = true;
        lastRow = row.place();
      }
    }
  }

  /** A table of limits has its averaging time, and one of thresholds a column for each distance. */
  private boolean isOfTheLaw(Collection<Column> columns) {
    return columns.stream().anyMatch(column -> LAW_HEADER.matcher(column.text()).find())
        || (!sheet
            && columns.stream()
                    .filter(column -> BY_DISTANCE.matcher(column.text()).matches())
                    .count()
                > 2);
  }

  private void add(SheetRow row) {
    boolean unitAlone =
        open
            && row.cells().firstKey() > header.firstKey()
            && row.text().length() < 20
            && !Units.ofHeader(row.text()).isEmpty();
    if (row.distinct().size() == 1 && (row.figures() == 0 || !open) && !unitAlone) {
      addText(row);
    } else if (open && !isLabelled(row)) {
      law |=
          !sheet
              && row.distinct().stream()
                  .anyMatch(
                      cell ->
                          cell.stored().length() < 30 && FORMULA.matcher(cell.stored()).matches());
      entries.add(new Entry(row.place().ofRow(), row.place(), section, items(row)));
      lastRow = row.place();
    } else if (row.figures() > 2 && !isLabelled(row)) {
      headless.add(row);
    } else {
      text.add(row);
    }
  }

  /**
   * In a report, a caption holds for the table that follows only if it names a radio or an antenna.
   */
  private void addText(SheetRow row) {
    text.add(row);
    String caption = row.text();
    boolean inTable = row.place().row() > 0 && (open || sheet);
    if (inTable && row.distinct().size() == 1 && (sheet || caption.length() < 80)) {
      section = Excerpt.shortened(caption);
    } else if (isCaption(row)) {
      section = caption;
    } else if (row.line() > lastRow.line() + 1 && caption.length() > 80) {
      section = "";
    }
  }

  /** Whether a line is a short heading that names a radio or an antenna. */
  public static boolean isCaption(SheetRow row) {
    String caption = row.text();
    return row.distinct().size() == 1
        && caption.length() < 80
        && !caption.matches(
            "(?i).*(?:[=<]|\\d ?(?:dB|mW)|ratio|simultan|\\.$).*|(?:note|remark|product|eut|model).*")
        && (!RadioName.in(caption).isEmpty() || Chains.in(caption).isPresent());
  }

  /** Whether a row is a label and its values, and no row of a table. */
  private boolean isLabelled(SheetRow row) {
    List<Cell> cells = row.distinct();
    Cell first = cells.get(0);
    if (cells.size() < 2
        || first.isFigure()
        || Units.isUnit(first.stored())
        || first.place().column() > (header.isEmpty() ? 3 : header.firstKey())) {
      return false;
    }
    return isLabelled(row, choices.column(first.stored(), ""));
  }

  private boolean isLabelled(SheetRow row, Column label) {
    List<Cell> cells = row.distinct();
    boolean names =
        label.says(
                Cue.FREQUENCY,
                Cue.POWER,
                Cue.EIRP,
                Cue.GAIN,
                Cue.DISTANCE,
                Cue.TUNE_UP,
                Cue.REFLECTION)
            || label.chosen();
    if (open) {
      return cells.size() <= 3
          && row.figures() <= 1
          && ((names && row.figures() == 1) || DeviceLabel.of(cells.get(0).stored()).isPresent())
          && !label.says(Cue.SUM);
    }
    boolean result =
        waiting.isEmpty()
            && label.says(Cue.DENSITY, Cue.LIMIT, Cue.RATIO, Cue.VALUE, Cue.SUM, Cue.MARGIN);
    return (!label.unit().isEmpty()
            || Units.isUnit(cells.get(1).stored())
            || result
            || (names && (waiting.isEmpty() || row.figures() == 1)))
        && !isLookUp(row);
  }

  /** Whether a row's figures rise from a few upward, as in a table of thresholds by distance. */
  public static boolean isLookUp(SheetRow row) {
    double[] figures =
        row.distinct().stream()
            .skip(1)
            .flatMap(
                cell ->
                    PrintedNumber.parse(cell.stored().replaceAll("[^\\d.]", "")).stream()
                        .filter(n -> cell.isFigure()))
            .mapToDouble(PrintedNumber::value)
            .toArray();
    return figures.length > 3
        && figures[0] < 900
        && IntStream.range(1, figures.length).allMatch(i -> figures[i] > figures[i - 1]);
  }

  /** (1) (2) (3), which a spreadsheet takes for negative numbers, or plain 1 2 3. */
  private static boolean isNumbering(SheetRow row) {
    List<Cell> cells = row.distinct();
    return cells.stream().allMatch(cell -> NUMBERING.matcher(cell.stored()).matches())
        || (cells.size() > 2
            && IntStream.range(0, cells.size())
                .allMatch(i -> cells.get(i).stored().matches("-?" + (i + 1))));
  }

  private List<Item> items(SheetRow row) {
    List<Item> items = new ArrayList<>();
    row.cells()
        .forEach(
            (index, cell) -> {
              Column column =
                  header.containsKey(index)
                      ? header.get(index)
                      : added.computeIfAbsent(
                          List.of(index), key -> choices.column("", Place.letters(index)));
              Column left = header.get(index - 1);
              // A cell that spans two columns under one header is one cell.
              if (!cell.equals(row.at(index - 1))
                  || left == null
                  || !left.text().equals(column.text())) {
                split(new Item(column, cell), items);
              }
            });
    return items;
  }

  private void split(Item item, List<Item> items) {
    Cell cell = item.cell();
    Matcher two = SECOND.matcher(cell.shown());
    if (cell.stored().length() > 40
        || !two.matches()
        || !Units.isFigure(two.group(1))
        || item.column().chosen()) {
      items.add(item);
      return;
    }
    boolean bound = two.group(2) == null;
    int group = bound ? 3 : 2;
    Item first = new Item(item.column(), cell.part(0, two.end(1), two.group(1)));
    String unit = Units.in(two.group(group));
    if (!bound
        && (first.family() != Family.of(unit)
            || unit.isEmpty()
            || first.family() == Family.FREQUENCY)) {
      items.add(item);
      return;
    }
    items.add(first);
    Column column =
        added.computeIfAbsent(
            List.of(item.column(), bound),
            key ->
                bound
                    ? new Column("limit " + first.unit(), item.column().place())
                    : item.column().twin(unit));
    items.add(new Item(column, cell.part(two.start(group), two.end(group), two.group(group))));
  }

  private void close() {
    if (!entries.isEmpty() && !law) {
      tables.add(
          new Table(
              Stream.concat(header.values().stream(), added.values().stream()).toList(),
              entries,
              false));
    }
    entries = new ArrayList<>();
    added.clear();
  }
}
