package org.rfcheck.pack.drl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** A mistake in the rule as a whole. */
  public RuleProblem problem(String message) {
    return file.problem(line(), "rule \"" + name + "\" " + message);
  }

  public int start() {
    return tokens.get(0).start();
  }

  public int end() {
    return tokens.get(tokens.size() - 1).end();
  }
}
