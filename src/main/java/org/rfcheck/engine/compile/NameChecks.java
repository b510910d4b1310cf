package org.rfcheck.engine.compile;

import java.util.List;
import java.util.stream.Stream;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.pack.Pack;

/** The checks of names across a pack's files, which no compiler of one file can make. */
public final class NameChecks {
  private NameChecks() {}

  /** The mistakes that keep a pack from loading. */
  public static List<RuleProblem> problems(Pack pack) {
    return Stream.of(
            StatedNames.misspelt(pack), CheckNames.certain(pack), UnreadWords.problems(pack))
        .flatMap(List::stream)
        .toList();
  }
}
