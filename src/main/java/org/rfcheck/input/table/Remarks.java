package org.rfcheck.input.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Problem;
import org.rfcheck.text.Words;

/** Collects the mistakes in a table, and the notes on how it was read. */
final class Remarks {
  private static final int MOST_NOTES = 50;

  private final String file;
  private final String sheet;
  private final Set<Problem> problems = new LinkedHashSet<>();
  private final Map<Note, Set<String>> notes = new LinkedHashMap<>();
  private final Map<String, Note> unread = new HashMap<>();

  /** A caution also goes into the device, and from there into its record and exhibit. */
  private record Note(String text, boolean caution) {}

  Remarks(String file, String sheet) {
    this.file = file;
    this.sheet = sheet.isEmpty() ? "" : "sheet " + Excerpt.quoted(sheet) + ", ";
  }

  void refuse(Cell cell, String message) {
    refuse(
        cell.line(), "cell " + cell.name() + ": " + Excerpt.quoted(cell.stored()) + " " + message);
  }

  void refuse(int line, String message) {
    if (problems.size() >= InputLimits.MISTAKES) {
      problems.add(new Problem(file, line, "there are more mistakes; mend these and run again"));
      stopIfRefused();
    }
    problems.add(new Problem(file, line, sheet + message));
  }

  void stopIfRefused() {
    if (!problems.isEmpty()) {
      throw new BadInputException(
          problems.stream().sorted(Comparator.comparingInt(Problem::line)).toList());
    }
  }

  void note(String note) {
    notes.putIfAbsent(new Note(note, false), new LinkedHashSet<>());
  }

  /** A note that is given once, with all the places that it holds for. */
  void note(String place, String note) {
    notes.computeIfAbsent(new Note(note, false), n -> new LinkedHashSet<>()).add(place);
  }

  void caution(String caution) {
    notes.putIfAbsent(new Note(caution, true), new LinkedHashSet<>());
  }

  void caution(String place, String caution) {
    notes.computeIfAbsent(new Note(caution, true), n -> new LinkedHashSet<>()).add(place);
  }

  List<String> notes() {
    return notes.entrySet().stream().map(Remarks::placed).toList();
  }

  /** The cautions as one text that fits a device's {@code notes}; or empty. */
  String cautions() {
    String all =
        notes.entrySet().stream()
            .filter(note -> note.getKey().caution())
            .map(note -> Words.capitalised(placed(note)) + ".")
            .collect(Collectors.joining(" "));
    return all.length() <= InputLimits.LABEL_LENGTH
        ? all
        : all.substring(0, all.lastIndexOf(' ', InputLimits.LABEL_LENGTH - 4)) + " ...";
  }

  private static String placed(Map.Entry<Note, Set<String>> note) {
    String text = (note.getKey().caution() ? "caution: " : "") + note.getKey().text();
    return note.getValue().isEmpty()
        ? text
        : Words.list(List.copyOf(note.getValue())) + ": " + text;
  }

  /** Takes back {@link #unread} for a row that has found a use. */
  void read(String place) {
    notes.remove(unread.get(place));
  }

  /** Tells of a row that gives no transmitter. Past a screenful, only by its number. */
  void unread(SheetRow row) {
    if (notes.size() < MOST_NOTES) {
      String place = "row " + row.number();
      Note note = new Note(place + " is not read: " + Excerpt.quoted(row.text()), false);
      unread.put(place, note);
      notes.putIfAbsent(note, new LinkedHashSet<>());
    } else {
      note("row " + row.number(), "not read");
    }
  }
}
