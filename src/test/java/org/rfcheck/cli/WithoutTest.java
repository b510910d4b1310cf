package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.Samples;

/**
 * Packs that leave out a part of what they include. 4 W at 915 MHz and 20 cm is 0.796 mW/cm²,
 * against 0.61.
 */
class WithoutTest {
  private static final String ROW_4 = "General population, row 4";

  @TempDir Path folder;
  private Path rules;
  private Path device;

  @BeforeEach
  void copy() {
    rules = Samples.copyOfRules(folder.resolve("rules"));
    device =
        Samples.write(
            folder.resolve("d.yaml"),
            "distance: 20 cm\ntransmitters:\n  - {id: tx, frequency: 915 MHz, eirp: 4 W}\n");
  }

  private void pack(String id, String includes, String without) {
    Samples.write(
        rules.resolve(id + "/pack.yaml"),
        "id: " + id + "\ntitle: T\nincludes: [" + includes + "]\nwithout: [" + without + "]\n");
  }

  private Cli check(String pack, String format) {
    return Cli.run("check", device, "--rules", rules, "--pack", pack, "--format", format);
  }

  @Test
  void aRuleThatIsLeftOutDecidesNothingAndIsListed() {
    pack("a", "fcc", '"' + ROW_4 + '"');
    Cli run = check("a", "json");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().at("/assessments/0/pack/without/0").asText()).isEqualTo(ROW_4);
    assertThat(check("a", "html").out()).contains("Rules left out", ROW_4);
    assertThat(check("fcc", "json").exit()).isEqualTo(1);
  }

  @Test
  void theOtherRulesKeepTheirLines() {
    pack("a", "fcc", "\"General population, row 2\"");
    int line = Samples.lineOf(rules.resolve(Samples.TABLE_1), ROW_4);
    assertThat(
            Samples.finding(check("a", "json").json(), "tx", "power-density")
                .path("source")
                .asText())
        .isEqualTo(Samples.TABLE_1 + ":" + line);
  }

  @Test
  void aFileStaysOutOfPacksThatIncludeThisOne() {
    pack("a", "fcc", "fcc/1.1307-i-C-erp-threshold.drl");
    pack("b", "a", "");
    Cli run = check("b", "json");
    assertThat(run.json().at("/assessments/0/findings").toString())
        .contains("sar-threshold")
        .doesNotContain("\"erp-threshold\"");
    assertThat(run.json().at("/assessments/0/pack/without")).hasSize(1);
  }

  @Test
  void anotherIncludeBringsItBack() {
    pack("a", "fcc", '"' + ROW_4 + '"');
    pack("b", "a, fcc", "");
    Cli run = check("b", "json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.json().at("/assessments/0/pack").has("without")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fcc/1.1310-tabel-1.drl | did you mean `fcc/1.1310-table-1.drl`?",
        "General population, row 4 | in quotes if it holds a comma",
        "eu/annex-4-sums.drl | no included pack has"
      })
  void aNameThatMatchesNothingIsRefused(String without, String fix) {
    pack("a", "fcc", without);
    Cli run = check("a", "text");
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err()).contains("pack.yaml:4", fix);
  }
}
