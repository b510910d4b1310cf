package org.rfcheck.pack.drl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.text.Spelling;

/**
 * Finds each rule's name, annotations, {@code when}, {@code then} and {@code end}. Drools would
 * report a mistake in these on a distant line, or read two rules as one.
 */
final class DrlOutline {
  private static final String OPENING_BRACKETS = "([{";
  private static final String CLOSING_BRACKETS = ")]}";
  private static final Set<String> TOP_LEVEL_KEYWORDS =
      Set.of("package", "import", "function", "declare", "global", "query", "dialect");

  private static final Set<String> ANNOTATIONS = Set.of("stage", "clause", "evidence");

  /** These attributes would make a result depend on the clock, or keep a rule from ever firing. */
  private static final Set<String> CLOCK_AND_AGENDA_KEYWORDS =
      Set.of("date", "timer", "duration", "calendars", "agenda", "ruleflow");

  private final SourceText source;
  private final List<Token> tokens;
  private int at;

  private DrlOutline(SourceText source, List<Token> tokens) {
    this.source = source;
    this.tokens = tokens;
  }

  static List<RuleText> rules(SourceText source, List<Token> tokens) {
    DrlOutline outline = new DrlOutline(source, tokens);
    List<RuleText> rules = new ArrayList<>();
    while (outline.at < tokens.size()) {
      if (tokens.get(outline.at).is("rule")) {
        rules.add(outline.rule());
      } else {
        outline.skipNonRule();
      }
    }
    rules.forEach(rule -> outline.checkParent(rule, rules));
    return List.copyOf(rules);
  }

  private void checkParent(RuleText rule, List<RuleText> rules) {
    Token parent = rule.tokens().get(3);
    if (rule.tokens().get(2).is("extends")
        && rules.stream().noneMatch(other -> other.name().equals(parent.content()))) {
      throw slip(
          parent,
          "there is no rule "
              + parent.text()
              + " in this file, and a rule can extend only one of its own file; copy its conditions instead");
    }
  }

  private void skipNonRule() {
    Token first = tokens.get(at);
    refuseClockAndAgenda(first);
    if (!TOP_LEVEL_KEYWORDS.contains(first.text()) && !first.is(";")) {
      throw slip(
          first,
          "`"
              + first.text()
              + "` stands outside any rule; a rule starts with rule \"its name\", and a comment with //");
    }
    int from = at++;
    if (first.is("declare") || first.is("query")) {
      at = indexOfClosing("end", first) + 1;
    } else if (first.is("function")) {
      skipFunction();
    } else if (!first.is(";")) {
      int names = first.is("global") ? 2 : 1;
      if (first.is("import") && at < tokens.size()) {
        names +=
            Map.of("static", 1, "function", 1, "accumulate", 2)
                .getOrDefault(tokens.get(at).text(), 0);
      }
      IntStream.range(0, names).forEach(name -> skipName());
    }
    checkBrackets(from, at);
  }

  /**
   * Skips up to the brace that closes the function's body, and no further: Drools would take an
   * attribute after it as a setting for every rule.
   */
  private void skipFunction() {
    int depth = 0;
    while (at < tokens.size() && !startsRule(at)) {
      Token token = tokens.get(at++);
      depth += token.is("{") ? 1 : 0;
      if (token.is("}") && --depth == 0) {
        return;
      }
    }
  }

  /** Skips one name, such as {@code java.util.*} or {@code List<String>}. */
  private void skipName() {
    int from = at;
    while (at < tokens.size()
        && !tokens.get(at).is(";")
        && !startsRule(at)
        && (at == from
            || tokens.get(at).kind() == Token.Kind.SIGN
            || ".<,".contains(tokens.get(at - 1).text()))) {
      at++;
    }
  }

  private void refuseClockAndAgenda(Token token) {
    if (CLOCK_AND_AGENDA_KEYWORDS.contains(token.text())) {
      throw slip(
          token,
          "dates, timers and agenda groups are not supported, as a result may not depend on the clock; use @stage(...) to order rules");
    }
  }

  private RuleText rule() {
    int first = at++;
    Token keyword = tokens.get(first);
    if (at == tokens.size() || tokens.get(at).kind() != Token.Kind.TEXT) {
      throw slip(keyword, "a rule's name goes in straight quotes: rule \"its name\"");
    }
    String name = tokens.get(at++).content();
    int end = indexOfClosing("end", keyword);
    int then = indexOf("then", first, end);
    if (then < 0) {
      throw slip(
          keyword,
          "rule \""
              + name
              + "\" has no `then`; put it between the conditions and what follows from them");
    }
    int when = indexOf("when", first, then);
    if (when < 0) {
      throw slip(
          keyword,
          "rule \""
              + name
              + "\" has no `when`; put it above the conditions, even if there are none");
    }
    checkBrackets(first, when);
    checkBrackets(when, then);
    checkBrackets(then, end);
    Map<String, String> annotations = readAnnotations(first + 2, when);
    at = end + 1;
    return new RuleText(
        source, name, tokens.subList(first, at), when - first, then - first, annotations);
  }

  private Map<String, String> readAnnotations(int from, int to) {
    Map<String, String> annotations = new HashMap<>();
    int i = from;
    while (i < to) {
      Token token = tokens.get(i++);
      if (token.is("@") && i + 1 < to && tokens.get(i + 1).is("(")) {
        Token key = tokens.get(i);
        int close = indexOf(")", i, to);
        StringJoiner words = new StringJoiner(" ");
        for (Token word : tokens.subList(i + 2, close)) {
          words.add(word.content());
        }
        String value = words.toString();
        checkAnnotation(key, value, annotations.put(key.text(), value) != null);
        i = close + 1;
      } else {
        refuseClockAndAgenda(token);
      }
    }
    int salience = indexOf("salience", from, to);
    if (salience >= 0 && annotations.containsKey("stage")) {
      throw slip(
          tokens.get(salience),
          "@stage already says when this rule has its turn; remove `salience` or @stage");
    }
    return Map.copyOf(annotations);
  }

  private void checkAnnotation(Token key, String value, boolean repeated) {
    if (repeated) {
      throw slip(key, "@" + key.text() + " is given twice; remove one");
    }
    if (key.is("stage") && Stage.named(value).isEmpty()) {
      throw slip(
          key,
          "there is no stage `" + value + "`; the stages are " + String.join(", ", Stage.names()));
    }
    if (!ANNOTATIONS.contains(key.text())
        && Spelling.nearest(key.text(), List.of("stage")).isPresent()) {
      throw slip(key, "@" + key.text() + " would be ignored; did you mean @stage?");
    }
  }

  /**
   * The index of the keyword that closes a rule, a declaration or a query. The keyword has to come
   * before the next rule.
   */
  private int indexOfClosing(String word, Token opening) {
    int i = at;
    while (i < tokens.size() && !startsRule(i)) {
      if (isKeyword(i, word)) {
        return i;
      }
      i++;
    }
    throw slip(
        tokens.get(i - 1),
        "`end` is missing after this line; the "
            + opening.text()
            + " that starts on line "
            + opening.line()
            + " needs one");
  }

  private int indexOf(String word, int from, int to) {
    for (int i = from; i < to; i++) {
      if (isKeyword(i, word)) {
        return i;
      }
    }
    return -1;
  }

  private boolean isKeyword(int index, String word) {
    return tokens.get(index).is(word) && !(index > 0 && tokens.get(index - 1).is("."));
  }

  private boolean startsRule(int index) {
    return tokens.get(index).is("rule")
        && index + 1 < tokens.size()
        && tokens.get(index + 1).kind() == Token.Kind.TEXT;
  }

  private void checkBrackets(int from, int to) {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens.subList(from, to)) {
      int closing = token.kind() == Token.Kind.SIGN ? CLOSING_BRACKETS.indexOf(token.text()) : -1;
      if (token.kind() == Token.Kind.SIGN && OPENING_BRACKETS.contains(token.text())) {
        open.push(token);
      } else if (closing >= 0 && open.isEmpty()) {
        throw slip(
            token,
            "there is a closing bracket `"
                + token.text()
                + "` too many; remove it, or add the one that opens it");
      } else if (closing >= 0 && OPENING_BRACKETS.indexOf(open.element().text()) != closing) {
        throw unclosed(open.element());
      } else if (closing >= 0) {
        open.pop();
      }
    }
    if (!open.isEmpty()) {
      throw unclosed(open.element());
    }
  }

  private BrokenRulesException unclosed(Token bracket) {
    char closing = CLOSING_BRACKETS.charAt(OPENING_BRACKETS.indexOf(bracket.text()));
    return slip(
        bracket,
        "a bracket `"
            + bracket.text()
            + "` that opens on this line is never closed; add the missing `"
            + closing
            + "`");
  }

  private BrokenRulesException slip(Token token, String message) {
    return new BrokenRulesException(source.problem(token.line(), message));
  }
}
