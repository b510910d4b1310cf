package org.rfcheck.quantity;

import java.text.Normalizer;

/**
 * Replaces each of the many characters that labs use for a sign, such as minus or micro, with one
 * standard character.
 */
final class SignNormaliser {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String PLAIN_FORMS = "0123456789+-";

  private SignNormaliser() {}

  static String plain(String typed) {
    StringBuilder plain = new StringBuilder(typed.length());
    boolean raised = false;
    for (int i = 0; i < typed.length(); i++) {
      char c = typed.charAt(i);
      int superscript = c < 0x80 ? -1 : SUPERSCRIPTS.indexOf(c);
      if (superscript >= 0) {
        // The caret keeps 10² from reading as 102.
        plain.append(raised ? "" : "^").append(PLAIN_FORMS.charAt(superscript));
      } else if (isFullWidthOrSquared(c)) {
        String expanded = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC);
        expanded.chars().forEach(part -> plain.append(plainSign((char) part)));
      } else {
        plain.append(plainSign(c));
      }
      raised = superscript >= 0;
    }
    return plain
        .toString()
        .replace("+/-", "±")
        .replace("+-", "±")
        .replace("<=", "<")
        .replace(">=", ">")
        .strip();
  }

  /** The forms of East Asian keyboards, such as ２ and ㎒. */
  private static boolean isFullWidthOrSquared(char c) {
    return (c >= 0xFF01 && c <= 0xFF5E) || (c >= 0x3380 && c <= 0x33DF);
  }

  private static char plainSign(char c) {
    return switch (c) {
      case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013', '\u2014', '\u2015' -> '-';
      case '\u00B5', '\u03BC', '\u039C' -> 'u';
      case '\u301C', '\u223C' -> '~';
      case '≤', '≦', '⩽' -> '<';
      case '≥', '≧', '⩾' -> '>';
      case '×' -> 'x';
      default -> Character.isWhitespace(c) || Character.isSpaceChar(c) ? ' ' : c;
    };
  }
}
