package org.rfcheck.reader.layout;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Place;
import org.rfcheck.document.SheetRow;
import org.rfcheck.quantity.Units;
import org.rfcheck.text.Excerpt;

/** Judges the rows under a header that give no transmitter, but may not be skipped. */
public final class OddRows {
  private static final Set<Key> NAMES = Set.of(Key.ID, Key.RADIO, Key.MODE, Key.BAND);
  private static final Pattern PENDING =
      Pattern.compile(
          "(?i).*(?:[?？…]|\\.{3}|\\b(?:tb[dcam]|to ?do|to be|pending|unknown|open|missing|x{1,3})\\b|待定).*");
  private static final Pattern REMARK =
      Pattern.compile(
          "(?i).*(?:\\b(?:notes?|remarks?|comment|result|conclusion|verdict|limit|where)\\b.*|备注.*|:)");
  private static final Pattern LIMITS =
      Pattern.compile("(?i)(?:\\S+ ){0,2}(?:limits?|margin|reference levels?)(?: ?\\(.*\\))?:?");
  private static final Pattern DITTO = Pattern.compile("(?i)[\"“”″〃]{1,2}|''|ditto");
  private static final Pattern UNSPLIT = Pattern.compile("(?:[;,|] ?-?\\d[^;,|]{0,20}+){3}");

  /** A cell of more words is a sentence, and no name. */
  private static final int NAME_WORDS = 4;

  private OddRows() {}

  public static boolean isTransmitter(Entry entry) {
    if (isLimit(entry)) {
      return false;
    }
    boolean wide = entry.items().stream().map(Item::cell).distinct().count() > 2;
    return entry.items().stream()
        .anyMatch(
            item ->
                (item.key() == Key.FREQUENCY
                        || item.key() == Key.GAIN
                        || item.key().isMeasured()
                        || item.key().kind() == Key.Kind.EMISSION)
                    && (item.cell().isFigure()
                        || (wide
                            && item.column()
                                .place()
                                .equals(Place.letters(item.cell().place().column()))
                            && isShort(item.cell())
                            && Units.hasDigit(item.cell().stored()))));
  }

  /** Under the readings of a probe, a row may give their limits. */
  private static boolean isLimit(Entry entry) {
    return !entry.hasPower()
        && entry.items().stream().anyMatch(item -> item.key().isMeasured())
        && LIMITS.matcher(entry.items().get(0).cell().stored()).matches();
  }

  /** A total of measured fields is a field too, and counts as one. */
  public static boolean isTotal(Entry entry) {
    return (entry.hasPower() || !(entry.has(Key.MEASURED_E) || entry.has(Key.MEASURED_H)))
        && entry.items().stream()
            .anyMatch(
                item ->
                    !item.cell().isFigure()
                        && !item.cell().stored().matches("(?i)yes|no")
                        && Cue.of(Excerpt.shortened(item.cell().shown())).contains(Cue.SUM));
  }

  /** Refuses what would make a transmitter's row read wrongly. */
  public static void vetTransmitter(Entry entry, Remarks remarks) {
    for (Item item : entry.items()) {
      if (item.key().kind() == Key.Kind.NAME && DITTO.matcher(item.cell().stored()).matches()) {
        remarks.refuse(item.cell(), "could be a name, or mean the one above; write the name out");
      }
      // Left of the first header there may be row numbers. Elsewhere the row may have slipped.
      if (item.key() == Key.UNKNOWN
          && item.column().text().isEmpty()
          && item.cell().isFigure()
          && !item.equals(entry.items().get(0))) {
        remarks.refuse(
            item.cell(),
            "has no header; if a decimal comma has split a cell of this row, put it in quotes; else add a header, or "
                + item.column().option("ignore"));
      }
    }
  }

  /** No row is dropped in silence, since the device could pass without it. */
  public static void vet(Entry entry, Remarks remarks) {
    entry.items().forEach(item -> refuseUnit(item, remarks));
    List<Cell> cells = entry.items().stream().map(Item::cell).distinct().toList();
    String text =
        Excerpt.quoted(cells.stream().map(Cell::shown).collect(Collectors.joining(" | ")));
    List<Cell> inputs =
        entry.items().stream().filter(item -> item.key().isInput()).map(Item::cell).toList();
    long names =
        entry.items().stream()
            .filter(item -> NAMES.contains(item.key()))
            .map(Item::cell)
            .distinct()
            .filter(OddRows::isName)
            .count();
    boolean result =
        entry.items().stream()
            .anyMatch(item -> item.key().kind() == Key.Kind.CLAIM && item.cell().isFigure());
    boolean named = names > 0 && !isTotal(entry) && !REMARK.matcher(cells.get(0).shown()).matches();
    boolean begun =
        named
            && !result
            && (inputs.stream().anyMatch(OddRows::isName) || (names > 1 && inputs.isEmpty()));
    if (begun
        || inputs.stream()
            .anyMatch(cell -> isShort(cell) && PENDING.matcher(cell.stored()).matches())) {
      remarks.refuse(
          entry.start(),
          entry.place()
              + ": "
              + text
              + " could be a caption, or a transmitter without its figures; fill them in, or remove the row, or put a caption in one cell");
    } else if (named && inputs.stream().anyMatch(Cell::isNothing)) {
      remarks.unsettle(
          entry.place(),
          text
              + " names a radio and gives no power; fill in its figures, or remove the row if it never sends");
    } else if (!result) {
      remarks.note("", entry.place() + " is not read: " + text);
    }
  }

  /** Tells of a sheet's line of text that holds a digit, and gave no value. */
  public static void vetText(SheetRow row, Remarks remarks) {
    if (row.distinct().size() == 1
        && UNSPLIT.matcher(row.text()).find()
        && row.text().split(" ", -1).length < 6) {
      remarks.refuse(
          row.distinct().get(0),
          "looks like a whole row in one cell; part it as the other rows are");
    } else if (Units.hasDigit(row.text())) {
      remarks.note(row.place().ofRow(), "not read as a transmitter");
    }
  }

  /** Refuses a unit that is not the header's, since the rows below it would be misread. */
  private static void refuseUnit(Item item, Remarks remarks) {
    String text = item.cell().stored();
    String unit = Units.in(text);
    if (item.key().isInput()
        && !unit.isEmpty()
        && !Units.hasDigit(text)
        && isShort(item.cell())
        && (!unit.equalsIgnoreCase(item.column().unit()) || Units.isSpectral(text))) {
      remarks.refuse(
          item.cell(),
          "is another unit than that of "
              + Excerpt.quoted(item.column().text())
              + ", and the rows below could be in either; repeat the whole header here, or remove it and write each figure with its unit");
    }
  }

  private static boolean isName(Cell cell) {
    return isShort(cell) && !cell.isNothing() && !Units.isUnit(cell.stored());
  }

  private static boolean isShort(Cell cell) {
    return cell.stored().split(" ", -1).length <= NAME_WORDS;
  }
}
