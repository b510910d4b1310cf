package org.rfcheck.input.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.rfcheck.text.Excerpt;

/** Judges the rows under a header that give no transmitter, but may not be skipped. */
final class OddRows {
  private static final Set<Key> NAMES = Set.of(Key.ID, Key.RADIO, Key.MODE, Key.BAND);
  private static final Pattern QUERY = Pattern.compile("[?？…]|\\.{3}");

  /** A cell of more words is a sentence, and no name. */
  private static final int NAME_WORDS = 4;

  private OddRows() {}

  /** Refuses a unit that is not the header's, since the rows below it would be misread. */
  static void refuseUnits(List<Item> row, Headings headings, Remarks remarks) {
    for (Item item : row) {
      String text = item.cell().stored();
      String unit = Units.in(text);
      Heading heading = item.heading();
      if (item.key().isInput()
          && !unit.isEmpty()
          && (Units.isUnit(text)
              || (!Units.hasDigit(text) && headings.read(text, "", "").key().isInput()))
          && (!unit.equalsIgnoreCase(heading.unit()) || Units.isSpectral(text))) {
        remarks.refuse(
            item.cell(),
            "is another unit than that of "
                + Excerpt.quoted(heading.text())
                + ", and the rows below could be in either; repeat the whole header here, or remove it and write each figure with its unit");
      }
    }
  }

  /**
   * Refuses a transmitter whose figures are still to come, since the device could pass without it.
   */
  static void refuseUnfinished(SheetRow row, List<Item> items, Remarks remarks) {
    List<Cell> inputs =
        items.stream().filter(item -> item.key().isInput()).map(Item::cell).toList();
    long names =
        items.stream()
            .filter(item -> NAMES.contains(item.key()))
            .map(Item::cell)
            .distinct()
            .filter(cell -> isShort(cell) && !cell.isNothing() && !Units.isUnit(cell.stored()))
            .count();
    boolean result =
        items.stream()
            .anyMatch(item -> item.key().kind() == Key.Kind.CLAIM && item.cell().isFigure());
    boolean begun =
        names > 0
            && inputs.stream()
                .anyMatch(
                    cell -> !cell.isNothing() && isShort(cell) && !Units.isUnit(cell.stored()));
    boolean named = !result && !isRemark(row) && (begun || (names > 1 && inputs.isEmpty()));
    if (row.distinct().size() > 1 && (named || inputs.stream().anyMatch(OddRows::isPending))) {
      remarks.refuse(
          row.line(),
          "row "
              + row.number()
              + ": "
              + Excerpt.quoted(row.text())
              + " could be a caption, or a transmitter without its figures; fill them in, or remove the row, or put a caption in one cell");
    }
  }

  private static boolean isRemark(SheetRow row) {
    String first = row.distinct().get(0).shown();
    return isTotal(row) || first.endsWith(":") || Synonyms.has(Synonyms.words(first), "remark");
  }

  static boolean isTotal(SheetRow row) {
    return row.distinct().stream()
        .anyMatch(cell -> Synonyms.has(Synonyms.words(cell.shown()), "total"));
  }

  private static boolean isPending(Cell cell) {
    return isShort(cell)
        && (QUERY.matcher(cell.stored()).find()
            || Synonyms.has(Synonyms.words(cell.stored()), "pending"));
  }

  private static boolean isShort(Cell cell) {
    return cell.stored().split(" ", -1).length <= NAME_WORDS;
  }
}
