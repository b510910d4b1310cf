package org.rfcheck.document.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Passage;
import org.rfcheck.document.Place;
import org.rfcheck.document.SheetRow;
import org.rfcheck.document.format.TextLine.Chunk;
import org.rfcheck.quantity.Units;
import org.rfcheck.text.InputLimits;

/**
 * Turns the text outside any table borders into paragraphs, and into grids where figures stand in
 * columns.
 */
final class UnruledText {
  private static final int MOST_HEADER_LINES = 10;

  /** In font sizes: the widest step between the lines of a paragraph. */
  private static final float PARAGRAPH_LINE_STEP = 1.9f;

  /** In font sizes: the widest step between the lines of a table's header. */
  private static final float TABLE_LINE_STEP = 2.9f;

  private static final int SHORT_TEXT_LENGTH = 45;

  /** Numbers lines and tables in reading order. */
  interface Numbering {
    Place next(TextLine line);

    int nextTable();
  }

  private final List<TextLine> lines;
  private final Numbering numbering;
  private final float wrapsFrom;
  private final List<Passage> passages = new ArrayList<>();

  private UnruledText(List<TextLine> lines, Numbering numbering, float wrapsFrom) {
    this.lines = lines;
    this.numbering = numbering;
    this.wrapsFrom = wrapsFrom;
  }

  /** A line whose right end reaches {@code wrapsFrom} may continue on the next line. */
  static List<Passage> of(List<TextLine> lines, Numbering numbering, float wrapsFrom) {
    UnruledText layout = new UnruledText(lines, numbering, wrapsFrom);
    int done = 0;
    int first = 0;
    while (first < lines.size()) {
      if (isRowOfFigures(lines.get(first))) {
        done = layout.addTable(done, first);
        first = done;
      } else {
        first++;
      }
    }
    layout.addParagraphs(lines.subList(done, lines.size()));
    return layout.passages;
  }

  private static boolean isRowOfFigures(TextLine line) {
    return line.figures() > 1 && line.chunks().size() > 2;
  }

  /**
   * Adds the table whose figures begin on line {@code first}, after the paragraphs between line
   * {@code done} and the table. Returns the index of the line after the table.
   */
  private int addTable(int done, int first) {
    int end = endOfBody(first);
    List<float[]> columns = columns(lines.subList(first, end));
    if (end < lines.size()
        && isNearLineAbove(end, TABLE_LINE_STEP)
        && isTotalRow(lines.get(end), columns)) {
      end++;
    }
    int body = first > done && isCaption(lines.get(first - 1), columns) ? first - 1 : first;
    int top = body;
    while (top > Math.max(done, body - MOST_HEADER_LINES)
        && isNearLineAbove(top, top == body ? 2 * TABLE_LINE_STEP : TABLE_LINE_STEP)
        && isHeader(lines.get(top - 1), columns)) {
      top--;
    }
    top = top == body ? first : top;
    addParagraphs(lines.subList(done, top));
    int table = numbering.nextTable();
    List<SheetRow> rows = new ArrayList<>();
    if (top < body) {
      rows.add(row(lines.subList(top, body), columns, table, 1));
    }
    for (TextLine line : lines.subList(Math.max(top, body), end)) {
      rows.add(row(List.of(line), columns, table, rows.size() + 1));
    }
    passages.add(Passage.grid(rows));
    return end;
  }

  private int endOfBody(int first) {
    int end = first + 1;
    for (int next = end;
        next < Math.min(lines.size(), end + 3) && isNearLineAbove(next, 2 * TABLE_LINE_STEP);
        next++) {
      TextLine line = lines.get(next);
      if (isRowOfFigures(line)) {
        end = next + 1;
      } else if (line.chunks().size() > 2 || line.joined().text().length() > SHORT_TEXT_LENGTH) {
        break;
      }
    }
    return end;
  }

  private boolean isNearLineAbove(int line, float sizes) {
    return lines.get(line).baseline() - lines.get(line - 1).baseline()
        <= sizes * lines.get(line).size();
  }

  /**
   * The left and right edge of each column, from left to right. A column is a stretch that the text
   * of some row covers.
   */
  private static List<float[]> columns(List<TextLine> body) {
    List<float[]> columns = new ArrayList<>();
    for (Chunk chunk :
        body.stream()
            .filter(UnruledText::isRowOfFigures)
            .flatMap(line -> line.chunks().stream())
            .sorted(Comparator.comparingDouble(Chunk::left))
            .toList()) {
      float[] last = columns.isEmpty() ? null : columns.get(columns.size() - 1);
      if (last != null && chunk.left() < last[1]) {
        last[1] = Math.max(last[1], chunk.right());
      } else {
        columns.add(new float[] {chunk.left(), chunk.right()});
      }
    }
    return columns;
  }

  /** A last row with one figure, such as a total. */
  private static boolean isTotalRow(TextLine line, List<float[]> columns) {
    Chunk last = line.chunks().get(line.chunks().size() - 1);
    return line.chunks().size() > 1
        && line.figures() == 1
        && Units.in(last.text()).matches("%?")
        && line.chunks().stream()
            .anyMatch(
                chunk ->
                    Units.isFigure(chunk.text())
                        && chunk.left() > columns.get(1)[1]
                        && columns.stream()
                            .anyMatch(column -> chunk.overlaps(column[0], column[1])));
  }

  private static boolean isCaption(TextLine line, List<float[]> columns) {
    String text = line.joined().text();
    return line.chunks().size() == 1
        && text.length() <= SHORT_TEXT_LENGTH
        && Units.ofHeader(text).isEmpty()
        && (Units.hasDigit(text) || line.chunks().get(0).left() < columns.get(0)[1]);
  }

  private static boolean isHeader(TextLine line, List<float[]> columns) {
    Chunk first = line.chunks().get(0);
    if (line.figures() > 0 || first.text().matches(".*[:：]|.*[:：] .*")) {
      return false;
    }
    return line.chunks().size() > 1
        || (first.text().length() <= SHORT_TEXT_LENGTH
            && first.left() > columns.get(0)[1]
            && columnsUnder(first, columns).size() <= 2
            && !first.text().matches("(?i)table.*"));
  }

  /** The columns that a chunk covers, or else the nearest. */
  private static List<Integer> columnsUnder(Chunk chunk, List<float[]> columns) {
    List<Integer> covered =
        IntStream.range(0, columns.size())
            .filter(i -> chunk.overlaps(columns.get(i)[0], columns.get(i)[1]))
            .boxed()
            .toList();
    return covered.isEmpty()
        ? List.of(
            Collections.min(
                IntStream.range(0, columns.size()).boxed().toList(),
                Comparator.comparingDouble(
                    i ->
                        Math.max(
                            columns.get(i)[0] - chunk.right(), chunk.left() - columns.get(i)[1]))))
        : covered;
  }

  /** One row from one line, or from the several lines of a header. */
  private SheetRow row(List<TextLine> stacked, List<float[]> columns, int table, int number) {
    SortedMap<Integer, CellTextBuilder> texts = new TreeMap<>();
    for (TextLine line : stacked) {
      for (Chunk chunk : line.chunks()) {
        List<Integer> under = columnsUnder(chunk, columns);
        for (int column : stacked.size() == 1 && line.chunks().size() == 1 ? List.of(0) : under) {
          texts.computeIfAbsent(column, key -> new CellTextBuilder()).add(chunk.builder(), true);
        }
      }
    }
    Place place = numbering.next(stacked.get(0)).inGrid(table, number, 0);
    SortedMap<Integer, Cell> cells = new TreeMap<>();
    texts.forEach((column, builder) -> cells.put(column, builder.cell(place.inColumn(column))));
    return new SheetRow(place, cells);
  }

  private void addParagraphs(List<TextLine> text) {
    int i = 0;
    while (i < text.size()) {
      TextLine line = text.get(i++);
      List<CellTextBuilder> pieces = new ArrayList<>();
      for (Chunk chunk : line.chunks()) {
        if (!pieces.isEmpty()
            && Units.isUnit(chunk.text())
            && pieces.get(pieces.size() - 1).text().matches(".*\\d")) {
          pieces.get(pieces.size() - 1).add(chunk.builder(), true);
        } else {
          pieces.add(chunk.builder());
        }
      }
      while (i < text.size()
          && pieces.get(pieces.size() - 1).text().length() < InputLimits.LABEL_LENGTH
          && continuesOnNextLine(text.get(i - 1), text.get(i))) {
        pieces.get(pieces.size() - 1).add(text.get(i++).joined(), true);
      }
      Place place = numbering.next(line);
      passages.add(
          Passage.paragraph(
              IntStream.range(0, pieces.size())
                  .mapToObj(column -> pieces.get(column).cell(place.inColumn(column)))
                  .toList()));
    }
  }

  private boolean continuesOnNextLine(TextLine line, TextLine next) {
    String start = next.joined().text();
    if (next.baseline() - line.baseline() > PARAGRAPH_LINE_STEP * line.size()
        || next.chunks().size() > 1) {
      return false;
    }
    String end = line.chunks().get(line.chunks().size() - 1).text();
    boolean ended = ".:;：。".indexOf(end.charAt(end.length() - 1)) >= 0;
    boolean full =
        line.right() >= wrapsFrom && !start.matches("\\p{Lu}[^:：]{0,60}[:：].*|\\w{1,5} ?=.*");
    boolean midSentence = end.length() > SHORT_TEXT_LENGTH && start.matches("\\p{Ll}{2,} \\p{L}.*");
    return start.startsWith("=") || ((full || midSentence) && !ended && line.chunks().size() == 1);
  }
}
