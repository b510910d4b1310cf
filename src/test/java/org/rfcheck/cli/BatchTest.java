package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.Samples;
import org.rfcheck.cli.terminal.Progress;
import org.rfcheck.cli.terminal.Terminal;

class BatchTest {
  @TempDir Path folder;

  private static String device(String model, String eirp) {
    return "{\"model\": \""
        + model
        + "\", \"distance\": \"20 cm\", \"transmitters\": [{\"id\": \"a\", \"frequency\": \"2 GHz\", \"eirp\": \""
        + eirp
        + "\"}]}\n";
  }

  @Test
  void resultsKeepTheirOrderOnAnyNumberOfThreads() {
    Path file =
        Samples.write(
            folder.resolve("d.jsonl"),
            IntStream.range(0, 300)
                .mapToObj(i -> device("m" + i, i == 7 ? "1" : (100 * i + 1) + " mW"))
                .collect(Collectors.joining()));
    Cli one = Cli.run("check", file, "--format", "csv", "--jobs", 1);

    assertThat(one.out().lines().skip(1).map(row -> row.split(",", -1)[1]))
        .isEqualTo(IntStream.range(0, 300).filter(i -> i != 7).mapToObj(i -> "m" + i).toList());
    // The limit is reached at 5026.5 mW, so m0 to m50 pass.
    assertThat(one.err())
        .startsWith(file + ":8: eirp")
        .endsWith("300 devices: 249 not-compliant, 50 compliant, 1 could not be checked\n");
    assertThat(one.exit()).isEqualTo(2);
    assertThat(Cli.run("check", file, "--format", "csv", "--jobs", 5)).isEqualTo(one);
  }

  /**
   * 1 W at 20 cm is 1000 / (4π × 400) = 0.198943678864869 mW/cm², and both limits are 1 mW/cm²
   * here.
   */
  @Test
  void theSummaryHasARowForEachDeviceAndPack() {
    Path file = Samples.write(folder.resolve("d.json"), device("A, \\\"B\\\"", "1 W"));
    assertThat(Cli.run("check", file, "--format", "csv", "--pack", "fcc,eu"))
        .isEqualTo(
            new Cli(
                0,
                "file,model,pack,verdict,worstRatio,subject,clause\n"
                    + file
                    + ",\"A, \"\"B\"\"\",fcc,compliant,0.198943678864869,a,47 CFR 1.1310(e)(1) Table 1\n"
                    + file
                    + ",\"A, \"\"B\"\"\",eu,compliant,0.198943678864869,a,1999/519/EC Annex III\n",
                ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "=1+1 | '=1+1",
        "+1 | '+1",
        "-1 | '-1",
        "@SUM(A1) | '@SUM(A1)",
        "a;=1 | a;'=1",
        "a-1 | a-1"
      })
  void aNameStaysTextInASpreadsheet(String model, String cell) {
    assertThat(
            Cli.run(
                    "check",
                    Samples.write(folder.resolve("d.json"), device(model, "1 W")),
                    "--format",
                    "csv")
                .out())
        .contains("," + cell + ",fcc,");
  }

  @Test
  void textEndsWithTheCount() {
    Cli run =
        Cli.run(
            "check",
            Samples.write(folder.resolve("d.jsonl"), device("a", "1 W") + device("b", "9 W")));
    assertThat(run.out()).endsWith("\n2 devices: 1 not-compliant, 1 compliant\n");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aRuleThatFailsOnSomeDevicesIsReportedOnceAndTheRestGoOn() {
    Path rules = Samples.copyOfRules(folder.resolve("rules"));
    Samples.write(
        rules.resolve("fcc/x.drl"),
        "rule \"Odd\" when Source(eirpMw > 2000) then insert(figure(\"x\", 0, \"1\")); end");
    Cli run =
        Cli.run(
            "check",
            Samples.write(
                folder.resolve("d.jsonl"),
                device("a", "3 W") + device("b", "4 W") + device("c", "1 W")),
            "--format",
            "csv",
            "--rules",
            rules);
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.out()).contains(",c,fcc,compliant,");
    assertThat(run.err()).containsOnlyOnce("x.drl:1").contains("2 could not be checked");
  }

  @Test
  void aTerminalGetsABarThatIsTakenAwayAgain() throws InterruptedException {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (Progress progress =
        new Progress(
            new Terminal(
                err, new PrintStream(err, true, StandardCharsets.UTF_8), Map.of(), false, true),
            "devices",
            false)) {
      progress.setTotal(10);
      while (err.size() == 0) {
        progress.show(5);
        Thread.sleep(20);
      }
    }
    assertThat(err.toString(StandardCharsets.UTF_8))
        .contains("[" + "#".repeat(15) + "-".repeat(15) + "] 5 of 10 devices")
        .endsWith("\r\u001b[K");
  }

  @Test
  void jobsHasToBeANumberOfThreads() {
    assertThat(Cli.run("check", Samples.REFERENCE, "--jobs", 0).exit()).isEqualTo(2);
  }
}
