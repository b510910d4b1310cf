package org.rfcheck.text;

/** A user's text as a message quotes it. */
public final class Excerpt {
  private static final int LENGTH = 60;

  private Excerpt() {}

  /** The text in quotes, cut short if it is long. */
  public static String quoted(String text) {
    return "'" + shortened(text) + "'";
  }

  public static String shortened(String text) {
    if (text.length() <= LENGTH) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(LENGTH - 1)) ? LENGTH - 1 : LENGTH;
    return text.substring(0, end) + "...";
  }
}
