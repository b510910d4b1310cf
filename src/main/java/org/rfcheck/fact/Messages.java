package org.rfcheck.fact;

import java.util.List;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Words;

/** Puts figures into sentences, so that no rule types a figure a second time. */
public final class Messages {
  private Messages() {}

  /** Fills each <code>{}</code> with the next value. A figure brings its unit. */
  public static String say(String template, Object... values) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Object value : values) {
      int at = template.indexOf("{}", from);
      if (at < 0) {
        throw new IllegalArgumentException("say(...) has more values than {} marks");
      }
      text.append(template, from, at).append(words(value));
      from = at + 2;
    }
    if (template.indexOf("{}", from) >= 0) {
      throw new IllegalArgumentException("say(...) has more {} marks than values");
    }
    return text.append(template, from, template.length()).toString();
  }

  /** "one digit", "2 digits". */
  public static String digits(int count) {
    return count == 1 ? "one digit" : count + " digits";
  }

  public static String percent(double ratio) {
    return Figures.percent(ratio);
  }

  private static String words(Object value) {
    if (value instanceof Number number) {
      return Figures.plain(number.doubleValue());
    }
    if (value instanceof Figure figure) {
      return figure.amount();
    }
    return value instanceof List<?> list
        ? Words.list(list.stream().map(Messages::words).toList())
        : value.toString();
  }
}
