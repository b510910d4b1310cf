package org.rfcheck.document.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Document;
import org.rfcheck.document.Passage;
import org.rfcheck.document.Place;
import org.rfcheck.document.SheetRow;
import org.rfcheck.document.format.TextLine.Chunk;
import org.rfcheck.quantity.Units;
import org.rfcheck.text.Decoding;

/**
 * Reads plain text, such as what was pasted from a report. Tabs, bars or spaces may separate its
 * cells.
 */
final class TextFile implements UnruledText.Numbering {
  private static final Pattern CHUNK = Pattern.compile("\\S+(?: \\S+)*+");
  private static final Pattern SEPARATOR_LINE = Pattern.compile("[-+=|:_ ]*+");
  private static final Pattern AFTER_UNIT = Pattern.compile("(?<=[)\\]]) ");

  /** A line that is this long was probably broken to fit a page. */
  private static final int WRAPS_FROM = 70;

  private static final int MOST_HEADER_LINES = 30;
  private static final int MOST_ROW_NAME_WORDS = 7;

  private final List<Passage> passages = new ArrayList<>();
  private final List<TextLine> linesOutsideGrid = new ArrayList<>();
  private final List<SheetRow> grid = new ArrayList<>();
  private final TableSizeGuard size;
  private int tables;

  private TextFile(String file) {
    this.size = new TableSizeGuard(file);
  }

  static Document read(String text, Path path, List<String> notes) {
    TextFile reader = new TextFile(path.toString());
    int number = 0;
    for (String line : Decoding.plainSpaces(text).split("\n", -1)) {
      reader.add(line.replace('\f', ' '), ++number);
    }
    reader.endGrid();
    reader.endLinesOutsideGrid();
    return new Document(path, Document.Kind.TEXT, reader.passages, notes, false, List.of());
  }

  private void add(String line, int number) {
    if (line.isBlank()) {
      endGrid();
      return;
    }
    size.add(Cell.text(place(number), line), 0, 0);
    if (SEPARATOR_LINE.matcher(line).matches()) {
      return;
    }
    List<String> cells = cells(line);
    if (cells.isEmpty()) {
      endGrid();
      linesOutsideGrid.add(
          new TextLine(
              number,
              1,
              CHUNK
                  .matcher(line)
                  .results()
                  .map(found -> chunk(found.group(), found.start(), found.end()))
                  .toList()));
      return;
    }
    if (grid.isEmpty()) {
      boolean spaced = !line.contains("\t") && !line.contains("|");
      List<String> header = spaced ? takeHeader(cells) : List.of();
      int headerLine = header.isEmpty() ? 0 : number - 1;
      endLinesOutsideGrid();
      tables++;
      addRow(header, headerLine);
    }
    addRow(cells, number);
  }

  private static Chunk chunk(String text, int from, int to) {
    CellTextBuilder builder = new CellTextBuilder();
    builder.add(text, false);
    return new Chunk(builder, from, to);
  }

  /**
   * Splits a line into cells. Gives none unless tabs or bars separate them, or the line is a name
   * followed by figures between single spaces.
   */
  private static List<String> cells(String line) {
    if (line.strip().contains("\t") || line.chars().filter(c -> c == '|').count() > 1) {
      return List.of(
          line.replaceAll("^ *\\||\\| *$|\\*\\*", "")
              .split(line.contains("\t") ? "\t" : "\\|", -1));
    }
    List<String> words =
        List.of(line.strip().replaceAll("(?<=\\d) ([-–~±]) (?=\\d)", "$1").split(" ", -1));
    int end = words.size() - (words.get(words.size() - 1).matches("\\p{L}+") ? 1 : 0);
    int start = end;
    while (start > 0 && words.get(start - 1).matches("[-+±<]?\\d[-–~±+\\d.,eE%]*(?<![.,])")) {
      start--;
    }
    if (end - start < 3 || start > MOST_ROW_NAME_WORDS || line.strip().contains("  ")) {
      return List.of();
    }
    List<String> cells = new ArrayList<>(List.of(String.join(" ", words.subList(0, start))));
    cells.addAll(words.subList(start, words.size()));
    return cells;
  }

  /**
   * Takes the lines above a row of figures as its header, if splitting them after each bracketed
   * unit gives as many columns as the row has figures.
   */
  private List<String> takeHeader(List<String> row) {
    int figures = (int) row.stream().skip(1).filter(Units::isFigure).count();
    String text = "";
    for (int top = linesOutsideGrid.size() - 1;
        top >= Math.max(0, linesOutsideGrid.size() - MOST_HEADER_LINES);
        top--) {
      text = (linesOutsideGrid.get(top).joined().text() + " " + text).strip();
      List<String> pieces = new ArrayList<>(List.of(AFTER_UNIT.split(text + " ", -1)));
      List<String> rest = List.of(pieces.remove(pieces.size() - 1).strip().split(" ", -1));
      rest.stream()
          .filter(word -> !word.isEmpty())
          .limit(Math.max(0, rest.size() - (row.size() - 1 - figures)))
          .forEach(pieces::add);
      if (pieces.size() == figures
          && !Units.isUnit(pieces.get(0))
          && !Units.ofHeader(pieces.get(0)).isEmpty()) {
        linesOutsideGrid.subList(top, linesOutsideGrid.size()).clear();
        pieces.add(0, row.get(0).isEmpty() ? "" : "Mode");
        return pieces;
      }
    }
    return List.of();
  }

  private void addRow(List<String> texts, int line) {
    Place place = place(line).inGrid(tables, grid.size() + 1, 0);
    SortedMap<Integer, Cell> cells = new TreeMap<>();
    for (int column = 0; column < texts.size(); column++) {
      Cell cell = Cell.text(place.inColumn(column), texts.get(column));
      if (!cell.stored().isEmpty()) {
        size.add(cell, column, grid.size());
        cells.put(column, cell);
      }
    }
    if (!cells.isEmpty()) {
      grid.add(new SheetRow(place, cells));
    }
  }

  private void endGrid() {
    if (!grid.isEmpty()) {
      passages.add(Passage.grid(List.copyOf(grid)));
    }
    grid.clear();
  }

  private void endLinesOutsideGrid() {
    passages.addAll(
        UnruledText.of(
            linesOutsideGrid.stream().filter(line -> !line.joined().text().isEmpty()).toList(),
            this,
            WRAPS_FROM));
    linesOutsideGrid.clear();
  }

  private static Place place(int line) {
    return Place.onLine(Document.Kind.TEXT, 0, line);
  }

  @Override
  public Place next(TextLine line) {
    return place((int) line.baseline());
  }

  @Override
  public int nextTable() {
    return ++tables;
  }
}
