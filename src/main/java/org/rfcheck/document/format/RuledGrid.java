package org.rfcheck.document.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Ink;
import org.rfcheck.document.Place;
import org.rfcheck.document.SheetRow;

/**
 * The cells that crossing ruled lines form on a PDF's page. Where a border is missing, cells are
 * merged.
 */
final class RuledGrid {
  /** In points. Lines that are closer than this count as one, as the two of a double border do. */
  private static final float SNAP_DISTANCE = 4;

  /**
   * A page with more than twice this many lines, across and down together, is taken for a drawing.
   */
  private static final int MOST_BORDERS = 400;

  /** A ruled line across or down: where it lies, and where it begins and ends. */
  private record Border(float at, float from, float to) {
    boolean spans(float point) {
      return point >= from - SNAP_DISTANCE && point <= to + SNAP_DISTANCE;
    }
  }

  private final float[] xs;
  private final float[] ys;
  private final Map<Integer, List<Glyph>> contents = new HashMap<>();

  /**
   * For each position in the grid, row by row, the index of the first position of its merged cell.
   */
  private final int[] mergedInto;

  private RuledGrid(List<Border> across, List<Border> down) {

    this.xs = edges(down, across);
    this.ys = edges(across, down);
    int width = xs.length - 1;
    this.mergedInto = new int[width * (ys.length - 1)];
    for (int i = 0; i < mergedInto.length; i++) {
      int column = i % width;
      int row = i / width;
      if (column > 0 && !isDrawn(down, xs[column], (ys[row] + ys[row + 1]) / 2)) {
        mergedInto[i] = mergedInto[i - 1];
      } else {
        mergedInto[i] =
            row > 0 && !isDrawn(across, ys[row], (xs[column] + xs[column + 1]) / 2)
                ? mergedInto[i - width]
                : i;
      }
    }
  }

  /** The grids of a page, the smallest first. A frame around a single column does not count. */
  static List<RuledGrid> of(List<Ink.Box> boxes) {
    List<Border> across =
        joinedBorders(
            boxes.stream()
                .filter(b -> b.right() - b.left() > b.bottom() - b.top())
                .map(b -> new Border((b.top() + b.bottom()) / 2, b.left(), b.right())));
    List<Border> down =
        joinedBorders(
            boxes.stream()
                .filter(b -> b.right() - b.left() <= b.bottom() - b.top())
                .map(b -> new Border((b.left() + b.right()) / 2, b.top(), b.bottom())));
    List<RuledGrid> grids = new ArrayList<>();
    while (!down.isEmpty() && across.size() + down.size() <= 2 * MOST_BORDERS) {
      List<Border> ownDown = new ArrayList<>(List.of(down.remove(0)));
      List<Border> ownAcross = new ArrayList<>();
      boolean grew = true;
      while (grew) {
        grew = moveCrossing(across, ownDown, ownAcross) && moveCrossing(down, ownAcross, ownDown);
      }
      if (ownAcross.size() > 1) {
        grids.add(new RuledGrid(ownAcross, ownDown));
      }
    }
    return grids.stream()
        .filter(grid -> grid.xs.length > 2 && grid.ys.length > 1)
        .sorted(Comparator.comparingDouble(grid -> grid.ys[grid.ys.length - 1] - grid.top()))
        .toList();
  }

  /**
   * Moves each border that crosses one of {@code crossed} to the list {@code to}, and says whether
   * any was moved.
   */
  private static boolean moveCrossing(List<Border> from, List<Border> crossed, List<Border> to) {
    List<Border> crossing =
        from.stream()
            .filter(
                border ->
                    crossed.stream()
                        .anyMatch(other -> border.spans(other.at()) && other.spans(border.at())))
            .toList();
    to.addAll(crossing);
    return from.removeAll(crossing);
  }

  /** Joins pieces that continue each other into one border. */
  private static List<Border> joinedBorders(Stream<Border> pieces) {
    List<Border> sorted = pieces.sorted(Comparator.comparingDouble(Border::at)).toList();
    List<Border> borders = new ArrayList<>();
    for (int first = 0, end = 0; first < sorted.size(); first = end) {
      float at = sorted.get(first).at();
      while (end < sorted.size() && sorted.get(end).at() - at < SNAP_DISTANCE / 2) {
        end++;
      }
      int start = borders.size();
      for (Border piece :
          sorted.subList(first, end).stream()
              .sorted(Comparator.comparingDouble(Border::from))
              .toList()) {
        Border last = borders.size() > start ? borders.get(borders.size() - 1) : null;
        if (last != null && last.spans(piece.from())) {
          borders.set(
              borders.size() - 1, new Border(at, last.from(), Math.max(last.to(), piece.to())));
        } else {
          borders.add(new Border(at, piece.from(), piece.to()));
        }
      }
    }
    return borders;
  }

  /**
   * The edges of the rows or of the columns: where the borders lie, and where the crossing borders
   * end, since the outer border may be missing.
   */
  private static float[] edges(List<Border> borders, List<Border> crossing) {
    double[] all =
        DoubleStream.concat(
                borders.stream().mapToDouble(Border::at),
                DoubleStream.of(
                    crossing.stream().mapToDouble(Border::from).min().orElseThrow(),
                    crossing.stream().mapToDouble(Border::to).max().orElseThrow()))
            .sorted()
            .toArray();
    float[] edges = new float[all.length];
    int count = 0;
    for (double at : all) {
      if (count == 0 || at - edges[count - 1] > SNAP_DISTANCE) {
        edges[count++] = (float) at;
      }
    }
    return Arrays.copyOf(edges, count);
  }

  private static boolean isDrawn(List<Border> borders, float at, float point) {
    return borders.stream()
        .anyMatch(
            border ->
                Math.abs(border.at() - at) <= SNAP_DISTANCE
                    && point >= border.from()
                    && point <= border.to());
  }

  float top() {
    return ys[0];
  }

  /** Adds a character to the cell that it stands in; false if it is outside the grid. */
  boolean addIfInside(Glyph glyph) {
    int column = -Arrays.binarySearch(xs, glyph.left() + glyph.width() / 2 + 0.001f) - 2;
    int row = -Arrays.binarySearch(ys, glyph.baseline() - glyph.size() / 3 + 0.001f) - 2;
    if (column < 0 || row < 0 || column >= xs.length - 1 || row >= ys.length - 1) {
      return false;
    }
    return contents
        .computeIfAbsent(mergedInto[row * (xs.length - 1) + column], key -> new ArrayList<>())
        .add(glyph);
  }

  /** The grid's rows, without those that hold no text of their own. */
  List<SheetRow> rows(UnruledText.Numbering numbering) {
    int width = xs.length - 1;
    int table = numbering.nextTable();
    Map<Integer, Cell> made = new HashMap<>();
    List<SheetRow> rows = new ArrayList<>();
    for (int start = 0; start < mergedInto.length; start += width) {
      SortedMap<Integer, List<TextLine>> own = new TreeMap<>();
      for (int i = start; i < start + width; i++) {
        List<TextLine> lines = Glyph.lines(contents.getOrDefault(i, List.of()));
        if (!lines.isEmpty()) {
          own.put(i, lines);
        }
      }
      List<TextLine> stack = stackedFigureLines(own.values());
      for (int level = 0; level < Math.max(1, stack.size()) && !own.isEmpty(); level++) {
        Place place =
            numbering.next(own.values().iterator().next().get(0)).inGrid(table, rows.size() + 1, 0);
        for (Map.Entry<Integer, List<TextLine>> cell : own.entrySet()) {
          List<TextLine> lines =
              stack.isEmpty() ? cell.getValue() : linesAtLevel(cell.getValue(), stack, level);
          if (!lines.isEmpty()) {
            made.put(cell.getKey(), cellText(lines).cell(place.inColumn(cell.getKey() % width)));
          }
        }
        rows.add(new SheetRow(place, cells(made, start)));
      }
    }
    return rows;
  }

  private SortedMap<Integer, Cell> cells(Map<Integer, Cell> made, int start) {
    SortedMap<Integer, Cell> cells = new TreeMap<>();
    for (int column = 0; column < xs.length - 1; column++) {
      Cell cell = made.get(mergedInto[start + column]);
      if (cell != null) {
        cells.put(column, cell);
      }
    }
    return cells;
  }

  /**
   * Detects several rows with no border between them: two cells or more then hold equally many
   * lines, each a figure. Returns the lines of one of those cells, or none for an ordinary row.
   */
  private static List<TextLine> stackedFigureLines(Collection<List<TextLine>> cells) {
    List<List<TextLine>> stacked =
        cells.stream()
            .filter(
                lines ->
                    lines.size() > 1
                        && lines.stream()
                            .allMatch(
                                line ->
                                    line.joined().text().matches("[-−]?\\d[-–~±\\d.,eE]*(?<=\\d)")))
            .sorted(Comparator.comparingInt(lines -> -lines.size()))
            .toList();
    return stacked.size() > 1 && stacked.get(0).size() == stacked.get(1).size()
        ? stacked.get(0)
        : List.of();
  }

  /**
   * The lines of a cell that belong to one of the stacked rows. A cell with fewer lines than there
   * are rows also applies to the rows below each line.
   */
  private static List<TextLine> linesAtLevel(
      List<TextLine> lines, List<TextLine> stack, int level) {
    if (lines.size() == 1) {
      return level == 0 ? lines : List.of();
    }
    return lines.stream()
        .filter(
            line ->
                stack
                    .get(level)
                    .equals(
                        Collections.min(
                            stack,
                            Comparator.comparingDouble(
                                each -> Math.abs(each.baseline() - line.baseline())))))
        .toList();
  }

  /**
   * Joins a cell's lines with spaces, except where a narrow cell has wrapped a long number before
   * its last digits.
   */
  private static CellTextBuilder cellText(List<TextLine> lines) {
    CellTextBuilder all = new CellTextBuilder();
    for (TextLine line : lines) {
      CellTextBuilder next = line.joined();
      all.add(
          next,
          !(lines.size() == 2
              && (all.text() + " " + next.text())
                  .matches("-?\\d+\\.\\d{2,}(?:[eE]-?)? -?\\d{1,3}")));
    }
    return all;
  }
}
