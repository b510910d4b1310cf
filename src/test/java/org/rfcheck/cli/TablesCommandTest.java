package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.Samples;

class TablesCommandTest {
  private static final String TABLE =
      """
      Technology,Mode,Frequency (MHz),Tune-up Power (dBm),Antenna Gain (dBi),Distance (cm)
      WLAN,802.11n,2412-2462,19±1,3,20
      Thread,O-QPSK,2405-2480,9±1,0,20
      """;

  @TempDir Path folder;

  private Path table() throws IOException {
    return Files.writeString(folder.resolve("lab.csv"), TABLE);
  }

  @Test
  void aTableAndItsImportCheckAlikeAndTheRecordVerifies() throws IOException {
    Path yaml = folder.resolve("lab.yaml");
    assertThat(Cli.run("import", table(), "-o", yaml).exit()).isZero();
    Cli direct = Cli.run("check", table(), "--format", "json");
    assertThat(direct.err()).contains("D 'Tune-up Power (dBm)' as power", "--one-at-a-time");
    assertThat(Cli.run("check", yaml, "--format", "json").out()).isEqualTo(direct.out());
    // (199.53 mW + 10 mW) / (4π · 400 cm²)
    assertThat(direct.json().at("/assessments/0/findings").valueStream())
        .filteredOn(finding -> finding.path("check").asText().equals("simultaneous"))
        .singleElement()
        .satisfies(
            sum -> assertThat(sum.path("value").asDouble()).isCloseTo(0.04168, within(1e-5)));
    assertThat(
            Cli.run("verify", Files.writeString(folder.resolve("record.json"), direct.out()))
                .exit())
        .isZero();
    assertThat(Cli.run("explain", table(), "--subject", "WLAN").out()).contains("19±1 dBm");
  }

  @Test
  void aFolderHasItsTablesButNotLocksOrSummaries() throws IOException {
    table();
    Files.writeString(folder.resolve("~$lab.xlsx"), "lock");
    Files.writeString(
        folder.resolve("summary.csv"), "\uFEFFfile,model,pack,verdict,worstRatio,subject,clause\n");
    Cli run = Cli.run("check", folder, "--format", "jsonl");
    assertThat(run.exit()).isZero();
    assertThat(run.out().lines()).hasSize(1);
  }

  @Test
  void tableOptionsAreNeverIgnoredInSilence() throws IOException {
    Cli alone = Cli.run("check", Samples.REFERENCE, "--distance", "5 mm");
    assertThat(alone.exit()).isEqualTo(2);
    assertThat(alone.err()).contains("apply only to tables");
    assertThat(Cli.run("check", Samples.REFERENCE, table(), "--one-at-a-time").err())
        .contains("apply only to tables");
    assertThat(Cli.run("import", table(), "--distance", "20").err())
        .contains("--distance: '20' has no unit");
  }

  @Test
  void importWritesOnlyYamlAndNeverOverItsInput() throws IOException {
    assertThat(Cli.run("import", table(), "-o", table()).exit()).isEqualTo(2);
    assertThat(Cli.run("import", table(), "-o", folder.resolve("a.json")).err())
        .contains("ends in .yaml");
    assertThat(Cli.run("import", Samples.REFERENCE).err()).contains("is not a table");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "d.csv  | Mode,Frequency (MHz),EIRP (mW),Distance (cm)\\nGerät,2450,1,20",
        "d.yaml | transmitters: [{id: Gerät, frequency: 2450 MHz, eirp: 1 mW, distance: 20 cm}]"
      })
  void aGuessedEncodingIsMentioned(String name, String text) throws IOException {
    Path file = folder.resolve(name);

    Files.writeString(file, text.translateEscapes(), Charset.forName("windows-1252"));
    assertThat(Cli.run("check", file).err()).contains("not UTF-8, and is read as windows-1252");
    Files.writeString(file, text.translateEscapes());
    assertThat(Cli.run("check", file).err()).doesNotContain("UTF-8");
  }
}
