package org.rfcheck.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.Samples;
import org.rfcheck.cli.Cli;

/** Reports in words. Each figure is worked out by hand; at 20 cm, 4πR² is 5026.5 cm². */
class SentencesTest {
  @TempDir Path folder;

  private AuditRun audit(String text, String... options) {
    return AuditRun.of(Samples.write(folder.resolve("report.txt"), text), options);
  }

  @Test
  void labelledBlocksUnderHeadingsAreChainsAndRadios() {
    AuditRun audit =
        audit(
            """
        Assessment under 47 CFR 1.1310

        Range (MHz)\tDensity (mW/cm²)\tAveraging time (minutes)
        300-1,500\tf/1500\t30
        1,500-100,000\t1.0\t30

        2.4GHz WLAN, Antenna 1

        Power into the antenna (dBm):\t20
        Power into the antenna (mW):\t100.0
        Gain (dBi):\t3
        Distance (cm):\t20
        Density at 20 cm (mW/cm²):\t0.0397

        2.4GHz WLAN, Antenna 2

        Power into the antenna (dBm):\t17
        Gain (dBi):\t3
        Distance (cm):\t20
        Density at 20 cm (mW/cm²):\t0.0199

        Both together give 0.0596 mW/cm² < 1 mW/cm².

        LoRa at 915 MHz

        Field strength (E):\t120 (dBuV/m) = 1.0 (V/m)
        Measurement distance:\t3 m
        EIRP:\t300 mW

        PG = 12.34 mW

        The density $300 / 4 \\pi R^2 = 5.968 \\times 10^{-1} (\\text{mW/cm}^2) < 0.61 (\\text{mW/cm}^2)$
        """);
    assertThat(audit.agreeing())
        .containsExactly("100.0", "0.0397", "0.0199", "0.0596", "1", "1.0", "300", "0.61");
    assertThat(audit.wrong().path("cause").asText()).contains("ten times too large");
    assertThat(audit.wrong().at("/place/line").asInt()).isEqualTo(32);
    assertThat(audit.printed("unchecked")).containsExactly("12.34");
    // 0.0397 + 0.0199 + 0.05968 / 0.61
    assertThat(audit.share()).isCloseTo(0.1574, within(0.0001));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "eu | 2 | Tested to EN 62479. The EIRP of the Bluetooth radio is 7dBm (5.0mW, less than 20mW).",
        "eu | 3 | EN 62479 sets 20mW=13.01dBm.~Its measured EIRP: 8.1dBm＜13.01dBm (Pmax: 20mW).",
        "eu | 2 | EN 62479 applies. Its measured EIRP: 8.1dBm＜13.01dBm (Pmax: 20mW).",
        "fcc-v06 | 2 | By KDB 447498 D01: (4.0mW / 10mm) * √2.44 = 0.62 < 3.0",
        "fcc-v06 | 4 | KDB 447498~Output power = 6 dBm = 3.98 mW~[3.98/5] x sqrt(2.402) = 1.23 ≤ 3.0",
        "fcc-v06 | 2 | KDB 447498~BLE power: 1 dBm = 1.26 mW~Threshold = 3.0 * 5 / sqrt(2.480) mW = 9.53 mW",
        "fcc | 2 | 47 CFR 2.1091~Frequency: 915 MHz~P = 20 dBm~G = 3 dBi~R = 20 cm~S = PG / 4πR² = 0.0397 mW/cm²~The limit is f/1500 mW/cm², or 0.61 mW/cm²."
      })
  void aSentenceOrALineOfWorkingIsEnough(String pack, int figures, String text) {
    AuditRun audit = audit(text.replace('~', '\n'));
    assertThat(audit.pack()).isEqualTo(pack);
    assertThat(audit.open()).isEmpty();
    assertThat(audit.agreeing()).hasSize(figures);
  }

  @Test
  void dbmTakenAsMilliwattsInTheWorking() {
    AuditRun audit =
        audit(
            "KDB 447498 D01\nThe highest power is -2.751 dBm.\n(2.751 mW / 5 mm) * √2.48 = 0.866 < 3.0");
    assertThat(audit.printed("differs")).containsExactly("2.751", "0.866");
    assertThat(audit.json().at("/claims/1/computed").asDouble()).isCloseTo(0.167, within(0.001));
  }

  static final String TWO_RADIOS =
      """
      47 CFR 1.1310. Users stay at least 20 cm away.
      Radio   Frequency (MHz)   EIRP (mW)   Result (mW/cm2)
      WLAN    2437              3000        0.5968
      LoRa    915               1500        0.2984
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.5968/1 + 0.2984/0.61 = 1.086 < 0.61 | 0.61 | one radio's limit",
        "0.5968/1 + 0.2984/0.61 = 0.1086 < 1 | 0.1086 | ten times too small"
      })
  void aSumIsHeldAgainstTheRowsAndThePacksBound(String line, String wrong, String cause) {
    AuditRun audit = audit(TWO_RADIOS + "\n" + line);
    assertThat(audit.open()).containsExactly(wrong);
    assertThat(audit.wrong().path("cause").asText()).contains(cause);
  }

  /** 100 mW × 2.51 / 5026.5 cm² is 0.05. */
  @Test
  void aWorkingThatAddsUpMayTakeTheWrongFigure() {
    AuditRun audit =
        audit(
            "Frequency: 2450 MHz\nOutput power: 100 mW\nAntenna gain: 4 dBi\nR = 20 cm\nS = (100*4)/(4*3.14*20^2) = 0.0796 mW/cm2");
    assertThat(audit.wrong().path("computed").asDouble()).isCloseTo(0.05, within(0.0001));
    assertThat(audit.wrong().path("cause").asText()).contains("taken as linear");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "It transmits from 2402 MHz to 2480 MHz, and is kept 20 cm from all persons. Its EIRP is 100 mW, giving a density of 0.0199 mW/cm2.",
        "WLAN 2.4 GHz~The field is E = √(30PG)/r. The distance from the user is r = 0.2 m.~EIRP: 100 mW~S = 0.019 894 mW/cm2",
        "WLAN 2.4 GHz~P=\t50\tmW (highest output power)~G=\t2.0\tNumerical gain; that is 3.01 dBi~r=\t20\tcm (separation)~Power density S =\t0.0199\tmW/cm2"
      })
  void theInputsMayBeWordedInManyWays(String text) {
    AuditRun audit = audit(text.replace('~', '\n'));
    assertThat(audit.open()).isEmpty();
    assertThat(audit.share()).isCloseTo(0.0199, within(0.0001));
  }

  /** LoRa's density is 0.2984, so the sum is 0.5968 + 0.4892. */
  @Test
  void aSumOverAWrongDensityIsWrongToo() {
    AuditRun audit =
        audit(TWO_RADIOS.replace("0.2984", "0.1492") + "\n0.5968/1 + 0.1492/0.61 = 0.841 < 1");
    assertThat(audit.printed("differs")).containsExactly("0.1492", "0.841");
    assertThat(audit.json().at("/claims/2/computed").asDouble()).isCloseTo(1.086, within(0.001));
  }

  @Test
  void aSentenceSaysWhetherRadiosSendTogether() {
    assertThat(audit(TWO_RADIOS).verdict()).isEqualTo("not-compliant");
    assertThat(audit(TWO_RADIOS + "\nWLAN and LoRa cannot transmit at the same time.").verdict())
        .isEqualTo("compliant");
    assertThat(
            audit(TWO_RADIOS + "\nThe two LoRa channels cannot transmit at the same time.")
                .verdict())
        .isNotEqualTo("compliant");
  }

  @Test
  void theLawsOwnFiguresAreNoInputs() {
    AuditRun audit =
        audit(
            """
        KDB 447498 applies if the distance is ≤ 50 mm. When it is < 5 mm, a distance of 5 mm is used.
        Any device with a power below 500 mW may use it.

        Frequency (GHz) Power (mW) Result Limit
        2.48 2 0.63 3.0
        """);
    assertThat(audit.agreeing()).containsExactly("0.63", "3.0");
    assertThat(audit.json().at("/device/transmitters")).hasSize(1);
    assertThat(audit.unsettled()).contains("5 mm, which is recovered");
  }

  @Test
  void aTextFileMayHoldADevice() {
    assertThat(
            Cli.run(
                    "check",
                    Samples.write(
                        folder.resolve("d.txt"), Samples.single("915 MHz", "1 mW", "20 cm")))
                .exit())
        .isZero();
  }

  @Test
  void aTextWithNoFiguresIsBadInput() {
    Cli run = audit("The product complies with EN 62311.").run();
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("nothing to audit");
  }
}
