package org.rfcheck.reader.prose;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rfcheck.document.Cell;
import org.rfcheck.document.SheetRow;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.RadioName;

/**
 * A value outside the tables, with the words before it as its label.
 *
 * @param before the figure that it restates in another unit, or that it is the bound of
 * @param equation the arithmetic that it is the result of
 */
public record Mention(
    Item item,
    Form form,
    SheetRow row,
    RadioName radio,
    @Nullable Item before,
    @Nullable Equation equation) {

  private static final Pattern PERSON =
      Pattern.compile("(?i)\\b(?:users?|body|persons?|people|human|operators?|bystanders?)\\b");
  private static final Pattern OTHER_DISTANCE =
      Pattern.compile(
          "(?i)\\b(?:between (?:the |two )*antennas|antenna to antenna|other|pacemakers?|link|range|site|chamber|within|up to|metal)\\b");

  /** How it stands in its text. */
  public enum Form {
    /** After a label and a colon or an equals sign, or in a cell beside its label. */
    LABELLED,
    IN_SENTENCE,
    /** In the left side of an equation. */
    OPERAND,
    /** In a sentence that states the law, and says nothing of the device. */
    QUOTED
  }

  public Column column() {
    return item.column();
  }

  public Cell cell() {
    return item.cell();
  }

  public Key key() {
    return item.key();
  }

  /** Whether it is the figure before it in another unit. */
  public boolean restates() {
    return before != null && before.column().text().equals(column().text());
  }

  /** Whether it is a length that its text gives as the distance to a person. */
  public boolean isSeparation() {
    String label = column().words();
    boolean named =
        column().says(Cue.DISTANCE)
            && (form != Form.IN_SENTENCE
                || label.matches(
                    ".*\\b(?:separat|calculat|evaluat|predict|min|safe|density).*|distance")
                || PERSON.matcher(row.text()).find()
                || row.text().matches("(?is).*separation.*"));
    return key() == Key.DISTANCE
        && (column().chosen()
            || ((named || PERSON.matcher(label).find())
                && !OTHER_DISTANCE.matcher(label + " " + following()).find()));
  }

  private String following() {
    String text =
        row.distinct().stream()
            .filter(whole -> whole.place().equals(cell().place()))
            .map(Cell::shown)
            .findFirst()
            .orElse("");
    int from = Math.min(text.length(), cell().offset() + cell().shown().length());
    return text.substring(from, Math.min(text.length(), from + 40))
        .replaceFirst("(?i)[.,;].*|\\b(?:user|body|person).*", "");
  }

  /** Whether it has a cell to itself, beside its label's. */
  boolean isApart() {
    return row().distinct().size() > 1 && cell().offset() == 0;
  }
}
