package org.rfcheck.pack.drl;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rfcheck.text.Words;

/**
 * The stage in which a rule fires, as {@code @stage(...)} names it. A rule that asks what is
 * missing, or adds things up, has to wait for the rules that supply those facts. A rule with no
 * stage runs as soon as it matches: after {@code inputs}, and before all the others.
 */
public enum Stage {
  INPUTS,
  READINGS,
  LIMITS,
  SHARES,
  TERMS,
  SUMS,
  VIOLATIONS,
  EVALUATIONS,
  EXEMPTIONS,
  REMEDIES,
  UNDECIDED,
  SUMMARY,
  VERDICT;

  public static Optional<Stage> named(String name) {
    return Arrays.stream(values()).filter(stage -> Words.of(stage).equals(name)).findFirst();
  }

  static List<String> names() {
    return Arrays.stream(values()).map(Words::of).toList();
  }

  public int salience() {
    return this == INPUTS ? 1000 : -1000 * List.of(values()).indexOf(this);
  }
}
