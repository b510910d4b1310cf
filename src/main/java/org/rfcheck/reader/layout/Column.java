package org.rfcheck.reader.layout;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rfcheck.quantity.Units;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;

/** A table's column, or the label of one value. Its key changes as more becomes known of it. */
public final class Column {
  private static final Pattern AT =
      Pattern.compile(
          "(?i)(?:\\bat|@|\\(|\\b[rd] ?=) ?(?:[rd] ?= ?)?\\(?(\\d+(?:[.,]\\d+)? ?(?:[mc]?m|meters?))\\b");

  private final String text;
  private final String place;
  private final String words;
  private final String at;
  private final Set<Cue> cues;
  private String unit;
  private Key key = Key.UNKNOWN;
  private boolean chosen;

  /** Its place is its letter, or the cell of its label. */
  public Column(String typed, String place) {
    this.text = typed.length() > InputLimits.NAME_LENGTH ? Excerpt.shortened(typed) : typed;
    this.place = place;
    Matcher distance = AT.matcher(Units.plain(text));
    this.at = distance.find() ? distance.group(1) : "";
    String rest = distance.replaceAll(" ");
    this.unit = unitOf(rest);
    this.words = Cue.words(Units.without(rest).replaceAll("(?i)\\bin\\W*$", ""));
    this.cues = Cue.of(rest);
  }

  /** The units inside a formula are those of its terms, and not of its result. */
  private static String unitOf(String header) {
    List<String> named = Units.ofHeader(header.replaceFirst("=.*", ""));
    List<String> units = named.isEmpty() ? Units.ofHeader(header) : named;
    if (units.isEmpty()
        || (units.stream().map(Family::of).distinct().count() > 1
            && header.matches("(?i).*([√*·×]|sqrt).*"))) {
      return "";
    }
    String last = units.get(units.size() - 1);
    return Family.of(last) == Family.of(units.get(0)) ? units.get(0) : last;
  }

  /** The same label for another figure. */
  public Column twin(String otherUnit) {
    Column twin = new Column(text, place);
    twin.unit = otherUnit;
    return twin;
  }

  /** A column that the document does not have, for a value that is found elsewhere. */
  public static Column of(Key key, String text) {
    Column column = new Column(text, "");
    column.key = key;
    return column;
  }

  public String text() {
    return text;
  }

  public String place() {
    return place;
  }

  /** Its words in lower case, without the unit. */
  public String words() {
    return words;
  }

  /** The distance in "Field strength at 3 m"; or empty. */
  public String at() {
    return at;
  }

  public String unit() {
    return unit;
  }

  public Key key() {
    return key;
  }

  /** Whether {@code --column} gave its key. */
  public boolean chosen() {
    return chosen;
  }

  public boolean says(Cue... any) {
    for (Cue cue : any) {
      if (cues.contains(cue)) {
        return true;
      }
    }
    return false;
  }

  /** Whether its words say that it is a power of the device. */
  public boolean saysPower() {
    return says(Cue.POWER, Cue.CONDUCTED, Cue.TUNE_UP, Cue.TARGET, Cue.MEASURED, Cue.EIRP, Cue.ERP);
  }

  public void readAs(Key other) {
    key = other;
  }

  public void readAs(Key other, String otherUnit) {
    key = other;
    unit = otherUnit;
  }

  void choose(Key other, String otherUnit) {
    readAs(other, otherUnit);
    chosen = true;
  }

  /** As a note names it. */
  public String described() {
    return (place + (text.isEmpty() ? "" : " " + Excerpt.quoted(text))).strip();
  }

  /** The option that says what it holds. */
  public String option(String meaning) {
    return "--column \"" + (text.isEmpty() ? place : text) + "=" + meaning + "\"";
  }

  /** Whether it is in decibels. */
  public boolean isLevel() {
    return unit.startsWith("dB");
  }
}
