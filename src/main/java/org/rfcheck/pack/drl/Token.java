package org.rfcheck.pack.drl;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A word, number, quoted text or sign of a DRL file. Comments give no tokens. */
public record Token(Kind kind, String text, int start, int line) {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))");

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

  /** Quoted text without its quotes and escapes; any other token as it stands. */
  public String content() {
    if (kind != Kind.TEXT) {
      return text;
    }
    String quoted = text.substring(1, text.length() - 1);
    return quoted.indexOf('\\') < 0 ? quoted : ESCAPE.matcher(quoted).replaceAll(Token::unescaped);
  }

  private static String unescaped(MatchResult escape) {
    if (escape.group(1) != null) {
      return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
    }
    return Matcher.quoteReplacement(
        "btnfr".contains(escape.group(2)) ? escape.group().translateEscapes() : escape.group(2));
  }
}
