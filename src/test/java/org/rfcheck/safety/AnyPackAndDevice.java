package org.rfcheck.safety;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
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
}
