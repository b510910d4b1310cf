package org.rfcheck.regression;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.rfcheck.audit.Audit;
import org.rfcheck.engine.Packs;
import org.rfcheck.result.Assessment;
import org.rfcheck.text.BadInputException;

/**
 * A fixture that has been run.
 *
 * @param fired where each rule that fired stands, as {@code PACK/FILE.drl:LINE}. A rule of the
 *     audit counts only if the mistake that it describes explained a filed figure.
 */
public record FixtureResult(Fixture fixture, List<Mismatch> mismatches, Set<String> fired) {
  public static FixtureResult run(Fixture fixture, Packs packs) {
    Assessment actual = packs.get(fixture.pack()).assess(fixture.entry().device());
    Set<String> fired =
        actual.trace().stream()
            .map(firing -> firing.citation().source())
            .collect(Collectors.toCollection(HashSet::new));
    List<Mismatch> mismatches = fixture.compare(actual);
    if (fixture.audits()) {
      try {
        Audit audit = Audit.of(fixture.entry(), fixture.pack(), packs);
        mismatches.addAll(fixture.compare(audit));
        audit.figures().forEach(figure -> figure.rules().forEach(rule -> fired.add(rule.source())));
      } catch (BadInputException e) {
        e.problems()
            .forEach(
                problem ->
                    mismatches.add(
                        new Mismatch(
                            problem.line(),
                            "claim",
                            "one that can be audited",
                            problem.message(),
                            null)));
      }
    }
    return new FixtureResult(fixture, mismatches, fired);
  }

  public boolean passed() {
    return mismatches.isEmpty();
  }
}
