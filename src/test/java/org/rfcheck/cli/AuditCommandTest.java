package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rfcheck.Samples;

class AuditCommandTest {
  private static final String AS_FILED = "fixtures/audit/accufab-cel-as-filed.yaml";

  @TempDir Path folder;

  /** At 20 cm, 1 W is 0.19894 mW/cm². */
  private Path filed(String power, String distance, String claim) {
    return Samples.write(
        folder.resolve("d.yaml"),
        Samples.single("2450 MHz", power, distance) + "claims:\n  - {" + claim + "}\n");
  }

  @Test
  void findsTheSlipInTheReferenceExhibit() {
    Cli run = Cli.run("audit", AS_FILED);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .startsWith(
            "The verdict is unchanged: compliant. 14 filed figures: 12 agree, 2 differ, 0 unchecked.")
        .containsSubsequence(
            "1.3926e-9",
            "1.3057e-10",
            "differs",
            "on the safe side",
            "ten times too large",
            "EIRP rounded to one digit");
  }

  @Test
  void jsonIsTheRecordWithItsClaims() {
    JsonNode record = Cli.run("audit", AS_FILED, "--format", "json").json();
    assertThat(record.path("verdictChanges").asBoolean(true)).isFalse();
    assertThat(record.at("/assessments/0/verdict").asText()).isEqualTo("compliant");
    JsonNode nfc = record.at("/claims/8");
    assertThat(List.of("subject", "field", "claimed", "status", "understates"))
        .extracting(key -> nfc.path(key).asText())
        .containsExactly("nfc", "value", "1.3926e-9", "differs", "false");
    assertThat(nfc.path("computed").asDouble()).isCloseTo(1.3057e-10, within(5e-15));
    assertThat(nfc.at("/sources/0").asText()).startsWith("audit/");
  }

  @Test
  void saysFirstThatTheVerdictChanges() {
    assertThat(
            Cli.run(
                    "audit",
                    filed("10 W", "20 cm", "subject: tx, check: power-density, value: 0.199"))
                .out())
        .startsWith("The verdict changes: as filed it passes, but the device is not-compliant.")
        .contains("flatters the device", "ten times too small");
    assertThat(
            Cli.run(
                    "audit",
                    filed("1 W", "20 cm", "subject: tx, check: power-density, value: 1.99"))
                .out())
        .startsWith("The verdict changes: as filed it fails, but the device is compliant.");
  }

  @Test
  void ifNothingDiffersItExitsAsCheckWould() {
    assertThat(Cli.run("audit", filed("1 W", "20 cm", "check: power-density, value: 0.2")).exit())
        .isEqualTo(0);
    assertThat(Cli.run("audit", filed("10 W", "20 cm", "check: power-density, value: 2.0")).exit())
        .isEqualTo(1);
    assertThat(Cli.run("audit", filed("1 W", "5 mm", "check: eirp, value: 30 dBm")).exit())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"'0,199'", "1.99 x 10-1", "199 µW/cm²", "1.99 W/m2", "0.199 mW/cm^2", "1.99E-01"})
  void aFigureMayBeSpeltAsLabsDo(String value) {
    assertThat(
            Cli.run(
                    "audit",
                    filed("1 W", "20 cm", "check: power-density, value: " + value),
                    "--format",
                    "json")
                .json()
                .at("/claims/0/status")
                .asText())
        .isEqualTo("agrees");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "subject: txx, check: eirp, value: 1 | write `tx`",
        "subject: tx, check: sar-exclusion, value: 1 | --pack",
        "subject: tx, value: 1 | needs a check",
        "check: eirp | has no figure",
        "check: eirp, limit: 1 | has no limit",
        "check: eirp, value: lots | cannot be read",
        "check: eirp, value: 1e999 | out of range",
        "check: power-density, value: 1 mW | does not fit",
        "check: eirp, value: 0,5 | in quotes",
        "check: eirp, ratio: 1 | has no ratio",
        "check: radio, limit: 10 mW | a pure number here",
        "check: eirp, valeu: 1 | did you mean `value`?"
      })
  void aClaimOnNothingIsBadInput(String claim, String message) {
    Cli run = Cli.run("audit", filed("1 W", "20 cm", claim));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("d.yaml:5: ", message);
  }

  @Test
  void aDeviceWithNoClaimsIsBadInput() {
    assertThat(Cli.run("audit", Samples.REFERENCE)).extracting(Cli::exit).isEqualTo(2);
  }

  @Test
  void anAuditsRecordCanBeVerified() {
    Path record =
        Samples.write(
            folder.resolve("audit.json"), Cli.run("audit", AS_FILED, "--format", "json").out());
    Cli run = Cli.run("verify", record);
    assertThat(run.out()).contains("reproduced", "claims are not checked");
    assertThat(run.exit()).isZero();
  }
}
