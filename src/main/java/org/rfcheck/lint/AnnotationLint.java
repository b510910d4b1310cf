package org.rfcheck.lint;

import java.util.ArrayList;
import java.util.List;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.Token;
import org.rfcheck.text.Spelling;

/** Finds rules that lack a clause annotation or a valid evidence grade. */
final class AnnotationLint {
  private static final String CLAUSE = "clause";
  private static final String EVIDENCE = "evidence";
  private static final List<String> GRADES = List.of("text", "secondary", "unconfirmed", "policy");

  private AnnotationLint() {}

  static List<RuleProblem> problems(RuleText rule) {
    List<RuleProblem> problems = new ArrayList<>();
    if (rule.annotation(CLAUSE).isBlank()) {
      problems.add(
          missing(
              rule,
              CLAUSE,
              "name the law or policy that it stands for, as in @clause(\"47 CFR 1.1310(b)\")"));
    }
    String grade = rule.annotation(EVIDENCE);
    if (grade.isBlank()) {
      problems.add(
          missing(
              rule,
              EVIDENCE,
              "grade it, as in @evidence(text), with one of " + String.join(", ", GRADES)));
    } else if (!GRADES.contains(grade)) {
      problems.add(
          rule.file()
              .problem(
                  lineOf(rule, EVIDENCE),
                  "@evidence has no grade `" + grade + "`; " + Spelling.suggestion(grade, GRADES)));
    }
    return problems;
  }

  private static RuleProblem missing(RuleText rule, String key, String fix) {
    String named = "rule \"" + rule.name() + "\" has ";
    if (rule.annotations().containsKey(key)) {
      return rule.file().problem(lineOf(rule, key), named + "an empty @" + key + "; " + fix);
    }
    return Spelling.nearest(key, rule.annotations().keySet())
        .map(
            typed ->
                rule.file()
                    .problem(
                        lineOf(rule, typed),
                        named
                            + "no @"
                            + key
                            + ", and @"
                            + typed
                            + " is ignored; did you mean @"
                            + key
                            + "?"))
        .orElseGet(() -> rule.problem("has no @" + key + "; " + fix));
  }

  private static int lineOf(RuleText rule, String key) {
    return rule.tokens().stream()
        .filter(token -> token.is(key))
        .map(Token::line)
        .findFirst()
        .orElse(rule.line());
  }
}
