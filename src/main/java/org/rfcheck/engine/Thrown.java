package org.rfcheck.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rfcheck.fact.BadValueException;
import org.rfcheck.fact.Fact;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.Token;

/** What a rule threw: in words, and on which of its lines. */
final class Thrown {
  private Thrown() {}

  /**
   * Finds the line that caused a rule's failure. A formula may be written in one rule and evaluated
   * in another, so all rules are searched for it.
   */
  static RuleProblem problem(Throwable thrown, RuleText running, List<RuleText> rules) {
    String what = "failed: " + describe(thrown);
    if (root(thrown) instanceof BadValueException bad) {
      Optional<RuleProblem> written =
          Stream.concat(Stream.of(running), rules.stream())
              .flatMap(
                  rule ->
                      (rule.name().equals(running.name()) ? rule.body() : rule.formulas())
                          .stream()
                              .filter(
                                  token ->
                                      token.kind() == Token.Kind.TEXT
                                          && token.content().equals(bad.written()))
                              .map(token -> rule.problem(token.line(), what)))
              .findFirst();
      if (written.isPresent()) {
        return written.get();
      }
    }
    String called =
        Arrays.stream(root(thrown).getStackTrace())
            .filter(frame -> frame.getClassName().startsWith(Fact.class.getPackageName() + "."))
            .map(StackTraceElement::getMethodName)
            .reduce("", (inner, outer) -> outer);
    List<Integer> lines =
        running.body().stream()
            .filter(token -> token.is(called))
            .map(Token::line)
            .distinct()
            .toList();
    return running.problem(lines.size() == 1 ? lines.get(0) : running.line(), what);
  }

  private static Throwable root(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause;
  }

  static String describe(Throwable thrown) {
    Throwable cause = root(thrown);
    if (cause instanceof NullPointerException) {
      return "it uses a value that is not there";
    }
    if (cause instanceof StackOverflowError) {
      return "it calls itself without end";
    }
    if (cause instanceof OutOfMemoryError) {
      return "it used up the memory";
    }
    if (cause instanceof ClassCastException) {
      return "it hands on a fact of the wrong kind";
    }
    if (cause instanceof ArithmeticException) {
      return "it divides by zero, or works with a number that is too large";
    }
    return cause.getMessage() == null
        ? "it threw " + cause.getClass().getSimpleName()
        : cause.getMessage().lines().findFirst().orElse("");
  }
}
