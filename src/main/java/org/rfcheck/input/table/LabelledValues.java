package org.rfcheck.input.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rfcheck.text.InputLimits;

/** Reads transmitters that run down the page, each line a label and its value or values. */
final class LabelledValues {
  /** A label and the cells to its right, without one that holds only their unit. */
  record Line(Heading heading, List<Cell> values, SheetRow row) {}

  private final Remarks remarks;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Line> block = new ArrayList<>();

  /** How many of the block's lines stand above its last caption or empty row. */
  private int beforeBreak;

  private LabelledValues(Remarks remarks) {
    this.remarks = remarks;
  }

  static boolean areIn(List<SheetRow> rows, Headings headings) {
    return rows.stream()
            .flatMap(row -> line(row, headings).stream())
            .map(line -> line.heading().key())
            .filter(Key::isInput)
            .distinct()
            .count()
        > 1;
  }

  static Optional<Line> line(SheetRow row, Headings headings) {
    List<Cell> cells = row.distinct();
    Cell label = cells.get(0);
    String text = label.shown();
    List<Cell> values = new ArrayList<>();
    int colon = text.replace('：', ':').indexOf(':');
    if (cells.size() == 1 && colon > 0 && colon < text.length() - 1) {
      values.add(Cell.text(label.row(), label.column(), label.line(), text.substring(colon + 1)));
      text = text.substring(0, colon);
    }
    String unit = "";
    for (Cell cell : cells.subList(1, cells.size())) {
      if (Units.isUnit(cell.stored())) {
        unit = " " + cell.stored();
      } else {
        values.add(cell);
      }
    }
    return values.isEmpty() || label.isFigure()
        ? Optional.empty()
        : Optional.of(
            new Line(
                headings.read(text + unit, label.name(), values.get(0).stored()), values, row));
  }

  static List<Entry> read(List<SheetRow> rows, Headings headings, Remarks remarks) {
    LabelledValues page = new LabelledValues(remarks);
    int previous = 0;
    for (SheetRow row : rows) {
      Line line = line(row, headings).orElse(null);
      if (line == null || row.number() > previous + 1) {
        page.beforeBreak = page.block.size();
      }
      if (line != null) {
        page.add(line);
      } else if (row.figures() > 1) {
        remarks.refuse(
            row.line(),
            "row " + row.number() + " has figures but no label; add one, or remove the row");
      } else if (Units.hasDigit(row.text())) {
        remarks.unread(row);
      }
      previous = row.number();
    }
    page.close(page.block.size());
    return Blanks.filled(page.entries, remarks);
  }

  /** A label that comes again begins another transmitter. */
  private void add(Line line) {
    Heading heading = line.heading();
    if (heading.key().isInput() || heading.key().kind() == Key.Kind.NAME) {
      for (int i = 0; i < block.size(); i++) {
        Heading earlier = block.get(i).heading();
        if (earlier.words().equals(heading.words()) && earlier.unit().equals(heading.unit())) {
          close(beforeBreak > i ? beforeBreak : block.size());
          break;
        }
      }
    }
    block.add(line);
    if (block.size() > InputLimits.TABLE_COLUMNS) {
      remarks.refuse(
          line.row().line(),
          "a transmitter has more than the limit of "
              + InputLimits.TABLE_COLUMNS
              + " labels; remove the others");
      remarks.stopIfRefused();
    }
  }

  private void close(int count) {
    List<Line> lines = block.subList(0, count);
    Map<Line, Heading> labels = new LinkedHashMap<>();
    lines.forEach(line -> labels.put(line, line.heading()));
    Columns.settle(labels);
    List<Heading> all = List.copyOf(labels.values());
    SheetRow first = lines.get(0).row();
    labels.forEach(
        (line, heading) ->
            line.values().stream()
                .filter(Cell::isFigure)
                .findFirst()
                .ifPresent(cell -> Columns.vet(heading, cell.stored(), cell.line(), remarks)));
    Columns.require(all, List.of(), first.line(), remarks);
    Columns.tell(all, remarks);
    List<Integer> columns =
        lines.stream()
            .filter(line -> line.heading().key().isInput() && line.values().size() > 1)
            .flatMap(line -> line.values().stream().filter(Cell::isFigure))
            .map(Cell::column)
            .distinct()
            .sorted()
            .toList();
    String place = "rows " + first.number() + "-" + lines.get(count - 1).row().number();
    if (columns.size() > 1) {
      for (int column : columns) {
        entries.add(
            new Entry(
                place + ", column " + Cell.letters(column),
                first.line(),
                "",
                all,
                items(labels, line -> line.row().at(column))));
      }
    } else {
      entries.add(new Entry(place, first.line(), "", all, items(labels, LabelledValues::only)));
    }
    lines.clear();
    beforeBreak = 0;
  }

  /** The figure, if a remark stands beside it. */
  private static Cell only(Line line) {
    return line.values().stream().filter(Cell::isFigure).findFirst().orElse(line.values().get(0));
  }

  private static List<Item> items(Map<Line, Heading> labels, Function<Line, @Nullable Cell> value) {
    List<Item> items = new ArrayList<>();
    labels.forEach(
        (line, heading) -> {
          Cell cell =
              heading.key().kind() == Key.Kind.DEVICE ? line.values().get(0) : value.apply(line);
          if (cell != null) {
            items.add(new Item(heading, cell));
          }
        });
    return items;
  }
}
