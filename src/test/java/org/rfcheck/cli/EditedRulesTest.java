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
}
