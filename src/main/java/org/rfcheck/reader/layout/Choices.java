package org.rfcheck.reader.layout;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rfcheck.document.Cell;
import org.rfcheck.quantity.Units;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Spelling;

/** What the user's {@code --column} options say that headers mean. */
public final class Choices {
  private record Choice(String typed, String header, Key key, String unit) {}

  private final List<Choice> choices;
  private final Set<Choice> used = new HashSet<>();

  public Choices(List<String> options) {
    this.choices = options.stream().map(Choices::choice).toList();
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
        meaning.length > 1 ? Units.spelt(meaning[1]) : "");
  }

  /** A column under a header, with the key that the user gave it, if any. */
  public Column column(String text, String place) {
    Column column = new Column(text, place);
    choices.stream()
        .filter(choice -> names(choice.header(), column))
        .findFirst()
        .ifPresent(
            choice -> {
              used.add(choice);
              column.choose(choice.key(), choice.unit().isEmpty() ? column.unit() : choice.unit());
            });
    return column;
  }

  private static boolean names(String header, Column column) {
    String typed = Cue.squeezed(Units.plain(header)).replace(":", "");
    return header.equals(column.place())
        || typed.equals(Cue.squeezed(Units.plain(column.text())).replace(":", ""))
        || (Units.in(header).isEmpty()
            && !column.words().isEmpty()
            && Cue.words(header).equals(column.words()));
  }

  /** The options that named no header. */
  public List<String> unused() {
    return choices.stream().filter(choice -> !used.contains(choice)).map(Choice::typed).toList();
  }

  /** Refuses an option that is not of the form HEADER=KEY. */
  public static void validate(String option) {
    choice(option);
  }
}
