package org.rfcheck.engine;

import java.util.List;
import org.rfcheck.text.Problem;

/**
 * A mistake in a pack.
 *
 * @param quoted the line itself, or empty
 */
public record RuleProblem(Problem problem, String quoted) {
  /** The problem, and under it the line. */
  public List<String> lines() {
    return quoted.isBlank()
        ? List.of(problem.toString())
        : List.of(problem.toString(), "    " + problem.line() + " | " + quoted.strip());
  }

  @Override
  public String toString() {
    return String.join("\n", lines());
  }
}
