package org.rfcheck.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Message;

/** A line of plain words above a file's first device. */
final class TitleLine {
  private static final Pattern WORDS = Pattern.compile("\\p{L}[^:：=#{}\\[\\]\"\\n]{0,200}+");
  private static final Pattern ABOVE_KEYS =
      Pattern.compile("\\s*+([^\\n]++)\\n\\s*+(?:\\{|[\\w$]++:)");

  private TitleLine() {}

  /** A line that begins with a device key is not a title, but a key whose colon is missing. */
  static boolean isTitle(String line) {
    return WORDS.matcher(line).matches() && Keys.DEVICE.find(line.split("\\W", 2)[0]) == null;
  }

  /** The title that a text begins with, or empty. */
  static String atStartOf(String text) {
    Matcher first = ABOVE_KEYS.matcher(text);
    return first.lookingAt() && isTitle(first.group(1)) ? first.group(1) : "";
  }

  static DeviceEntry withSkippedNote(DeviceEntry entry, String title) {
    return entry.withNote(
        Message.of(Excerpt.quoted(title) + " is taken for a title, and is not read"));
  }
}
