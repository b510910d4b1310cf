package org.rfcheck.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The rows that head a table's columns.
 *
 * @param first an index into the sheet's rows, as is {@code end}, which is the first row after
 */
record Header(int first, int end, SortedMap<Integer, String> texts) {
  private static final int MOST_ROWS = 3;

  /** How far above its figures a header may begin, with captions and numbering between. */
  private static final int REACH = 6;

  /** Every header in a sheet: a page break repeats one, and a second table brings its own. */
  static List<Header> all(List<SheetRow> rows, Headings headings) {
    List<Header> headers = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= rows.size(); i++) {
      if (i == rows.size() || rows.get(i).figures() > 0) {
        best(rows, Math.max(start, i - REACH), i, headings).ifPresent(headers::add);
        start = i + 1;
      }
    }
    return headers;
  }

  /** Of the rows without figures, those that together are best understood. */
  private static Optional<Header> best(List<SheetRow> rows, int from, int to, Headings headings) {
    Header best = null;
    int most = 0;
    for (int first = from; first < to; first++) {
      for (int end = first + 1; end <= Math.min(to, first + MOST_ROWS); end++) {
        if (rows.get(first).distinct().size() > 1) {
          Header header = new Header(first, end, texts(rows.subList(first, end), headings));
          int score = header.score(headings);
          if (score > most) {
            best = header;
            most = score;
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private int score(Headings headings) {
    List<Heading> read =
        texts.entrySet().stream()
            .map(text -> headings.read(text.getValue(), Cell.letters(text.getKey()), ""))
            .toList();
    List<Key> known = read.stream().map(Heading::key).filter(key -> key != Key.UNKNOWN).toList();
    if (known.stream().distinct().count() < 2 || known.stream().noneMatch(Key::isInput)) {
      return 0;
    }
    return known.size() + (int) read.stream().filter(heading -> !heading.unit().isEmpty()).count();
  }

  private static SortedMap<Integer, String> texts(List<SheetRow> rows, Headings headings) {
    SortedMap<Integer, List<Cell>> stacks = new TreeMap<>();
    for (SheetRow row : rows) {
      row.cells()
          .forEach(
              (column, cell) -> stacks.computeIfAbsent(column, c -> new ArrayList<>()).add(cell));
    }
    SortedMap<Integer, String> texts = new TreeMap<>();
    stacks.forEach(
        (column, stack) -> {
          // In CSV, a heading that was merged over several columns stands over the first alone.
          List<Cell> left = stacks.getOrDefault(column - 1, List.of());
          int top = stack.get(0).row();
          if (left.size() > 1 && headings.read(joined(stack), "", "").key() == Key.UNKNOWN) {
            stack.addAll(0, left.stream().filter(cell -> cell.row() < top).toList());
          }
          texts.put(column, joined(stack));
        });
    return texts;
  }

  private static String joined(List<Cell> stack) {
    return stack.stream().map(Cell::shown).distinct().collect(Collectors.joining(" "));
  }
}
