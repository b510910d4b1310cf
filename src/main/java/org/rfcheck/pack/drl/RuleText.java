package org.rfcheck.pack.drl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.result.Citation;

/**
 * One rule as it is written.
 *
 * @param tokens from {@code rule} to {@code end}
 * @param when the index in {@code tokens} of the keyword {@code when}
 * @param then the index in {@code tokens} of the keyword {@code then}
 * @param annotations each annotation's value, by name
 */
public record RuleText(
    SourceText file,
    String name,
    List<Token> tokens,
    int when,
    int then,
    Map<String, String> annotations) {
  private static final Set<String> COMPARISON_TOKENS =
      Set.of("=", "!", "not", "in", "contains", ".", "equals");

  public int line() {
    return tokens.get(0).line();
  }

  public Citation citation() {
    return new Citation(
        name, file.path() + ":" + line(), annotation("clause"), annotation("evidence"));
  }

  /** An annotation's value, or empty. */
  public String annotation(String key) {
    return annotations.getOrDefault(key, "");
  }

  /** The tokens of the rule's conditions and consequence. */
  public List<Token> body() {
    return tokens.subList(when, tokens.size());
  }

  /** The rule's DRL, as written. */
  public String drl() {
    return file.text().substring(start(), end());
  }

  /**
   * The rule's formulas: the quoted texts in the arguments where the rules' vocabulary expects a
   * formula.
   */
  public List<Token> formulas() {
    List<String> places = places();
    return IntStream.range(when + 1, tokens.size() - 1)
        .filter(
            i ->
                tokens.get(i).kind() == Token.Kind.TEXT
                    && !isJoined(i)
                    && Set.of("formula(", "limit(,", "against(", "where(,").contains(places.get(i)))
        .mapToObj(tokens::get)
        .toList();
  }

  /**
   * For each token, the call and the argument that the token is in, written as the call's name, a
   * bracket, and a comma for each earlier argument. So {@code limit(,} is the second argument of
   * {@code limit}. Empty outside any bracket.
   */
  public List<String> places() {
    List<String> places = new ArrayList<>();
    Deque<String> calls = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.is("(")) {
        calls.push(tokens.get(i - 1).text() + "(");
      } else if (token.is(")")) {
        calls.poll();
      } else if (token.is(",") && !calls.isEmpty()) {
        calls.push(calls.pop() + ",");
      }
      places.add(calls.isEmpty() ? "" : calls.element());
    }
    return places;
  }

  /** Whether a plus sign joins the token at an index to something else. */
  public boolean isJoined(int index) {
    return tokens.get(index - 1).is("+") || tokens.get(index + 1).is("+");
  }

  /**
   * The quoted texts that the rule's conditions compare a field with, by ==, !=, in, not in,
   * contains or equals.
   *
   * @param type the fact that the field belongs to; if empty, any fact counts, and so does a field
   *     after a dot
   */
  public List<Token> comparedWith(String type, String field) {
    List<Token> texts = new ArrayList<>();
    for (int i = when + 1; i < then; i++) {
      if (tokens.get(i).is(field) && (type.isEmpty() || isOwnField(i, type))) {
        texts.addAll(operands(i + 1));
        if (i > when + 3
            && tokens.get(i - 1).is("=")
            && tokens.get(i - 3).kind() == Token.Kind.TEXT
            && !isJoined(i - 3)) {
          texts.add(tokens.get(i - 3));
        }
      }
    }
    return texts;
  }

  private boolean isOwnField(int index, String type) {
    return !tokens.get(index - 1).is(".") && places().get(index).startsWith(type + "(");
  }

  private List<Token> operands(int operator) {
    int at = operator;
    boolean list = false;
    while (at < then && COMPARISON_TOKENS.contains(tokens.get(at).text())) {
      list |= tokens.get(at).is("in") || tokens.get(at).is("equals");
      at++;
    }
    Stream<Token> rest = tokens.subList(at, then).stream();
    boolean whole = at > operator && !tokens.get(at + 1).is("+");
    return (list ? rest.takeWhile(token -> !token.is(")")) : rest.limit(whole ? 1 : 0))
        .filter(token -> token.kind() == Token.Kind.TEXT)
        .toList();
  }

  /** A mistake in the rule as a whole. */
  public RuleProblem problem(String message) {
    return problem(line(), message);
  }

  /** A mistake on one of the rule's lines. */
  public RuleProblem problem(int line, String message) {
    return file.problem(line, "rule \"" + name + "\" " + message);
  }

  public int start() {
    return tokens.get(0).start();
  }

  public int end() {
    return tokens.get(tokens.size() - 1).end();
  }
}
