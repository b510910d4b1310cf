package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rfcheck.Samples;

class ExplainCommandTest {
  @TempDir Path folder;

  @Test
  void theNfcVerdictFitsOnAScreenFromTheVerdictToTheInput() {
    Cli run = Cli.run("explain", Samples.REFERENCE, "--subject", "nfc");
    assertThat(run.exit()).isZero();
    assertThat(run.out().lines()).hasSizeLessThan(40);
    assertThat(run.out())
        .containsSubsequence(
            "the device is compliant",
            "0.1971",
            "KDB 447498",
            "1.3057e-10 against 0.97893",
            "180/f²",
            "[47 CFR 1.1310(e)(1) Table 1] " + Samples.TABLE_1 + ":",
            "General population, row 2",
            "33.4 dBuV/m",
            "sar-threshold is not applicable: needs 300–6000 MHz")
        .doesNotContain("wifi24");
  }

  @Test
  void aRadioBringsItsChains() {
    assertThat(Cli.run("explain", Samples.REFERENCE, "--subject", "5 GHz Wi-Fi").out())
        .contains("0.0304", "wifi5-ant1", "wifi5-ant2")
        .doesNotContain("wifi24-ant1", "nfc is");
    Cli unknown = Cli.run("explain", Samples.REFERENCE, "--subject", "nfd");
    assertThat(unknown.exit()).isEqualTo(2);
    assertThat(unknown.err()).contains("did you mean `nfc`?");
  }

  @Test
  void anUndeterminedDeviceShowsWhatWouldDecideIt() {
    Cli run =
        Cli.run(
            "explain",
            Samples.write(folder.resolve("d.yaml"), Samples.single("2450 MHz", "1 W", "5 mm")));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out())
        .contains(
            "tx is undetermined",
            "`measuredSar`",
            "sar-threshold of tx: 1000 against 2.74",
            "power 1 W");
  }

  @Test
  void aSavedRecordNeedsNoneOfItsRules() {
    Path rules = Samples.copyOfRules(folder.resolve("rules"));
    Samples.edit(rules.resolve(Samples.TABLE_1), "180", "90");
    Path record = folder.resolve("record.json");
    Cli.run("check", Samples.REFERENCE, "--rules", rules, "-o", record);

    assertThat(Cli.run("explain", record, "--rules", "nowhere"))
        .isEqualTo(Cli.run("explain", Samples.REFERENCE, "--rules", rules));
    assertThat(Cli.run("explain", record, "--source", "--rules", rules).out())
        .contains(".limit(POWER_DENSITY, \"90/f^2\"");
    Cli otherRules = Cli.run("explain", record, "--source");
    assertThat(otherRules.out()).contains("90/f²").doesNotContain(".limit(");
    assertThat(otherRules.err()).contains("the DRL is left out");
  }

  @Test
  void terminalEscapesStayText() {
    Path file =
        Samples.write(
            folder.resolve("d.yaml"),
            "product: \"\\e[2J\"\n" + Samples.single("2450 MHz", "1 W", "20 cm"));
    assertThat(Cli.run("explain", file).out()).contains("\\u001b[2J").doesNotContain("\u001b");
  }
}
