package org.rfcheck.regression;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.rfcheck.engine.Packs;
import org.rfcheck.result.Assessment;

/**
 * A fixture that has been run.
 *
 * @param fired where each rule that fired stands, as {@code PACK/FILE.drl:LINE}
 */
public record FixtureResult(Fixture fixture, List<Mismatch> mismatches, Set<String> fired) {
  public static FixtureResult run(Fixture fixture, Packs packs) {
    Assessment actual = packs.get(fixture.pack()).assess(fixture.entry().device());
    Set<String> fired =
        actual.trace().stream()
            .map(firing -> firing.citation().source())
            .collect(Collectors.toSet());
    return new FixtureResult(fixture, fixture.compare(actual), fired);
  }

  public boolean passed() {
    return mismatches.isEmpty();
  }
}
