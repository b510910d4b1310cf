package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.Samples;

/** Rules are loaded at run time, and a missing one errs on the safe side. */
class EditedRulesTest {
  @TempDir Path folder;
  private Path rules;

  @BeforeEach
  void copyRules() {
    rules = Samples.copyOfRules(folder.resolve("rules"));
  }

  private Cli check(String frequency, String power) {
    return Cli.run(
        "check",
        Samples.write(folder.resolve("d.yaml"), Samples.single(frequency, power, "20 cm")),
        "--rules",
        rules);
  }

  private void deleteRule(String file, String name) {
    Samples.edit(rules.resolve(file), "(?s)rule \"" + Pattern.quote(name) + "\".*?\nend\n", "");
  }

  @Test
  void anEditedFigureShowsEverywhere() {
    Samples.edit(rules.resolve(Samples.TABLE_1), "180", "90");
    Cli run =
        Cli.in(
            Map.of("RFCHECK_RULES", rules.toString()),
            false,
            "check",
            Samples.REFERENCE,
            "--format",
            "json");
    JsonNode nfc = Samples.finding(run.json(), "nfc", "power-density");

    assertThat(nfc.path("limit").asDouble()).isCloseTo(90 / (13.56 * 13.56), within(1e-15));
    assertThat(nfc.path("message").asText()).contains("0.48947");
    assertThat(run.out()).doesNotContain("0.9789", "180/");
  }

  @Test
  void aBandThatTouchesADeletedRowIsUndetermined() {
    deleteRule(Samples.TABLE_1, "General population, row 4");
    assertThat(check("1501-1600 MHz", "1 W").exit()).isEqualTo(0);
    Cli touching = check("1499-1600 MHz", "1 W");
    assertThat(touching.exit()).isEqualTo(3);
    assertThat(touching.out()).contains("no row of the table covers 1499–1500");
    assertThat(check("200-2000 MHz", "1 W").exit()).isEqualTo(3);
  }

  @Test
  void withNoRuleToFailItADeviceOverTheLimitStillDoesNotPass() {
    deleteRule(
        "common/6-source-decisions.drl",
        "A source over a limit is not compliant, whatever exempts it");
    deleteRule(
        "common/6-source-decisions.drl",
        "A source that is neither evaluated nor exempt is undetermined");
    assertThat(check("2450 MHz", "10 W").exit()).isEqualTo(3);
  }

  @Test
  void aVerdictThatNoDecisionSupportsIsNotAccepted() {
    Samples.write(rules.resolve("bare/pack.yaml"), "id: bare\ntitle: Bare\n");
    Samples.write(
        rules.resolve("bare/pass.drl"),
        "rule \"Pass\" when then insert(conclusion(COMPLIANT)); end");
    Cli run = Cli.run("check", Samples.REFERENCE, "--rules", rules, "--pack", "bare");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("no rule of this pack decides it");
  }

  /** Each device is over a limit, and meets an exemption or a prediction that could hide that. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fcc/1.1310-sar.drl | General population SAR, any gram of tissue | distance: 0 mm, measuredSar: 2 W/kg",
        "fcc/1.1310-sar.drl | Where SAR applies | distance: 0 mm, measuredSar: 2 W/kg",
        "common/3-measurements.drl | A field may be measured wherever the power density may be used | distance: 20 cm, measuredE: 100 V/m",
        "common/2-predictions.drl | Predict the power density | distance: 20 cm, groundReflection: 100",
        "fcc/1.1310-use-of-table-1.drl | Table 1 applies to a mobile source | distance: 20 cm, groundReflection: 100"
      })
  void aLimitThatWasNeverLookedAtIsNoPass(String file, String rule, String keys) {
    Path device =
        Samples.write(
            folder.resolve("d.yaml"),
            "transmitters: [{id: tx, frequency: 2450 MHz, power: 0.5 mW, gain: 25 dBi, "
                + keys
                + "}]");
    assertThat(Cli.run("check", device, "--rules", rules).exit()).isEqualTo(1);
    deleteRule(file, rule);
    assertThat(Cli.run("check", device, "--rules", rules).exit()).isEqualTo(3);
  }

  @Test
  void withNoRuleToFailASumNoExemptionPassesIt() {
    deleteRule(
        "common/7-group-decisions.drl",
        "A sum of densities or fields over its limit is not compliant");
    deleteRule(
        "common/7-group-decisions.drl",
        "Readings in doubt that add up to more than the limit are not compliant");
    // Each of a and b is 4 × 768 mW / 5026.5 cm² = 0.61 of the limit, and 0.25 of Pth.
    Path device =
        Samples.write(
            folder.resolve("d.yaml"),
            """
            distance: 20 cm
            transmitters:
              - {id: a, frequency: 2450 MHz, power: 768 mW, gain: 0 dBi, groundReflection: 4}
              - {id: b, frequency: 2450 MHz, power: 768 mW, gain: 0 dBi, groundReflection: 4}
              - {id: c, frequency: 2450 MHz, power: 0.2 mW, gain: 0 dBi, distance: 5 mm}
            """);
    assertThat(Cli.run("check", device, "--rules", rules).exit()).isEqualTo(3);
  }

  @Test
  void aFigureStatedTwiceNamesBothRules() {
    Samples.write(
        rules.resolve("fcc/m.drl"),
        "rule \"Mine\" when then insert(figure(\"mobile distance\", 30, \"cm\")); end");
    Cli run = check("2450 MHz", "1 W");
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err()).contains("\"mobile distance\"", "m.drl:1", "1.1310-use-of-table-1.drl:");
  }

  @Test
  void lintFindsALimitForAMisspeltCheck() {
    Samples.edit(rules.resolve(Samples.TABLE_1), "H_FIELD", "\"h-feild\"");
    Cli run = Cli.run("rules", "lint", "--pack", "fcc", "--rules", rules);
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.out()).contains("has no effect; did you mean \"h-field\"?");
  }
}
