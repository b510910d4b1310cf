package org.rfcheck.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Percentage;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.safety.RandomDevice.Tx;
import org.rfcheck.view.Addition;
import org.rfcheck.view.FindingsBySubject;

/** What no pack may do to any device. */
class NoWrongPassTest implements AnyPackAndDevice {

  @Property(seed = "2091")
  void aDeviceThatFailsAtTheMobileDistanceDoesNotPassCloserIn(
      @ForAll("packs") String pack, @ForAll("seeds") long seed) {
    RandomDevice near = new RandomDevice(seed);
    RandomDevice mobile = new RandomDevice(seed);
    // A measurement close in may decide, so only sources that are further away keep theirs.
    Stream.of(near, mobile)
        .flatMap(device -> device.transmitters.stream())
        .filter(tx -> tx.mm < 200)
        .forEach(tx -> tx.remeasure(0));
    mobile.transmitters.forEach(tx -> tx.mm = Math.max(200, tx.mm));

    if (reachesAssertion(mobile.assess(pack).verdict() == Verdict.NOT_COMPLIANT)) {
      assertThat(near.assess(pack).verdict().passes()).as("%s", near).isFalse();
    }
  }

  @Property(seed = "1307")
  void moreExposureNeverTurnsAFailureIntoAPass(
      @ForAll("packs") String pack, @ForAll("seeds") long seed) {
    RandomDevice before = new RandomDevice(seed);
    if (!reachesAssertion(!before.assess(pack).verdict().passes())) {
      return;
    }
    Random random = new Random(seed);
    List<BiConsumer<RandomDevice, Tx>> changes =
        List.of(
            (device, tx) -> tx.raise(6 * random.nextDouble()),
            // A dish with more gain is a larger one, which spreads its power more thinly close in.
            (device, tx) -> tx.dbi += tx.efficiency > 0 ? 0 : 6 * random.nextDouble(),
            (device, tx) -> {
              double duty = Math.min(1, tx.duty * 3);
              tx.remeasure(duty / tx.duty);
              tx.duty = duty;
            },
            (device, tx) -> tx.reflection = 10,
            (device, tx) -> device.add(random, random.nextBoolean() ? -15 : 10));
    for (BiConsumer<RandomDevice, Tx> change : changes) {
      RandomDevice after = new RandomDevice(seed);
      change.accept(after, after.transmitters.get(random.nextInt(after.transmitters.size())));
      assertThat(after.assess(pack).verdict().passes()).as("%s%nthen%n%s", before, after).isFalse();
    }
  }

  /** The figures are over every pack's highest level, for any frequency and class of exposure. */
  @Property(seed = "1310")
  void aMeasurementOverEveryLevelNeverStandsBesideAPass(
      @ForAll("packs") String pack, @ForAll("seeds") long seed) {
    RandomDevice device = new RandomDevice(seed);
    Tx tx = device.transmitters.get(0);
    switch (Math.floorMod(seed, 3)) {
      case 0 -> tx.sar = 21;
      case 1 -> tx.e = 3400;
      default -> tx.h = 181;
    }
    Assessment assessment = device.assess(pack);

    boolean sarDecides = tx.mm < 200 || "implant".equals(device.keys.get("bodyPart"));
    sarDecides &=
        assessment.find(tx.id, "sar").filter(sar -> sar.outcome() == Outcome.MET).isPresent();
    assertThat(assessment.verdict().passes() && !sarDecides).as("%s", device).isFalse();
  }

  /** A field's level is the limit that the same pack holds it against at a metre. */
  @Property(seed = "680106")
  void aFieldOverItsOwnLevelNeverStandsBesideAPass(
      @ForAll("packs") String pack, @ForAll("seeds") long seed) {
    RandomDevice near = new RandomDevice(seed);
    RandomDevice far = new RandomDevice(seed);
    for (RandomDevice device : List.of(near, far)) {
      Tx tx = device.transmitters.get(0);
      tx.sar = 0;
      tx.density = 0;
      tx.e = Math.floorMod(seed, 100) + 1;
    }
    far.transmitters.get(0).mm = 1000;
    far.keys.put("bodyPart", "head-body");

    Finding farDecision = far.assess(pack).find("tx0", "decision").orElseThrow();
    if (reachesAssertion(farDecision.verdict() == Verdict.NOT_COMPLIANT)) {
      assertThat(near.assess(pack).verdict().passes()).as("%s", near).isFalse();
    }
  }

  @Property(seed = "447498")
  void theHeadlineIsAtLeastEveryDecidingRowAndTermsAddUp(
      @ForAll("packs") String pack, @ForAll("seeds") long seed) {
    RandomDevice device = new RandomDevice(seed);
    Assessment assessment = device.assess(pack);
    FindingsBySubject rows = new FindingsBySubject(assessment);

    assertThat(assessment.headline().isPresent())
        .as("%s", device)
        .isEqualTo(assessment.verdict() != Verdict.UNDETERMINED);
    for (Tx tx : device.transmitters) {
      if (assessment.headline().isPresent() && rows.verdict(tx.id) != Verdict.UNDETERMINED) {
        assertThat(assessment.headline().orElseThrow().share())
            .as("%s", device)
            .isGreaterThanOrEqualTo(rows.deciding(tx.id).orElseThrow().ratio());
      }
    }
    for (Finding sum : assessment.findings()) {
      if (sum.verdict() != null && sum.value() != null) {
        List<String> addends =
            Addition.addends(
                sum.terms(),
                id -> device.transmitters.get(Integer.parseInt(id.substring(2))).radio,
                term -> "");
        assertThat(addends.stream().mapToDouble(NoWrongPassTest::asAReaderWorksItOut).sum())
            .as("%s%n%s", device, addends)
            .isCloseTo(sum.value(), Percentage.withPercentage(0.5));
      }
    }
  }

  private static double asAReaderWorksItOut(String addend) {
    if (addend.endsWith("²")) {
      return Math.pow(
          Stream.of(addend.split("√", -1)).mapToDouble(chain -> Math.sqrt(added(chain))).sum(), 2);
    }
    return added(addend);
  }

  private static double added(String figures) {
    return Pattern.compile("\\d[\\d.e-]*")
        .matcher(figures)
        .results()
        .mapToDouble(figure -> Double.parseDouble(figure.group()))
        .sum();
  }
}
