package org.rfcheck.reader.layout;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Place;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;
import org.rfcheck.text.Problem;
import org.rfcheck.text.Words;

/**
 * Collects the mistakes in a document, and the notes on how it was read. A mistake in a sheet stops
 * the reading, since its owner can mend it. One in a report keeps the device from passing.
 */
public final class Remarks {
  private final String file;
  private final boolean strict;
  private final Map<String, ColumnRole> columns = new LinkedHashMap<>();
  private final Set<Problem> problems = new LinkedHashSet<>();
  private final Map<Note, Set<String>> notes = new LinkedHashMap<>();

  /**
   * A header as {@code --column} names it, and what it was read as; that is empty if it gave
   * nothing.
   */
  public record ColumnRole(String header, String role) {}

  /** All but a plain note also go into the device, and from there into its record and exhibit. */
  private enum Weight {
    PLAIN,
    CAUTION,
    UNSETTLED
  }

  private record Note(Message text, Weight weight) {}

  public Remarks(String file, boolean strict) {
    this.file = file;
    this.strict = strict;
  }

  /** Notes what a column was read as. */
  public void column(Column column, String role) {
    String header = column.text().isEmpty() ? column.place() : column.text();
    columns.putIfAbsent(header, new ColumnRole(header, role));
  }

  public List<ColumnRole> columns() {
    return List.copyOf(columns.values());
  }

  /** For a trial, or for a row that may turn out not to count. */
  public Remarks draft() {
    return new Remarks(file, strict);
  }

  public void addAll(Remarks draft) {
    draft.problems.forEach(this::add);
    draft.columns.forEach(columns::putIfAbsent);
    draft.notes.forEach(
        (note, places) -> notes.computeIfAbsent(note, n -> new LinkedHashSet<>()).addAll(places));
  }

  public void refuse(Cell cell, String message) {
    refuse(cell, Message.of(message));
  }

  public void refuse(Cell cell, Message message) {
    String where = (strict ? "cell " : "") + cell.place().brief();
    refuse(
        cell.place(), Message.of(where + ": " + Excerpt.quoted(cell.stored()) + " ").and(message));
  }

  public void refuse(Place place, String message) {
    refuse(place, Message.of(message));
  }

  public void refuse(Place place, Message message) {
    if (strict) {
      String sheet = place.sheet().isEmpty() ? "" : "sheet " + Excerpt.quoted(place.sheet()) + ", ";
      add(new Problem(file, place.fileLine(), Message.of(sheet).and(message), ""));
    } else {
      unsettle("", message);
    }
  }

  private void add(Problem problem) {
    if (problems.size() >= InputLimits.MISTAKES) {
      problems.add(
          new Problem(file, problem.line(), "there are more mistakes; mend these and run again"));
      stopIfRefused();
    }
    problems.add(problem);
  }

  public void stopIfRefused() {
    if (!problems.isEmpty()) {
      throw new BadInputException(
          problems.stream().sorted(Comparator.comparingInt(Problem::line)).toList());
    }
  }

  /** A note is given once, with all the places that it holds for. The place may be empty. */
  public void note(String place, String text) {
    note(place, Message.of(text));
  }

  public void note(String place, Message text) {
    add(place, new Note(text, Weight.PLAIN));
  }

  public void caution(String place, String text) {
    caution(place, Message.of(text));
  }

  public void caution(String place, Message text) {
    add(place, new Note(text, Weight.CAUTION));
  }

  /** What no pass may rest on, with the way to settle it. */
  public void unsettle(String place, String text) {
    unsettle(place, Message.of(text));
  }

  public void unsettle(String place, Message text) {
    add(place, new Note(text, Weight.UNSETTLED));
  }

  private void add(String place, Note note) {
    Set<String> places = notes.computeIfAbsent(note, n -> new LinkedHashSet<>());
    if (!place.isEmpty()) {
      places.add(place);
    }
  }

  public List<Message> notes() {
    return notes.entrySet().stream()
        .filter(note -> note.getKey().weight() != Weight.UNSETTLED)
        .map(Remarks::placed)
        .toList();
  }

  /** The cautions as one text that fits a device's {@code notes}; or empty. */
  public String cautions() {
    return all(Weight.CAUTION);
  }

  /** Likewise for its {@code unsettled}. */
  public String unsettled() {
    return all(Weight.UNSETTLED);
  }

  /** The options that the unsettled notes name. */
  public List<String> settlingOptions() {
    return notes.keySet().stream()
        .filter(note -> note.weight() == Weight.UNSETTLED)
        .flatMap(note -> note.text().values(Kind.OPTION).stream())
        .toList();
  }

  private String all(Weight weight) {
    String all =
        notes.entrySet().stream()
            .filter(note -> note.getKey().weight() == weight)
            .map(note -> Words.capitalised(placed(note).text()) + ".")
            .collect(Collectors.joining(" "));
    return all.length() <= InputLimits.LABEL_LENGTH
        ? all
        : all.substring(0, all.lastIndexOf(' ', InputLimits.LABEL_LENGTH - 4)) + " ...";
  }

  private static Message placed(Map.Entry<Note, Set<String>> note) {
    String places = Words.list(List.copyOf(note.getValue()));
    return Message.of(places.isEmpty() ? "" : places + ": ")
        .and(note.getKey().weight() == Weight.CAUTION ? Message.caution() : Message.NONE)
        .and(note.getKey().text());
  }
}
