package org.rfcheck.engine.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.Token;

/**
 * Finds {@code $x : a / b} in a condition. Drools gives the name to {@code a} alone, and drops the
 * rest.
 */
final class Bindings {
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%");
  private static final Set<String> ENDS =
      Set.of("<", ">", "=", "!", "&", "|", ",", ")", ";", "from", "in", "not");

  private Bindings() {}

  static List<RuleProblem> cutShort(RuleText rule) {
    List<Token> tokens = rule.tokens();
    List<RuleProblem> problems = new ArrayList<>();
    for (int i = rule.when() + 2; i < rule.then(); i++) {
      Token name = tokens.get(i - 1);
      boolean inPattern = tokens.get(i - 2).is("(") || tokens.get(i - 2).is(",");
      if (tokens.get(i).is(":")
          && inPattern
          && isBareArithmetic(tokens.subList(i + 1, rule.then()))
          && tokens.stream().filter(token -> token.is(name.text())).count() > 1) {
        problems.add(
            rule.file()
                .problem(
                    name.line(),
                    "`"
                        + name.text()
                        + "` would stand for the first value only; put the arithmetic in brackets, as in "
                        + name.text()
                        + " : (a / b)"));
      }
    }
    return problems;
  }

  /** Looks as far as a comparison or the end of the constraint, and not into brackets. */
  private static boolean isBareArithmetic(List<Token> rest) {
    boolean arithmetic = false;
    int depth = 0;
    for (Token token : rest) {

      if (depth == 0 && ENDS.contains(token.text())) {
        break;
      }
      arithmetic |= depth == 0 && ARITHMETIC.contains(token.text());
      depth += (token.is("(") ? 1 : 0) - (token.is(")") ? 1 : 0);
    }
    return arithmetic;
  }
}
