package org.rfcheck.pack.drl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rfcheck.engine.BrokenRulesException;

/**
 * Splits DRL into tokens, and reports the mistakes that prevent this, such as an unclosed quote.
 */
final class DrlScanner {
  private static final String CURLY_QUOTES = "“”„‘’«»";

  private final SourceText source;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private int line = 1;

  private DrlScanner(SourceText source) {
    this.source = source;
    this.text = source.text();
  }

  static List<Token> scan(SourceText source) {
    DrlScanner scanner = new DrlScanner(source);
    while (scanner.at < scanner.text.length()) {
      scanner.next();
    }
    return List.copyOf(scanner.tokens);
  }

  private void next() {
    char c = text.charAt(at);
    if (Character.isWhitespace(c)) {
      skipTo(at + 1);
    } else if (text.startsWith("//", at)) {
      at = endOfLine();
    } else if (text.startsWith("/*", at)) {
      int close = text.indexOf("*/", at + 2);
      if (close < 0) {
        throw slip("this comment never ends; close it with */");
      }
      skipTo(close + 2);
    } else if (c == '"' || c == '\'') {
      add(Token.Kind.TEXT, endOfQuote(c));
    } else if (isDigit(at) || (c == '.' && isDigit(at + 1))) {
      add(Token.Kind.NUMBER, endOfNumber());
    } else if (Character.isJavaIdentifierStart(c)) {
      add(Token.Kind.WORD, endOfWord());
    } else {
      requirePlainSign(c);
      add(Token.Kind.SIGN, at + 1);
    }
  }

  private void requirePlainSign(char c) {
    if (CURLY_QUOTES.indexOf(c) >= 0) {
      throw curlyQuotesSlip();
    }
    if (c == '#') {
      throw slip("a comment starts with // here, not with #");
    }
    if (c > '~' || c < ' ') {
      String plain =
          Map.of('≤', "<=", '≥', ">=", '≠', "!=", '×', "*", '·', "*", '−', "-", '–', "-").get(c);
      throw slip(
          "`"
              + c
              + "` can stand only in quotes or in a comment"
              + (plain == null ? "; remove it" : "; type " + plain));
    }
  }

  private int endOfQuote(char quote) {
    int end = endOfLine();
    int i = at + 1;
    while (i < end && text.charAt(i) != quote) {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    if (i < end) {
      return i + 1;
    }
    if (text.substring(text.lastIndexOf('\n', at) + 1, end)
        .chars()
        .anyMatch(c -> CURLY_QUOTES.indexOf(c) >= 0)) {
      throw curlyQuotesSlip();
    }
    throw slip("a quote on this line is never closed; add the missing " + quote);
  }

  private int endOfNumber() {
    int end = at;
    while (end < text.length()) {
      char c = text.charAt(end);
      boolean exponentSign = (c == '-' || c == '+') && "eE".indexOf(text.charAt(end - 1)) >= 0;
      if (!Character.isLetterOrDigit(c) && c != '.' && c != '_' && !exponentSign) {
        break;
      }
      end++;
    }
    return end;
  }

  private int endOfWord() {
    int end = at + 1;
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private int endOfLine() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private boolean isDigit(int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  private void add(Token.Kind kind, int end) {
    tokens.add(new Token(kind, text.substring(at, end), at, line));
    at = end;
  }

  private void skipTo(int end) {
    for (; at < end; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }

  private BrokenRulesException curlyQuotesSlip() {
    return slip(
        "curly quotes, as a word processor types them; replace them with straight ones (\")");
  }

  private BrokenRulesException slip(String message) {
    return new BrokenRulesException(source.problem(line, message));
  }
}
