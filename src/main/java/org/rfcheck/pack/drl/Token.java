package org.rfcheck.pack.drl;

/** A word, number, quoted text or sign of a DRL file. Comments leave none. */
public record Token(Kind kind, String text, int start, int line) {
  /** What a token is. */
  public enum Kind {
    WORD,
    NUMBER,
    TEXT,
    SIGN
  }

  public boolean is(String other) {
    return text.equals(other);
  }

  public int end() {
    return start + text.length();
  }

  /** Quoted text without its quotes; any other token as it stands. */
  public String content() {
    return kind == Kind.TEXT
        ? text.substring(1, text.length() - 1).replaceAll("\\\\(.)", "$1")
        : text;
  }
}
