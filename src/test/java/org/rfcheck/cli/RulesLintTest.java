package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.Samples;

class RulesLintTest {
  @TempDir Path rules;

  private Cli lint(String pack) {
    return Cli.run("rules", "lint", "--rules", rules, "--pack", pack, "--format", "json");
  }

  /** A pack of one small file, which compiles quickly. */
  private Path pack(String drl) {
    Samples.write(rules.resolve("own/pack.yaml"), "id: own\ntitle: Own\n");
    return Samples.write(rules.resolve("own/own.drl"), drl);
  }

  private static String row(String name, String part, String formula) {
    return """
        rule "%s" @clause("c") @evidence(text)
        when
          $source : Source(exposure == OCCUPATIONAL)
          $part : BandPart() from $source.%s
        then
          insert(row($part).limit(POWER_DENSITY, "%s", "W/m2"));
        end
        """
        .formatted(name, part, formula);
  }

  private static void assertOnly(Cli run, int line, String hint) {
    assertThat(run.exit()).as(run.err()).isEqualTo(4);
    assertThat(run.json()).hasSize(1);
    assertThat(run.json().at("/0/message").asText()).contains(hint);
    assertThat(run.json().at("/0/line").asInt()).isEqualTo(line);
  }

  @Test
  void theShippedPacksAreClean() {
    Cli run = Cli.run("rules", "lint");
    assertThat(run.out()).startsWith("No problems");
    assertThat(run.exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      @evidence(text)                   | 1 | has no @clause
      @clause(" ") @evidence(text)      | 2 | an empty @clause
      @cluase("c") @evidence(text)      | 2 | did you mean @clause?
      @clause("c")                      | 1 | has no @evidence
      @clause("c") @evidence(secondry)  | 2 | did you mean `secondary`?
      @clause("c") @Evidence(text)      | 2 | did you mean @evidence?
      """)
  void aRuleNeedsItsClauseAndEvidence(String annotations, int line, String hint) {
    pack("rule \"r\"\n" + annotations + "\nwhen\nthen\nend\n");
    assertOnly(lint("own"), line, hint);
  }

  @Test
  void aFigureThatNoRuleStatesIsFound() {
    pack(
        """
        rule "a" @clause("c") @evidence(text) when then insert(figure("least distance", 5, "mm")); end
        rule "b" @clause("c") @evidence(text) when
          Figure(name == "least distanse")
        then end
        """);
    assertOnly(lint("own"), 3, "did you mean \"least distance\"?");
  }

  @Test
  void aSliverOfAGapIsReportedOnceForAllColumnsAndPacks() {
    Path table = Samples.copyOfRules(rules).resolve(Samples.TABLE_1);
    Samples.edit(table, "within\\(1.34, 30\\)", "within(1.35, 30)");
    assertOnly(lint("fcc,fcc-v06"), Samples.lineOf(table, "1.35"), "1.34–1.35 MHz");
  }

  @Test
  void aGapInAThresholdThatOnlyHoldsNearTheBodyIsFound() {
    Path file = Samples.copyOfRules(rules).resolve("fcc/1.1307-i-B-sar-threshold.drl");
    Samples.edit(file, "atOrAbove\\(1500\\)", "atOrAbove(1501)");
    assertOnly(lint("fcc"), Samples.lineOf(file, "1501"), "sar-threshold at 1500–1501 MHz");
  }

  @Test
  void theEndsOfATableAreNoGap() {
    pack(row("low", "fromUntil(10, 20)", "2") + row("high", "within(20, 30)", "3"));
    assertThat(lint("own")).isEqualTo(new Cli(0, "[]\n", ""));
  }

  @ParameterizedTest
  @CsvSource({"2 * g, uses `g`", "0, the limit for power-density is 0"})
  void aRuleThatThrowsIsFoundHoweverNarrowItsRow(String formula, String hint) {
    pack(row("narrow", "within(433.05, 434.79)", formula));
    Cli run = lint("own");
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.json().findValuesAsText("message")).singleElement().asString().contains(hint);
  }

  @Test
  void aCompileErrorIsAResultLikeAnyOther() {
    Path file = pack(row("r", "within(1, 2)", "2").replace("exposure ==", "exposur =="));
    Cli run = Cli.run("rules", "lint", "--rules", rules);
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.out()).contains(file + ":3: ", "3 | $source : Source(exposur ==", "1 problem.");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aFolderWithNoPacksIsNotClean() {
    assertThat(Cli.run("rules", "lint", "--rules", rules).exit()).isEqualTo(2);
  }
}
