package org.rfcheck.regression;

import java.util.List;
import org.rfcheck.engine.Packs;
import org.rfcheck.result.Assessment;

/** A fixture that has been run. */
public record FixtureResult(Fixture fixture, Assessment actual, List<Mismatch> mismatches) {
  public static FixtureResult run(Fixture fixture, Packs packs) {
    Assessment actual = packs.get(fixture.pack()).assess(fixture.entry().device());
    return new FixtureResult(fixture, actual, fixture.compare(actual));
  }

  public boolean passed() {
    return mismatches.isEmpty();
  }
}
