package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.Samples;

class TestCommandTest {
  @TempDir Path folder;

  /** 1 W at 20 cm is 1000 / (4π × 400) = 0.19894 mW/cm². */
  private Cli test(String expect) {
    return Cli.run(
        "test",
        Samples.write(
            folder.resolve("f.yaml"),
            Samples.single("2450 MHz", "1 W", "20 cm") + "expect: " + expect));
  }

  @Test
  void aNumberMatchesToTheDigitsWritten() {
    assertThat(test("{fcc: {findings: [{check: power-density, value: 0.20}]}}"))
        .isEqualTo(new Cli(0, "1 passed, 0 failed\n", ""));
    assertThat(test("{fcc: {findings: [{check: power-density, value: 0.200}]}}").exit())
        .isEqualTo(1);
  }

  @Test
  void aFailureShowsExpectedActualAndTheRule() {
    Cli run =
        test(
            "{fcc: {verdict: exempt, findings: [{subject: tx, check: power-density, limit: 5}, {check: near-field}]}}");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "verdict: expected exempt, actual compliant",
            "power-density of tx, limit: expected 5, actual 1",
            "rule \"General population, row 5\" (" + Samples.TABLE_1 + ":",
            "near-field: expected a finding, actual none",
            "0 passed, 1 failed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{fcc: {verdikt: exempt}} | did you mean `verdict`?",
        "{fcc: {}} | holds nothing",
        "{fc: {verdict: exempt}} | unknown pack",
        "{fcc: {findings: [{check: radio, value: 1 W}]}} | bare number",
        "{fcc: {findings: [{value: 1}]}} | needs a check",
        "{fcc: {verdict: fine}} | write one of"
      })
  void anExpectationThatWouldCheckNothingIsRefused(String expect, String message) {
    Cli run = test(expect);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("f.yaml:4: ", message);
  }

  @Test
  void findingNoFixturesIsAFailure() {
    assertThat(Cli.run("test", folder).exit()).isEqualTo(1);
    Samples.write(folder.resolve("plain.yaml"), Samples.single("2450 MHz", "1 W", "20 cm"));
    Cli run = Cli.run("test", folder);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("no fixtures found");
  }
}
