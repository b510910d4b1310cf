package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rfcheck.Samples;

/** The views show how a sum comes about, and never a rosier share than one of their rows. */
class SumsShownTest {
  /** 58 V/m is 0.8923 mW/cm². 300 mW is 0.098 of Pth at 20 cm, and 2 mW 0.7289 of it at 5 mm. */
  private static final String MIXED =
      """
      distance: 20 cm
      transmitters:
        - {id: a, frequency: 2450 MHz, power: 300 mW, gain: 0 dBi, measuredE: 58 V/m}
        - {id: b, frequency: 2450 MHz, power: 2 mW, gain: 0 dBi, distance: 5 mm}
      """;

  @TempDir Path folder;

  private String run(String command, String device, Object... options) {
    Path file = Samples.write(folder.resolve("d.yaml"), device);
    return Cli.run(Stream.concat(Stream.of(command, file), Stream.of(options)).toArray())
        .out()
        .replaceAll("[\\s│]+", " ");
  }

  @Test
  void aTermThatIsNotItsRowsShareSaysSo() {
    assertThat(run("check", MIXED))
        .contains(
            "0.8269 = 0.098 [a, by sar-threshold] + 0.7289 [b]",
            "Verdict: exempt, at 89.23% of the limit");
    assertThat(run("check", MIXED, "--format", "html"))
        .contains("0.098 [1, by SAR-based exemption]", ">89.23%</div>", "0.49 dB");
  }

  @Test
  void explainGivesTheAdditionTheChoiceAndTheFormulaWithItsValues() {
    assertThat(run("explain", MIXED))
        .contains(
            "0.8269 = 0.098 [a] + 0.7289 [b]",
            "0.098 by sar-threshold counts, as the smallest, and not",
            "0.8923 by power-density",
            "3060 × min(1, 0.5/20)^1.9022 = 2.7438, where x = -log10(60 / (3060 × √2.45)) = 1.9022")
        .doesNotContain("may be used for");
  }

  /** (9 mW / 5 mm) × √2.45 rounds to 2.8, of 3.0. */
  @Test
  void theVerdictLineHasTheLargestDecidingShare() {
    String device =
        """
        distance: 5 mm
        transmitters:
          - {id: wlan, frequency: 2450 MHz, power: 9 mW, gain: 0 dBi}
          - {id: bt, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi}
        """;

    assertThat(run("check", device, "--pack", "fcc-v06"))
        .contains("exempt, at 93.33% of the threshold");
    assertThat(run("check", device, "--pack", "fcc-v06", "--format", "csv"))
        .contains(",exempt,0.9333");
  }

  /** 1 W is 0.1989 of the limit at 20 cm, and two such chains in phase are four times that. */
  @Test
  void correlatedChainsShowHowTheyAddAndShareTheirCaution() {
    String device =
        """
        distance: 20 cm
        transmitters:
          - {id: a, radio: r, correlated: true, frequency: 2450 MHz, eirp: 1 W}
          - {id: b, radio: r, correlated: true, frequency: 2450 MHz, eirp: 1 W}
        """;

    assertThat(run("check", device)).contains("0.7958 = (√0.1989 [a] + √0.1989 [b])²");
    assertThat(run("check", device, "--pack", "ised"))
        .containsOnlyOnce("asks for SAR at exactly")
        .contains("Caution: a, b: RSS-102");
  }

  /** 2 W is 0.3979 of the limit at 20 cm, and 3 W is 0.5968. */
  @Test
  void anEditedBoundShowsInTheExhibitAndHoldsForOneSourceToo() {
    Path rules = Samples.copyOfRules(folder.resolve("rules"));
    Samples.edit(
        rules.resolve("fcc/1.1310-use-of-table-1.drl"),
        "\"sum of limits\", 1,",
        "\"sum of limits\", 0.5,");

    assertThat(
            run(
                "check",
                Samples.single("2450 MHz", "2 W", "20 cm"),
                "--rules",
                rules,
                "--format",
                "html"))
        .contains("≤ 0.5", ">79.58%</div>")
        .doesNotContain("≤ 1");
    assertThat(run("check", Samples.single("2450 MHz", "3 W", "20 cm"), "--rules", rules))
        .contains("not-compliant, at 119.37%");
  }

  @Test
  void aGreaterMobileDistanceDoesNotStretchTheExclusionForLowFrequencies() {
    Path rules = Samples.copyOfRules(folder.resolve("rules"));
    Samples.edit(
        rules.resolve("fcc/1.1310-use-of-table-1.drl"),
        "\"mobile distance\", 20,",
        "\"mobile distance\", 30,");

    assertThat(
            run(
                "check",
                Samples.single("13.56 MHz", "10 mW", "25 cm"),
                "--rules",
                rules,
                "--pack",
                "fcc-v06"))
        .contains("Verdict: undetermined");
  }
}
