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

/** The cells that a set of crossing rules makes. Where a border is missing, cells are merged. */
final class RuledGrid {
  /** In points. Rules that are closer are one, as those of a double border are. */
  private static final float SNAP = 4;

  /** A page with more rules holds a drawing. */
  private static final int MOST_RULES = 400;

  /** A rule across or down: where it lies, and where it begins and ends. */
  private record Rule(float at, float from, float to) {
    boolean spans(float point) {
      return point >= from - SNAP && point <= to + SNAP;
    }
  }

  private final float[] xs;
  private final float[] ys;
  private final Map<Integer, List<Glyph>> contents = new HashMap<>();

  /** For each place, row by row, the first place of its merged cell. */
  private final int[] owners;

  private RuledGrid(List<Rule> across, List<Rule> down) {

    this.xs = edges(down, across);
    this.ys = edges(across, down);
    int width = xs.length - 1;
    this.owners = new int[width * (ys.length - 1)];
    for (int i = 0; i < owners.length; i++) {
      int column = i % width;
      int row = i / width;
      if (column > 0 && !isDrawn(down, xs[column], (ys[row] + ys[row + 1]) / 2)) {
        owners[i] = owners[i - 1];
      } else {
        owners[i] =
            row > 0 && !isDrawn(across, ys[row], (xs[column] + xs[column + 1]) / 2)
                ? owners[i - width]
                : i;
      }
    }
  }

  /** The grids of a page, the smallest first. A mere frame is none. */
  static List<RuledGrid> of(List<Ink.Box> boxes) {
    List<Rule> across =
        joined(
            boxes.stream()
                .filter(b -> b.right() - b.left() > b.bottom() - b.top())
                .map(b -> new Rule((b.top() + b.bottom()) / 2, b.left(), b.right())));
    List<Rule> down =
        joined(
            boxes.stream()
                .filter(b -> b.right() - b.left() <= b.bottom() - b.top())
                .map(b -> new Rule((b.left() + b.right()) / 2, b.top(), b.bottom())));
    List<RuledGrid> grids = new ArrayList<>();
    while (!down.isEmpty() && across.size() + down.size() <= 2 * MOST_RULES) {
      List<Rule> ownDown = new ArrayList<>(List.of(down.remove(0)));
      List<Rule> ownAcross = new ArrayList<>();
      boolean grew = true;
      while (grew) {
        grew = take(across, ownDown, ownAcross) && take(down, ownAcross, ownDown);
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

  /** Moves the rules that cross any of some others, and says whether there were any. */
  private static boolean take(List<Rule> from, List<Rule> crossed, List<Rule> to) {
    List<Rule> crossing =
        from.stream()
            .filter(
                rule ->
                    crossed.stream()
                        .anyMatch(other -> rule.spans(other.at()) && other.spans(rule.at())))
            .toList();
    to.addAll(crossing);
    return from.removeAll(crossing);
  }

  /** Pieces that continue each other make one rule. */
  private static List<Rule> joined(Stream<Rule> pieces) {
    List<Rule> sorted = pieces.sorted(Comparator.comparingDouble(Rule::at)).toList();
    List<Rule> rules = new ArrayList<>();
    for (int first = 0, end = 0; first < sorted.size(); first = end) {
      float at = sorted.get(first).at();
      while (end < sorted.size() && sorted.get(end).at() - at < SNAP / 2) {
        end++;
      }
      int start = rules.size();
      for (Rule piece :
          sorted.subList(first, end).stream()
              .sorted(Comparator.comparingDouble(Rule::from))
              .toList()) {
        Rule last = rules.size() > start ? rules.get(rules.size() - 1) : null;
        if (last != null && last.spans(piece.from())) {
          rules.set(rules.size() - 1, new Rule(at, last.from(), Math.max(last.to(), piece.to())));
        } else {
          rules.add(new Rule(at, piece.from(), piece.to()));
        }
      }
    }
    return rules;
  }

  /**
   * Where rules lie, and the ends of those that cross them, since the outer border may be missing.
   */
  private static float[] edges(List<Rule> rules, List<Rule> crossing) {
    double[] all =
        DoubleStream.concat(
                rules.stream().mapToDouble(Rule::at),
                DoubleStream.of(
                    crossing.stream().mapToDouble(Rule::from).min().orElseThrow(),
                    crossing.stream().mapToDouble(Rule::to).max().orElseThrow()))
            .sorted()
            .toArray();
    float[] edges = new float[all.length];
    int count = 0;
    for (double at : all) {
      if (count == 0 || at - edges[count - 1] > SNAP) {
        edges[count++] = (float) at;
      }
    }
    return Arrays.copyOf(edges, count);
  }

  private static boolean isDrawn(List<Rule> rules, float at, float point) {
    return rules.stream()
        .anyMatch(
            rule -> Math.abs(rule.at() - at) <= SNAP && point >= rule.from() && point <= rule.to());
  }

  float top() {
    return ys[0];
  }

  /** Takes a character if it stands in one of the cells. */
  boolean takes(Glyph glyph) {
    int column = -Arrays.binarySearch(xs, glyph.left() + glyph.width() / 2 + 0.001f) - 2;
    int row = -Arrays.binarySearch(ys, glyph.baseline() - glyph.size() / 3 + 0.001f) - 2;
    if (column < 0 || row < 0 || column >= xs.length - 1 || row >= ys.length - 1) {
      return false;
    }
    return contents
        .computeIfAbsent(owners[row * (xs.length - 1) + column], key -> new ArrayList<>())
        .add(glyph);
  }

  /** Its rows that hold any text of their own. */
  List<SheetRow> rows(Flow.Numbering numbering) {
    int width = xs.length - 1;
    int table = numbering.nextTable();
    Map<Integer, Cell> made = new HashMap<>();
    List<SheetRow> rows = new ArrayList<>();
    for (int start = 0; start < owners.length; start += width) {
      SortedMap<Integer, List<TextLine>> own = new TreeMap<>();
      for (int i = start; i < start + width; i++) {
        List<TextLine> lines = Glyph.lines(contents.getOrDefault(i, List.of()));
        if (!lines.isEmpty()) {
          own.put(i, lines);
        }
      }
      List<TextLine> stack = stack(own.values());
      for (int level = 0; level < Math.max(1, stack.size()) && !own.isEmpty(); level++) {
        Place place =
            numbering.next(own.values().iterator().next().get(0)).inGrid(table, rows.size() + 1, 0);
        for (Map.Entry<Integer, List<TextLine>> cell : own.entrySet()) {
          List<TextLine> lines =
              stack.isEmpty() ? cell.getValue() : atLevel(cell.getValue(), stack, level);
          if (!lines.isEmpty()) {
            made.put(cell.getKey(), joined(lines).cell(place.inColumn(cell.getKey() % width)));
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
      Cell cell = made.get(owners[start + column]);
      if (cell != null) {
        cells.put(column, cell);
      }
    }
    return cells;
  }

  /**
   * Where no rules part the rows, several cells each hold a figure on every line. Gives one such
   * cell's lines.
   */
  private static List<TextLine> stack(Collection<List<TextLine>> cells) {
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

  /** A cell with fewer lines than the stack holds for the rows below it too. */
  private static List<TextLine> atLevel(List<TextLine> lines, List<TextLine> stack, int level) {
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

  /** A narrow cell breaks a long number before its last digits. */
  private static Runs joined(List<TextLine> lines) {
    Runs all = new Runs();
    for (TextLine line : lines) {
      Runs next = line.joined();
      all.add(
          next,
          !(lines.size() == 2
              && (all.text() + " " + next.text())
                  .matches("-?\\d+\\.\\d{2,}(?:[eE]-?)? -?\\d{1,3}")));
    }
    return all;
  }
}
