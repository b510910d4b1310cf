package org.rfcheck.engine;

import java.util.List;
import java.util.stream.Collectors;

/** The rules cannot be used: they do not load, or one went wrong while it ran. */
public final class BrokenRulesException extends RuntimeException {
  private final List<RuleProblem> problems;

  public BrokenRulesException(List<RuleProblem> problems) {
    super(problems.stream().map(RuleProblem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public BrokenRulesException(RuleProblem problem) {
    this(List.of(problem));
  }

  public List<RuleProblem> problems() {
    return problems;
  }
}
