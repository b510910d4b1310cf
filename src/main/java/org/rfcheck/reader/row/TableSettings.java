package org.rfcheck.reader.row;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.BodyPart;
import org.rfcheck.quantity.BadQuantityException;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.reader.layout.Choices;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;
import org.rfcheck.text.Words;

/**
 * What the user says about tables and reports, beyond what they say themselves.
 *
 * @param sheet the name of a workbook's sheet
 * @param columns each as {@code Header=key}
 * @param given the distance, frequency, gain, exposure and body part as typed, for rows that have
 *     none
 */
public record TableSettings(
    @Nullable String sheet, List<String> columns, Map<Key, String> given, Sending sending) {
  public static final TableSettings NONE =
      new TableSettings(null, List.of(), Map.of(), Sending.NOT_SAID);

  private static final Pattern GENERAL =
      Pattern.compile("(?:(?:general|population|public|uncontrolled|exposure|environment) ?)+");
  private static final Pattern OCCUPATIONAL =
      Pattern.compile("(?:(?:occupational|controlled|exposure|environment) ?)+");
  private static final List<String> BODY_PARTS = Words.all(BodyPart.values());

  /** Whether the radios send at the same time. */
  public enum Sending {
    NOT_SAID,
    TOGETHER,
    ONE_AT_A_TIME
  }

  public TableSettings {
    columns = List.copyOf(columns);
    given = Map.copyOf(given);
  }

  /** Whether the user has said nothing. */
  public boolean isEmpty() {
    return sheet == null && columns.isEmpty() && given.isEmpty() && sending == Sending.NOT_SAID;
  }

  /** The option that gives a key. */
  public static Message option(Key key) {
    return Message.of(Kind.OPTION, Words.of(key));
  }

  /** "general" or "occupational", from the ways in which the law and labs say them. */
  public static Optional<String> exposure(String text) {
    String words = Cue.words(Excerpt.shortened(text));
    if (GENERAL.matcher(words).matches()) {
      return Optional.of("general");
    }
    return OCCUPATIONAL.matcher(words).matches() ? Optional.of("occupational") : Optional.empty();
  }

  /** Refuses an option that no table could make sense of. */
  public void validate() {
    columns.forEach(Choices::validate);
    new TreeMap<>(given)
        .forEach(
            (key, text) ->
                fault(key, text)
                    .ifPresent(
                        fault -> {
                          throw new BadInputException(
                              option(key).text(), 0, Excerpt.quoted(text) + " " + fault);
                        }));
  }

  private static Optional<String> fault(Key key, String text) {
    if (key == Key.EXPOSURE) {
      return exposure(text).isEmpty()
          ? Optional.of("is not known; write general or occupational")
          : Optional.empty();
    }
    if (key == Key.BODY_PART) {
      return BODY_PARTS.contains(text.toLowerCase(Locale.ROOT))
          ? Optional.empty()
          : Optional.of("is not known; write one of " + String.join(", ", BODY_PARTS));
    }
    try {
      Quantities.value(key, QuantityParser.PLAIN, text);
      return Optional.empty();
    } catch (BadQuantityException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
