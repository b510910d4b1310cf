package org.rfcheck.safety;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.rfcheck.Samples;

/** What the properties range over. */
interface AnyPackAndDevice {
  @Provide
  default Arbitrary<String> packs() {
    return Arbitraries.of(Samples.PACKS.folder().citable());
  }

  /** Each stands for a {@link RandomDevice}. */
  @Provide
  default Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  /**
   * Passes on whether a case reaches its property's assertion. The property fails if fewer than a
   * tenth of its cases do, since it would then hold without showing anything.
   */
  default boolean reachesAssertion(boolean reaches) {
    Statistics.label("reaches the assertion")
        .collect(reaches)
        .coverage(cases -> cases.check(true).percentage(share -> share >= 10));
    return reaches;
  }
}
