package org.rfcheck.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.rfcheck.Samples;
import org.rfcheck.device.Device;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.fact.Group;
import org.rfcheck.fact.InputFacts;
import org.rfcheck.fact.Remedy;
import org.rfcheck.fact.Split;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Verdict;
import org.rfcheck.safety.RandomDevice.Tx;

/**
 * Each remedy is followed as its words say, and then has to have decided what it was offered for.
 */
class RemediesTest implements AnyPackAndDevice {
  private static final Pattern FIGURE = Pattern.compile("([\\d.]+) (dB|cm)");

  @Property(seed = "2093")
  void aRemedyThatIsFollowedDecides(@ForAll("packs") String pack, @ForAll("seeds") long seed) {
    RandomDevice before = new RandomDevice(seed);
    // A band in parts gets its remedies from a second run, and has fixtures of its own.
    boolean inParts = !derived(pack, before, Split.class).isEmpty();
    List<Remedy> remedies =
        derived(pack, before, Remedy.class).stream()
            .filter(remedy -> !remedy.what().endsWith("which these rules do not encode"))
            .toList();
    if (!reachesAssertion(!inParts && !remedies.isEmpty())) {
      return;
    }
    for (Remedy remedy : remedies) {
      RandomDevice after = new RandomDevice(seed);
      Stream<Verdict> verdicts;
      if (remedy.about() instanceof Group group) {
        follow(remedy.what(), after, group);
        verdicts =
            after.assess(pack).withCheck(group.check()).stream()
                .filter(sum -> group.severalRadios() || sum.subject().equals(group.name()))
                .map(Finding::verdict);
      } else {
        String id = remedy.about().name();
        follow(remedy.what(), after, find(after, id));
        verdicts =
            after.assess(pack).withCheck("decision").stream()
                .filter(each -> each.subject().startsWith(id))
                .map(Finding::verdict);
      }
      // A distance beyond the near field only lets the table decide, whichever way.
      assertThat(verdicts)
          .as("%s: %s%n%s", remedy.about().name(), remedy.what(), before)
          .isNotEmpty()
          .allMatch(
              verdict ->
                  verdict.passes()
                      || (verdict == Verdict.NOT_COMPLIANT
                          && remedy.what().startsWith("a distance beyond")));
    }
  }

  /**
   * At 20 dBi and 20 cm the peak is √(30 × 1 W) / 0.2 m = 27.39 V/m, which is 15.85 dB under 170.
   */
  @Test
  void theGainThatIsAllowedCountsAFieldSquared() {
    Device device =
        Samples.device(
            """
        distance: 5 mm
        exposure: occupational
        transmitters: [{id: a, frequency: 10 MHz, power: 10 mW, gain: unknown, dutyCycle: 50%}]
        """);
    assertThat(Samples.PACKS.get("au").assess(device).withCheck("unknown-gain"))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("up to 35.85 dBi");
  }

  private static <T> List<T> derived(String pack, RandomDevice device, Class<T> type) {
    return Samples.PACKS.get(pack).derive(InputFacts.of(device.device()), type).stream()
        .map(CompiledPack.Derived::fact)
        .toList();
  }

  private static void follow(String remedy, RandomDevice device, Tx tx) {
    if (remedy.contains("dB less power")) {
      tx.raise(-figure(remedy));
    } else if (remedy.startsWith("a distance")) {
      tx.mm = 10 * figure(remedy) + 1e-9;
    } else if (remedy.startsWith("a SAR measurement")) {
      tx.sar = 1e-6;
    } else if (remedy.startsWith("measured E and H")) {
      measureFields(tx);
    } else if (remedy.startsWith("a measured power density")) {
      tx.density = 1e-9;
    } else {
      assertThat(remedy).startsWith("the conducted power");
      // The EIRP stays as it was declared.
      tx.conducted = true;
      tx.dbi += Math.max(0, tx.dbm + 5);
      tx.dbm = Math.min(tx.dbm, -5);
    }
  }

  private static void follow(String remedy, RandomDevice device, Group group) {
    if (remedy.startsWith("less power")) {
      group.sources().forEach(source -> find(device, source.id()).raise(-figure(remedy)));
    } else if (remedy.startsWith("antennas")) {
      device.keys.put("antennaSpacing", figure(remedy) + " cm");
    } else if (remedy.startsWith("listing the radios apart")) {
      device.keys.put(
          "simultaneous",
          device.transmitters.stream().map(tx -> List.of(tx.radio)).distinct().toList().toString());
    } else {
      assertThat(remedy).startsWith("an evaluation of");
      for (Tx tx : device.transmitters) {
        if (remedy.contains(tx.id)) {
          tx.sar = 1e-9;
          measureFields(tx);
        }
      }
    }
  }

  private static void measureFields(Tx tx) {
    tx.e = 1e-4;
    tx.h = 1e-6;
    tx.density = tx.lowMHz >= 6000 ? 1e-9 : 0;
  }

  private static Tx find(RandomDevice device, String id) {
    return device.transmitters.stream().filter(tx -> tx.id.equals(id)).findFirst().orElseThrow();
  }

  private static double figure(String remedy) {
    return Double.parseDouble(FIGURE.matcher(remedy).results().findFirst().orElseThrow().group(1));
  }
}
