package org.rfcheck.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Builds English phrases for messages: plurals, lists, capitals and full stops. */
public final class Words {
  private Words() {}

  /** How files and records spell a constant: {@code NOT_MET} is {@code not-met}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static List<String> all(Enum<?>[] constants) {
    return Arrays.stream(constants).map(Words::of).toList();
  }

  /** "1 rule", "2 rules". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The text with a capital first letter. */
  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The text with a full stop at its end. */
  public static String ended(String text) {
    return text.endsWith(".") ? text : text + ".";
  }

  /** "a", "a and b", "a, b and c"; a long list is cut short with a count of the rest. */
  public static String list(List<String> items) {
    int most = 6;
    if (items.size() > most) {
      return String.join(", ", items.subList(0, most - 1))
          + " and "
          + (items.size() - most + 1)
          + " more";
    }
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
