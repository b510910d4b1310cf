package org.rfcheck.pack.drl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.result.Citation;

/**
 * One rule as it is written.
 *
 * @param tokens from {@code rule} to {@code end}
 * @param when where among them its conditions start
 * @param then where its consequence starts
 * @param annotations each annotation's value, by name
 */
public record RuleText(
    SourceText file,
    String name,
    List<Token> tokens,
    int when,
    int then,
    Map<String, String> annotations) {
  private static final Set<String> OPERATORS = Set.of("=", "!", "not", "in", "contains");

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

  /** Its conditions and consequence. */
  public List<Token> body() {
    return tokens.subList(when, tokens.size());
  }

  /** Its DRL, as written. */
  public String drl() {
    return file.text().substring(start(), end());
  }

  /** Its formulas: the quoted texts that stand where the vocabulary takes one. */
  public List<Token> formulas() {
    List<Token> formulas = new ArrayList<>();
    Deque<String> calls = new ArrayDeque<>();
    for (int i = when + 1; i < tokens.size() - 1; i++) {
      Token token = tokens.get(i);
      if (token.is("(")) {
        calls.push(tokens.get(i - 1).text() + "(");
      } else if (token.is(")")) {
        calls.poll();
      } else if (token.is(",") && !calls.isEmpty()) {
        calls.push(calls.pop() + ",");
      } else if (token.kind() == Token.Kind.TEXT
          && !tokens.get(i + 1).is("+")
          && !tokens.get(i - 1).is("+")
          && Set.of("formula(", "limit(,", "where(,").contains(String.valueOf(calls.peek()))) {
        formulas.add(token);
      }
    }
    return formulas;
  }

  /**
   * The quoted texts that its conditions compare a field with, by ==, !=, in, not in or contains.
   *
   * @param type the fact that the field belongs to; empty for any, also after a dot
   */
  public List<Token> comparedWith(String type, String field) {
    List<Token> texts = new ArrayList<>();
    Deque<String> patterns = new ArrayDeque<>();
    for (int i = when + 1; i < then; i++) {
      Token token = tokens.get(i);
      if (token.is("(")) {
        patterns.push(tokens.get(i - 1).text());
      } else if (token.is(")")) {
        patterns.poll();
      } else if (token.is(field)
          && (type.isEmpty() || (type.equals(patterns.peek()) && !tokens.get(i - 1).is(".")))) {
        texts.addAll(operands(i + 1));
      }
    }
    return texts;
  }

  private List<Token> operands(int operator) {
    int at = operator;
    boolean list = false;
    while (at < then && OPERATORS.contains(tokens.get(at).text())) {
      list |= tokens.get(at++).is("in");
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

  /** A mistake on one of its lines. */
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
