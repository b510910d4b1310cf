package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rfcheck.Samples;
import org.rfcheck.output.FolderExport;
import org.rfcheck.text.BadInputException;

class RulesExportAndListTest {
  @TempDir Path folder;

  @Test
  void theExportIsWholeAndReadyToUse() {
    Path copy = folder.resolve("new/copy");
    Cli run = Cli.run("rules", "export", copy);
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("rfcheck test --rules " + copy);
    assertThat(copy.toFile().list()).containsExactlyInAnyOrder("rules", "fixtures");
    assertThat(copy.resolve(Samples.REFERENCE)).hasSameBinaryContentAs(Samples.REFERENCE);
    assertThat(Cli.run("rules", "list", "--rules", copy)).isEqualTo(Cli.run("rules", "list"));
  }

  @Test
  void anExportNeverOverwrites() {
    Samples.write(folder.resolve("fixtures/mine.yaml"), "mine");
    Cli run = Cli.run("rules", "export", folder);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(folder.resolve("fixtures") + ": exists already");
    assertThat(folder.toFile().list()).containsExactly("fixtures");
  }

  @Test
  void anExportThatFailsMidwayLeavesNothing() {
    assertThatThrownBy(
            () ->
                FolderExport.copyInto(
                    folder.resolve("a/b"), List.of(Path.of("rules"), folder.resolve("missing"))))
        .isInstanceOf(BadInputException.class);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFileIsNoPlaceForAnExport() {
    Cli run = Cli.run("rules", "export", Samples.write(folder.resolve("file"), "mine"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("is not a folder");
  }

  @Test
  void everyRuleIsListedOnceAtItsLine() {
    var entries = Cli.run("rules", "list", "--format", "json").json();
    assertThat(entries.findValuesAsText("source")).doesNotHaveDuplicates();
    assertThat(entries.findValuesAsText("pack")).contains("common", "eu", "fcc", "fcc-v06", "ised");
    assertThat(entries)
        .allSatisfy(
            entry ->
                assertThat(
                        Samples.lineOf(
                            Path.of("rules", entry.path("file").asText()),
                            "rule \"" + entry.path("rule").asText() + "\""))
                    .isEqualTo(entry.path("line").asInt()));
  }

  @Test
  void onePackIsListedWithWhatItIncludes() {
    assertThat(Cli.run("rules", "list", "--pack", "fcc").out())
        .contains(
            "Pack fcc: United States",
            "Not encoded:",
            Samples.TABLE_1,
            "47 CFR 1.1310(e)(1) Table 1",
            "common/")
        .containsPattern("\\d+ +text +General population, row 5")
        .doesNotContain("ised/");
  }

  @Test
  void brokenRulesAreNotListed() {
    Samples.edit(Samples.copyOfRules(folder).resolve(Samples.TABLE_1), "exposure ==", "exposur ==");
    Cli run = Cli.run("rules", "list", "--pack", "fcc", "--rules", folder);
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.out()).isEmpty();
  }
}
