package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rfcheck.Samples;

class CheckCommandTest {
  @TempDir Path folder;

  private Path device(String name, String power, String distance) {
    return Samples.write(folder.resolve(name), Samples.single("2450 MHz", power, distance));
  }

  @Test
  void printsTheReferenceExhibitsFigures() {
    Cli run = Cli.run("check", Samples.REFERENCE);
    assertThat(run.exit()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .containsSubsequence(
            "0.1039",
            "47 CFR 1.1310(e)(1) Table 1",
            "0.0628",
            "0.0128",
            "0.0176",
            "1.3057e-10",
            "0.97893",
            "0.1667",
            "0.0304",
            "0.1971",
            "Caution",
            "Verdict: compliant")
        .doesNotContain("\u001b");
  }

  @Test
  void theFirstOfBadInputFailureUndeterminedAndPassWins() {
    Path pass = device("pass.yaml", "1 W", "20 cm");
    Path open = device("open.yaml", "1 W", "5 mm");
    Path fail = device("fail.yaml", "10 W", "20 cm");
    Path bad = device("bad.yaml", "10", "20 cm");
    assertThat(Cli.run("check", pass).exit()).isEqualTo(0);
    assertThat(Cli.run("check", pass, open).exit()).isEqualTo(3);
    assertThat(Cli.run("check", fail, open, pass).exit()).isEqualTo(1);
    Cli all = Cli.run("check", bad, fail, open, pass);
    assertThat(all.exit()).isEqualTo(2);
    assertThat(all.err()).startsWith(bad + ":3: power");
    assertThat(all.out())
        .containsSubsequence(
            "Verdict: not-compliant", "Verdict: undetermined", "Verdict: compliant");
  }

  /** 5026.55 mW is a hair more than 4π × 20² = 5026.548 mW. */
  @Test
  void aFigureAHairOverItsLimitDoesNotLookEqualToIt() {
    assertThat(Cli.run("check", device("d.yaml", "5026.55 mW", "20 cm")).out())
        .contains("1.0000003", "100.00003%")
        .doesNotContain("100.00%");
  }

  @Test
  void coloursOnlyATerminalThatWantsIt() {
    assertThat(Cli.in(Map.of(), true, "check", Samples.REFERENCE).out())
        .contains("\u001b[1;32mcompliant");
    assertThat(Cli.in(Map.of("NO_COLOR", "1"), true, "check", Samples.REFERENCE).out())
        .doesNotContain("\u001b");
  }

  @Test
  void terminalEscapesInAFileStayText() {
    Path file =
        Samples.write(
            folder.resolve("d.yaml"),
            "product: \"a\\e[2Jb\\x9bc\"\n" + Samples.single("2450 MHz", "1 W", "20 cm"));
    for (String format : List.of("text", "json")) {
      assertThat(Cli.run("check", file, "--format", format).out())
          .containsIgnoringCase("a\\u001b[2Jb\\u009bc");
    }
    assertThat(Cli.run("check", Samples.write(file, "\"\\e[2J\": 1")).err())
        .contains("\\u001b[2J")
        .doesNotContain("\u001b");
  }

  @Test
  void theRecordCitesTheRuleThatHoldsTheFigure() {
    JsonNode record = Cli.run("check", Samples.REFERENCE, "--format", "json").json();
    JsonNode nfc = Samples.finding(record, "nfc", "power-density");
    int line = Samples.lineOf(Path.of("rules", Samples.TABLE_1), "General population, row 2");

    assertThat(record.path("schemaVersion").asInt()).isEqualTo(1);
    assertThat(record.at("/device/transmitters/4/fieldStrength").asText()).isEqualTo("33.4 dBuV/m");
    assertThat(record.path("device").has("expect")).isFalse();
    assertThat(nfc.path("source").asText()).isEqualTo(Samples.TABLE_1 + ":" + line);
    assertThat(nfc.path("limit").asDouble()).isCloseTo(180 / (13.56 * 13.56), within(1e-15));
    assertThat(record.at("/assessments/0/trace"))
        .filteredOn(step -> step.path("source").equals(nfc.path("source")))
        .singleElement()
        .satisfies(
            step -> {
              assertThat(step.path("matched"))
                  .anyMatch(fact -> fact.path("id").asText().equals("nfc"));
              assertThat(step.at("/added/0/type").asText()).isEqualTo("Row");
            });
  }

  @Test
  void theRecordIsTheSameFromAnyFolder() {
    Path copy = Samples.write(folder.resolve("copy.yaml"), Samples.read(Samples.REFERENCE));
    assertThat(
            Cli.run(
                    "check",
                    copy,
                    "--format",
                    "json",
                    "--rules",
                    Samples.copyOfRules(folder.resolve("r")))
                .out())
        .isEqualTo(Cli.run("check", Samples.REFERENCE, "--format", "json").out());
  }

  @Test
  void severalDevicesMakeAJsonListOrOneLineEach() {
    device("a.yaml", "1 W", "20 cm");
    device("b.yaml", "1", "20 cm");
    device("c.yaml", "10 W", "20 cm");
    List<JsonNode> lines =
        Cli.run("check", folder, "--format", "jsonl").out().lines().map(Samples::json).toList();
    assertThat(lines)
        .extracting(line -> line.path("verdict").asText())
        .containsExactly("compliant", "", "not-compliant");
    assertThat(lines.get(1).at("/error/file").asText()).endsWith("b.yaml");
    assertThat(Cli.run("check", folder, "--format", "json").json())
        .containsExactlyElementsOf(lines);
  }

  @Test
  void aBadDeviceLeavesTheEarlierOutputAlone() {
    Path output = Samples.write(folder.resolve("out/record.json"), "earlier");
    assertThat(Cli.run("check", device("bad.yaml", "1", "20 cm"), "-o", output).exit())
        .isEqualTo(2);
    assertThat(output).hasContent("earlier");
    assertThat(Cli.run("check", Samples.REFERENCE, "-o", output).out()).isEmpty();
    assertThat(Samples.json(Samples.read(output)).path("verdict").asText()).isEqualTo("compliant");
    assertThat(output.getParent().toFile().list()).containsExactly("record.json");
  }

  @Test
  void theOutputMayNotReplaceAnInput() {
    Path file =
        Samples.write(
            folder.resolve("d.json"),
            "{\"distance\": \"20 cm\", \"transmitters\": [{\"id\": \"a\", \"frequency\": \"1 GHz\", \"eirp\": \"1 W\"}]}");
    String before = Samples.read(file);
    assertThat(Cli.run("check", file, "-o", file).exit()).isEqualTo(2);
    assertThat(file).hasContent(before);
  }

  @ParameterizedTest
  @CsvSource({
    "--pack, fc, there is no pack `fc`",
    "--format, xml, --format",
    "--rules, nowhere, no such rules folder",
    "-o, out.doc, add --format"
  })
  void aMistakeInAnOptionIsBadUsage(String option, String value, String message) {
    Cli run = Cli.run("check", Samples.REFERENCE, option, value);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  /** Two dashes end the options and change nothing, but they send the words through the parser. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "fixtures/accufab-cel.yaml",
        "fixtures/accufab-cel.yaml examples/key-fob.yaml",
        "docs/sample-report.pdf",
        "@missing.yaml",
        "help"
      })
  void aCheckWithoutOptionsIsTheSameWithTheParser(String files) {
    String[] plain = ("check " + files).split(" ", -1);
    String[] parsed = ("check -- " + files).split(" ", -1);
    assertThat(CheckCommand.withoutOptions(plain)).isPresent();
    assertThat(CheckCommand.withoutOptions(parsed)).isEmpty();
    assertThat(Cli.run((Object[]) plain)).isEqualTo(Cli.run((Object[]) parsed));
  }
}
