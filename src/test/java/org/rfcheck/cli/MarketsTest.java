package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rfcheck.Samples;

/** Which packs a device is checked against. */
class MarketsTest {
  @TempDir Path folder;

  private Path device(String markets) {
    return Samples.write(
        folder.resolve("d.yaml"),
        "model: M\nmarkets: " + markets + "\n" + Samples.single("2450 MHz", "1 mW", "20 cm"));
  }

  private static List<String> packs(Cli run) {
    return run.json()
        .path("assessments")
        .valueStream()
        .map(each -> each.at("/pack/id").asText())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"[ised-5, eu]", "ISED-5, EU", "\n  - ised-5\n  - eu\n  - eu"})
  void theMarketsAreThePacks(String markets) {
    assertThat(packs(Cli.run("check", device(markets), "--format", "json")))
        .containsExactly("ised-5", "eu");
  }

  @Test
  void theOptionComesFirst() {
    assertThat(packs(Cli.run("check", device("[eu]"), "--pack", "ised", "--format", "json")))
        .containsExactly("ised");
  }

  @Test
  void aRecordWithMarketsReproduces() {
    Path record = folder.resolve("r.json");
    Cli.run("check", device("eu, fcc"), "-o", record);
    assertThat(Cli.run("verify", record).out()).contains("reproduced");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"[fcc, isde] | ised", "[] | as in", "{fcc: true} | as in", "[fcc, [eu]] | as in"})
  void aMistakeGetsItsLineAndFix(String markets, String fix) {
    Cli run = Cli.run("check", device(markets));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("d.yaml:2:", fix);
  }

  @Test
  void anAuditIsUnderOnePack() {
    Cli run = Cli.run("audit", device("[fcc, eu]"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("several markets", "--pack");
  }

  @Test
  void allNamesThePacksThatItLeavesOut() {
    assertThat(Cli.run("check", Samples.REFERENCE, "--pack", "all").out())
        .endsWith("leaves out au, icnirp-2020, ised-5, jp; add --pack au,icnirp-2020,ised-5,jp.\n");
  }

  /** Issue 5 allows 4 mW at 2450 MHz and 5 mm. */
  @Test
  void aReportChoosesTheIssueThatItCites() {
    Cli run =
        Cli.run(
            "audit",
            Samples.write(
                folder.resolve("r.txt"),
                "RSS-102 (Issue 5)\nFrequency (MHz)\tEIRP (mW)\tDistance (mm)\tLimit (mW)\n2450\t3.5\t5\t4.0\n"),
            "--format",
            "json");
    assertThat(packs(run)).containsExactly("ised-5");
    assertThat(run.exit()).isZero();
  }
}
