package org.rfcheck.view;

import org.rfcheck.result.Verdict;
import org.rfcheck.text.Printable;

/** How a piece of text is coloured on a terminal. */
public enum Style {
  PLAIN(""),
  STRONG("1"),
  FAINT("2"),
  GOOD("1;32"),
  WARNING("1;33"),
  BAD("1;31");

  private final String code;

  Style(String code) {
    this.code = code;
  }

  public static Style of(Verdict verdict) {
    return switch (verdict) {
      case NOT_COMPLIANT -> BAD;
      case UNDETERMINED -> WARNING;
      case EXEMPT, COMPLIANT -> GOOD;
    };
  }

  public Span on(String text) {
    return new Span(Printable.of(text), this);
  }

  /** Text that is safe to print, with its style. */
  public record Span(String text, Style style) {
    String render(boolean colour) {
      return colour && style != PLAIN && !text.isEmpty()
          ? "\u001b[" + style.code + "m" + text + "\u001b[0m"
          : text;
    }
  }
}
