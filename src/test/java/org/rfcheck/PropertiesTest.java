package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.data.Percentage;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Verdict;

/** What has to hold for any device, in every jurisdiction. */
class PropertiesTest {
  /** A transmitter in whole numbers, so that it can be typed exactly in any unit. */
  record Tx(int radio, int kHz, int widthKHz, int dbm, int dbi, int mm) {
    Tx with(int otherDbm, int otherMm) {
      return new Tx(radio, kHz, widthKHz, otherDbm, dbi, otherMm);
    }

    String yaml(int index) {
      return line(
          index, kHz + "-" + (kHz + widthKHz) + " kHz", dbm + " dBm", dbi + " dBi", mm + " mm");
    }

    String inOtherUnits(int index) {
      String band = shifted(kHz, 6) + "-" + shifted(kHz + widthKHz, 6) + " GHz";
      return line(
          index,
          band,
          (dbm - 30) + " dBW",
          shifted(dbi * 100 - 215, 2) + " dBd",
          shifted(mm, 3) + " m");
    }

    private String line(int index, String band, String power, String gain, String distance) {
      return "  - {id: tx%d, radio: r%d, frequency: %s, power: %s, gain: %s, distance: %s}\n"
          .formatted(index, radio, band, power, gain, distance);
    }

    private static String shifted(int number, int places) {
      return BigDecimal.valueOf(number, places).toPlainString();
    }
  }

  @Provide
  Arbitrary<String> packs() {
    return Arbitraries.of(Samples.PACKS.folder().citable());
  }

  @Provide
  Arbitrary<List<Tx>> anyDevice() {
    return devices(
        Arbitraries.of(
            127,
            1340,
            6780,
            13_560,
            30_000,
            146_000,
            300_000,
            902_000,
            1_490_000,
            2_400_000,
            5_900_000,
            60_000_000),
        Arbitraries.of(0, 5, 12, 50, 120, 200, 250, 400, 3000));
  }

  @Provide
  Arbitrary<List<Tx>> mobileDevice() {
    return devices(
        Arbitraries.integers().between(30_001, 7_000_000),
        Arbitraries.integers().between(200, 5000));
  }

  private static Arbitrary<List<Tx>> devices(Arbitrary<Integer> kHz, Arbitrary<Integer> mm) {
    return Combinators.combine(
            Arbitraries.integers().between(0, 2),
            kHz,
            Arbitraries.of(0, 26_000, 700_000),
            Arbitraries.integers().between(-20, 45),
            Arbitraries.integers().between(-5, 12),
            mm)
        .as(Tx::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(4);
  }

  @Property(seed = "1310", tries = 150)
  void morePowerOrLessDistanceNeverLowersADensityRatio(
      @ForAll("packs") String pack,
      @ForAll("mobileDevice") List<Tx> device,
      @ForAll @IntRange(max = 10) int db,
      @ForAll @IntRange(max = 900) int mm) {
    Assessment before = assess(pack, device);
    Assessment after =
        assess(
            pack,
            device.stream()
                .map(tx -> tx.with(tx.dbm() + db, Math.max(200, tx.mm() - mm)))
                .toList());
    for (int i = 0; i < device.size(); i++) {
      assertThat(after.find("tx" + i, "power-density").orElseThrow().ratio())
          .isGreaterThanOrEqualTo(before.find("tx" + i, "power-density").orElseThrow().ratio());
    }
  }

  @Property(seed = "1091", tries = 150)
  void theOrderOfTransmittersChangesNoResult(
      @ForAll("packs") String pack, @ForAll("anyDevice") List<Tx> device, @ForAll Random random) {
    List<String> lines = new ArrayList<>(lines(device, Tx::yaml));
    Assessment before = assessLines(pack, lines);
    Collections.shuffle(lines, random);
    assertThat(figures(assessLines(pack, lines))).isEqualTo(figures(before));
  }

  @Property(seed = "1093", tries = 150)
  void theChoiceOfUnitsChangesNoResult(
      @ForAll("packs") String pack, @ForAll("anyDevice") List<Tx> device) {
    Assessment one = assess(pack, device);
    Assessment other = assessLines(pack, lines(device, Tx::inOtherUnits));
    assertThat(other.verdict()).isEqualTo(one.verdict());
    assertThat(other.findings()).hasSameSizeAs(one.findings());
    for (int i = 0; i < one.findings().size(); i++) {
      Finding expected = one.findings().get(i);
      assertThat(other.findings().get(i).outcome()).isEqualTo(expected.outcome());
      if (expected.value() != null) {
        assertThat(other.findings().get(i).value())
            .isCloseTo(expected.value(), Percentage.withPercentage(1e-8));
      }
    }
  }

  @Property(seed = "447498", tries = 150)
  void justBeyondItsMinimumDistanceAndTheFloorADeviceMeetsTheLimit(
      @ForAll("packs") String pack, @ForAll("mobileDevice") List<Tx> device) {
    double cm =
        assess(pack, device).withCheck("minimum-distance").stream()
            .mapToDouble(Finding::value)
            .max()
            .orElseThrow();
    int beyond = (int) Math.max(201, Math.floor(cm * 10) + 1);
    assertThat(
            assess(pack, device.stream().map(tx -> tx.with(tx.dbm(), beyond)).toList()).verdict())
        .isEqualTo(Verdict.COMPLIANT);
    if (beyond > 202) {
      assertThat(
              assess(pack, device.stream().map(tx -> tx.with(tx.dbm(), beyond - 2)).toList())
                  .verdict())
          .isEqualTo(Verdict.NOT_COMPLIANT);
    }
  }

  @Property(seed = "662911", tries = 150)
  void atItsMaximumGainATransmitterBringsTheSumToTheLimit(
      @ForAll("packs") String pack, @ForAll("mobileDevice") List<Tx> device) {
    Assessment before = assess(pack, device);
    Double dbi = before.find("tx0", "maximum-gain").orElseThrow().value();
    if (dbi == null) {
      assertThat(before.verdict()).isEqualTo(Verdict.NOT_COMPLIANT);
    } else if (Math.abs(dbi) < 60) {
      List<String> lines = new ArrayList<>(lines(device, Tx::yaml));
      lines.set(0, lines.get(0).replaceFirst("gain: \\S+", "gain: " + dbi));
      assertThat(assessLines(pack, lines).worstGroup().orElseThrow().value())
          .isCloseTo(1, within(1e-9));
    }
  }

  private static List<String> figures(Assessment assessment) {
    return assessment.findings().stream()
        .map(
            f ->
                new TreeSet<>(List.of(f.subject().split(" \\+ ", -1)))
                    + " "
                    + f.check()
                    + " "
                    + f.outcome()
                    + " "
                    + f.numbers()
                    + " "
                    + f.verdict())
        .sorted()
        .toList();
  }

  private static List<String> lines(List<Tx> device, BiFunction<Tx, Integer, String> form) {
    return IntStream.range(0, device.size()).mapToObj(i -> form.apply(device.get(i), i)).toList();
  }

  private static Assessment assess(String pack, List<Tx> device) {
    return assessLines(pack, lines(device, Tx::yaml));
  }

  private static Assessment assessLines(String pack, List<String> lines) {
    return Samples.PACKS
        .get(pack)
        .assess(Samples.device("transmitters:\n" + String.join("", lines)));
  }
}
