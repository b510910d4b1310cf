package org.rfcheck.reader.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Fills the blanks that merged cells leave in CSV from the entry before. A duty cycle, a loss or a
 * row's only power is never filled in: it may have been left out, and would flatter the device.
 */
public final class Blanks {
  private Blanks() {}

  public static List<Entry> filled(List<Entry> entries, Remarks remarks) {
    List<Entry> filled = new ArrayList<>();
    Entry above = null;
    for (Entry entry : entries) {
      boolean follows = above != null && above.section().equals(entry.section());
      above = above != null && follows ? fill(entry, above, remarks) : entry;
      filled.add(above);
    }
    return filled;
  }

  private static Entry fill(Entry entry, Entry above, Remarks remarks) {
    Set<Column> given = entry.items().stream().map(Item::column).collect(Collectors.toSet());
    boolean sameRadio = continues(entry, above, Key.RADIO);
    boolean sameBand = sameRadio && continues(entry, above, Key.BAND);
    List<Item> taken =
        above.items().stream()
            .filter(item -> !given.contains(item.column()))
            .filter(item -> isRepeated(item, entry, sameRadio, sameBand))
            .toList();
    for (Item item : taken) {
      remarks.note(entry.place(), "a blank " + item.key().word() + " is read as the one before it");
    }
    return entry.with(taken);
  }

  private static boolean isRepeated(Item item, Entry entry, boolean sameRadio, boolean sameBand) {
    Key key = item.key();
    boolean blank = !entry.has(key);
    return switch (key) {
      case RADIO, DISTANCE -> blank;
      case POSITION -> true;
      case BAND -> sameRadio && blank;
      case MODE, ANTENNA, FREQUENCY, TUNE_UP, GROUND_REFLECTION, CORRELATED -> sameBand && blank;
      case GAIN -> sameBand && blank && entry.has(Key.POWER);
      case POWER, EIRP, ERP -> sameBand && !blank && item.isTunedUp();
      case MEASURED_AT ->
          entry.has(Key.FIELD_STRENGTH) || entry.has(Key.MEASURED_E) || entry.has(Key.MEASURED_H);
      default -> false;
    };
  }

  private static boolean continues(Entry entry, Entry above, Key key) {
    return entry.items().stream().noneMatch(item -> item.key() == key)
        || Cue.squeezed(entry.name(key)).equals(Cue.squeezed(above.name(key)));
  }
}
