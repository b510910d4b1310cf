package org.rfcheck.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Message;

/** A line of plain words above a file's first device. */
final class Title {
  private static final Pattern WORDS = Pattern.compile("\\p{L}[^:：=#{}\\[\\]\"\\n]{0,200}+");
  private static final Pattern ABOVE_KEYS =
      Pattern.compile("\\s*+([^\\n]++)\\n\\s*+(?:\\{|[\\w$]++:)");

  private Title() {}

  /** A line that begins with a key has lost its colon, and is no title. */
  static boolean is(String line) {
    return WORDS.matcher(line).matches() && Keys.DEVICE.find(line.split("\\W", 2)[0]) == null;
  }

  /** The title that a text begins with, or empty. */
  static String above(String text) {
    Matcher first = ABOVE_KEYS.matcher(text);
    return first.lookingAt() && is(first.group(1)) ? first.group(1) : "";
  }

  static DeviceEntry noted(DeviceEntry entry, String title) {
    return entry.noting(
        Message.of(Excerpt.quoted(title) + " is taken for a title, and is not read"));
  }
}
