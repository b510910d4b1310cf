package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.Samples;
import org.rfcheck.pack.Build;
import org.rfcheck.pack.RulesFolder;

class VerifyCommandTest {
  @TempDir Path folder;
  private Path record;

  @BeforeEach
  void saveARecord() {
    record = folder.resolve("record.json");
    Cli.run("check", Samples.REFERENCE, "--pack", "fcc", "--pack", "eu", "-o", record);
  }

  private void assertVerifies(int exit, String says, Object... options) {
    Cli run = Cli.run(Stream.concat(Stream.of("verify", record), Stream.of(options)).toArray());
    assertThat(run.out() + run.err()).contains(says);
    assertThat(run.exit()).isEqualTo(exit);
  }

  @Test
  void anUntouchedRecordReproducesHoweverItIsSaved() throws IOException {
    assertVerifies(0, "reproduced");
    Files.writeString(
        record,
        Samples.json(Samples.read(record)).toString().replace("1.0,", "1,") + "\r\n",
        StandardCharsets.UTF_16);
    assertVerifies(0, "reproduced");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"value\": 0.1039\\d+ | \"value\": 0.1 | /value: recorded 0.1,",
        "21.79 dBm | 31.79 dBm | wifi24-ant1, power-density",
        "\"verdict\": \"compliant\" | \"verdict\": \"exempt\" | /verdict: recorded \"exempt\"",
        "is within the limit | is under the limit | /message",
        "\"mobile\": true | \"mobile\": false | /trace/",
        "\"tool\": | \"note\": 1, \"tool\": | /note"
      })
  void aChangeAnywhereIsAnAlteration(String right, String wrong, String place) {
    Samples.edit(record, right, wrong);
    assertVerifies(1, "altered");
    assertVerifies(1, place);
  }

  @Test
  void otherRulesAreNamedAndFailOnlyIfAFigureMoves() {
    Path rules = Samples.copyOfRules(folder.resolve("rules"));
    Samples.edit(rules.resolve(Samples.TABLE_1), "f/300", "f/301");
    assertVerifies(0, "every figure and verdict holds", "--rules", rules);
    assertVerifies(
        0,
        "local sha256    " + RulesFolder.at(rules).pack("fcc").info().sha256(),
        "--rules",
        rules);
    Samples.edit(rules.resolve(Samples.TABLE_1), "180", "90");
    assertVerifies(1, "limit 0.97893 mW/cm² → 0.48947 mW/cm²", "--rules", rules);
  }

  @Test
  void anotherVersionDoesNotHideAChangedFigureOrVerdict() {
    Samples.edit(record, "\"version\": \"[^\"]+\"", "\"version\": \"0.0.1\"");
    assertVerifies(0, "recorded 0.0.1, here " + Build.version());
    String honest = Samples.read(record);
    Samples.edit(record, "\"verdict\": \"compliant\"", "\"verdict\": \"exempt\"");
    assertVerifies(1, "verdict: recorded exempt, here compliant");
    Samples.edit(Samples.write(record, honest), "\"value\": 0.1039\\d+", "\"value\": 0.1");
    assertVerifies(1, "does not hold");
  }

  @Test
  void aPacksIdIsNeverTakenForAPath() {
    Path elsewhere = Samples.copyOfRules(folder.resolve("elsewhere"));
    Samples.edit(
        record,
        "\"id\": \"fcc\"",
        Matcher.quoteReplacement(
            "\"id\": \"" + elsewhere.resolve("fcc").toString().replace('\\', '/') + "\""));
    assertVerifies(1, "no such pack here");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | empty",
        "{ | not valid JSON",
        "{} | no schemaVersion",
        "[1] | no schemaVersion",
        "{\"schemaVersion\": 2} | later release",
        "{\"schemaVersion\": 1} | lacks its device",
        "{\"a\": 1, \"a\": 2} | given twice"
      })
  void whatIsNoRecordIsBadInput(String text, String message) {
    Samples.write(record, text);
    assertVerifies(2, message);
  }

  @Test
  void whatDecidesNothingIsListedAndDoesNotFail() {
    Path rules = Samples.copyOfRules(folder.resolve("rules"));
    Path predictions = rules.resolve("common/2-predictions.drl");
    Samples.edit(predictions, "only an estimate", "a rough guide");
    Samples.write(
        rules.resolve("fcc/more.drl"),
        """
        rule "More" when $source : Source(id == "nfc") then
            insert(caution($source, "own", "Mind the gap."));
            insert(info($source, "own-figure", 1, "mW", "One."));
        end
        """);

    assertVerifies(0, "nfc, near-field: reworded; caution:", "--rules", rules);
    assertVerifies(0, "nfc, own: new; caution: Mind the gap.", "--rules", rules);
    assertVerifies(0, "nfc, own-figure: new; info", "--rules", rules);
    Samples.edit(predictions, "(?s)rule \"A prediction inside.*?\nend\n", "");
    assertVerifies(1, "nfc, near-field: gone", "--rules", rules);
  }

  @Test
  void aDecidingFindingThatTheRecordLacksFails() {
    Samples.edit(record, "\"version\": \"[^\"]+\"", "\"version\": \"0.0.1\"");
    JsonNode tree = Samples.json(Samples.read(record));
    ((ArrayNode) tree.at("/assessments/0/findings"))
        .removeIf(finding -> finding.path("check").asText().equals("power-density"));
    Samples.write(record, tree.toString());

    assertVerifies(1, "nfc, power-density: new");
  }
}
