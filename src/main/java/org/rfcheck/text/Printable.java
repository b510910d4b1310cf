package org.rfcheck.text;

import java.util.HexFormat;

/** Keeps users' text from acting on a terminal, and measures how wide it prints. */
public final class Printable {
  private Printable() {}

  /** The text with control characters and direction overrides spelt out. */
  public static String of(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isControl(c)) {
        safe.append(c == '\n' || c == '\t' ? " " : escape(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  public static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || c == 0xFFFE
        || c == 0xFFFF;
  }

  /** A character as JSON and Java escape it. */
  public static String escape(int c) {
    return "\\" + "u" + HexFormat.of().toHexDigits((char) c);
  }

  /** Columns on a terminal: East Asian characters take two, and accents none. */
  public static int width(String text) {
    return text.codePoints().map(Printable::width).sum();
  }

  private static int width(int c) {
    if (c < 0x300) {
      return 1;
    }
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (c >= 0x2E80 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF00 && c <= 0xFF60)
            || c >= 0x1F300;
    return wide ? 2 : 1;
  }
}
