package org.rfcheck.input.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Spelling;

/** Says what a header means: by the user's {@code --column}, or else by its words and unit. */
final class Headings {
  private static final Pattern AT =
      Pattern.compile(
          "(?i)(?:\\bat|@|\\() ?(?:[rd] ?= ?)?(\\d+(?:[.,]\\d+)? ?(?:[mc]?m|meters?))\\b");
  private static final Pattern RAISING_UNIT =
      Pattern.compile(
          "(?i)dB.*|.*[VA]/m|.?W/k?g|numeric|linear|" + Units.POWER + "|" + Units.LENGTH);
  private static final Pattern TOLERANCE = Pattern.compile("(.*?)(?:±|\\+/?-).*");

  private record Choice(String typed, String header, Key key, String unit) {}

  private final List<Choice> choices;
  private final Set<Choice> used = new HashSet<>();

  /** The search for a header tries the same cells many times. */
  private final Map<List<String>, Heading> seen = new HashMap<>();

  Headings(List<String> options) {
    this.choices = options.stream().map(Headings::choice).toList();
  }

  static void validate(List<String> options) {
    options.forEach(Headings::choice);
  }

  private static Choice choice(String typed) {
    int sign = typed.lastIndexOf('=');
    if (sign < 1) {
      throw new BadInputException(
          "--column", 0, Excerpt.quoted(typed) + " needs a header and a key, as in \"Pout=power\"");
    }
    String[] meaning = Cell.tidy(typed.substring(sign + 1)).split(" ", 2);
    List<String> known =
        Arrays.stream(Key.values()).filter(key -> key != Key.UNKNOWN).map(Key::word).toList();
    Key key =
        Key.of(meaning[0])
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--column",
                        0,
                        Excerpt.quoted(meaning[0])
                            + " is not a key; "
                            + Spelling.suggestion(meaning[0], known)));
    return new Choice(
        typed,
        Cell.tidy(typed.substring(0, sign)),
        key,
        meaning.length > 1 ? Units.plain(meaning[1]) : "");
  }

  /**
   * Reads a header.
   *
   * @param sample the first figure under it, whose unit stands in for the header's; or empty
   */
  Heading read(String text, String place, String sample) {
    return seen.computeIfAbsent(List.of(text, place, sample), key -> parse(text, place, sample));
  }

  private Heading parse(String text, String place, String sample) {
    if (text.length() > InputLimits.NAME_LENGTH) {
      return new Heading(Excerpt.shortened(text), place, "", Key.UNKNOWN, "", "", false);
    }
    Matcher at = AT.matcher(Units.plain(text));
    String distance = at.find() ? at.group(1) : "";
    String rest = at.replaceAll(" ");
    String unit = Units.in(rest);
    String words = Synonyms.words(Units.without(rest).replaceAll("(?i)\\bin\\W*$", ""));
    Heading heading = new Heading(text, place, words, Key.UNKNOWN, unit, distance, false);
    for (Choice choice : choices) {
      if (names(choice.header(), heading)) {
        used.add(choice);
        return heading.chosenAs(choice.key(), choice.unit().isEmpty() ? unit : choice.unit());
      }
    }
    List<Key> keys = Synonyms.keys(words);
    if (keys.contains(Key.TUNE_UP)) {
      return tuneUp(heading, sample);
    }
    // "Band" over cells such as "2.4 GHz" is still a name, so only a header's unit can change that.
    boolean named = !keys.isEmpty() && keys.get(0).kind() == Key.Kind.NAME;
    String deciding = unit.isEmpty() && !named ? Units.in(sample) : unit;
    Key key =
        keys.stream()
            .filter(each -> each.takes(deciding))
            .findFirst()
            .or(
                () ->
                    keys.stream().filter(each -> each.isInput() && words.length() > 1).findFirst())
            .orElse(Key.UNKNOWN);
    return heading.as(key, unit);
  }

  /** Labs write "Tune-up" over {@code 8±1}, over {@code ±1} and over the maximum alike. */
  private static Heading tuneUp(Heading heading, String sample) {
    Matcher tolerance = TOLERANCE.matcher(sample);
    String unit = heading.unit();
    if (tolerance.matches()) {
      boolean level = unit.matches("(?i)dBm?");
      return Units.hasDigit(tolerance.group(1))
          ? heading.as(Key.POWER, level ? "dBm" : unit)
          : heading.as(Key.TUNE_UP, level ? "dB" : unit);
    }
    String deciding = unit.isEmpty() ? Units.in(sample) : unit;
    boolean power =
        !deciding.isEmpty()
            && Key.POWER.takes(deciding)
            && Synonyms.keys(heading.words()).contains(Key.POWER);
    return heading.as(power ? Key.POWER : Key.TUNE_UP, unit);
  }

  private static boolean names(String header, Heading heading) {
    String typed = Synonyms.squeezed(Units.plain(header)).replace(":", "");
    return header.equals(heading.place())
        || typed.equals(Synonyms.squeezed(Units.plain(heading.text())).replace(":", ""))
        || (Units.in(header).isEmpty()
            && !heading.words().isEmpty()
            && Synonyms.words(header).equals(heading.words()));
  }

  /** Whether figures under a header that is not understood could be an input that matters. */
  static boolean couldRaiseExposure(Heading heading, String sample) {
    String unit = heading.unit().isEmpty() ? Units.in(sample) : heading.unit();
    return !Synonyms.has(heading.words(), "harmless")
        && !unit.matches("(?i)" + Units.DENSITY)
        && (RAISING_UNIT.matcher(unit).matches()
            || sample.contains("±")
            || Synonyms.has(heading.words(), "raising"));
  }

  /** The options that named no header. */
  List<String> unused() {
    return choices.stream().filter(choice -> !used.contains(choice)).map(Choice::typed).toList();
  }
}
