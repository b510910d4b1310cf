package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rfcheck.RfCheck;
import org.rfcheck.Samples;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.engine.Watchdog;

/** Every slip in a pack gives exit 4, the file and line, the line itself and a plain hint. */
class BrokenRulesTest {
  private static final String RULE =
      """
      // A rule to get wrong.
      rule "Mine"
          @clause("Policy") @evidence(policy)
      when
          $source : Source(distanceCm >= 20)
          $part : BandPart() from $source.within(1000, 3000)
      then
          insert(row($part)
              .limit(POWER_DENSITY, "0.5", "mW/cm2"));
      end
      rule "Next" when then end
      """;

  @TempDir Path rules;

  @BeforeEach
  void addAPack() {
    Samples.copyOfRules(rules);
    Samples.write(rules.resolve("mine/pack.yaml"), "id: mine\ntitle: Mine\nincludes:\n  - fcc\n");
    Samples.write(rules.resolve("mine/mine.drl"), RULE);
  }

  private void assertBroken(String file, int line, String hint) {
    Cli run = Cli.run("check", Samples.REFERENCE, "--rules", rules, "--pack", "mine");
    assertThat(run.exit()).as(run.err()).isEqualTo(4);
    assertThat(run.out()).isEmpty();
    String quoted = Samples.read(rules.resolve(file)).lines().toList().get(line - 1).strip();
    assertThat(run.err())
        .startsWith(rules.resolve(file) + ":" + line + ": ")
        .contains(hint, line + " | " + quoted)
        .doesNotContain("Exception", "Lambda", "org.", "java.", ":-1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      end\\n            | \\n                  | 9  | `end` is missing
      then\\n           | \\n                  | 2  | has no `then`
      >= 20)           | >= 20               | 5  | never closed
      cm2"));          | cm2")));            | 9  | too many
      cm2"));          | cm2"))              | 9  | semicolon
      distanceCm       | distanseCm          | 5  | did you mean `distanceCm`?
      Source(          | Sorce(              | 5  | did you mean `Source`?
      >= 20            | = 20                | 5  | compare with ==
      >= 20            | >= 2,5              | 5  | decimal point
      >= 20            | ≥ 20                | 5  | type >=
      1000,            | 1,000,              | 6  | thousands separator
      .within          | .withn              | 6  | did you mean `within`?
      row($part)       | row($prat)          | 8  | did you mean `$part`?
      row($part)       | rwo($part)          | 8  | did you mean `row`?
      POWER_DENSITY    | POWER_DENSTY        | 9  | did you mean `POWER_DENSITY`?
      "0.5"            | "0,5"               | 9  | decimal point
      "0.5"            | 0,5                 | 9  | decimal point
      "0.5"            | $source.eirpMw      | 9  | write `eirpMw()`
      "0.5",           | ~~                  | 9  | it takes limit(text, Figure) or
      "0.5"            | “0.5”               | 9  | curly quotes
      "Mine"           | "Mine”              | 2  | curly quotes
      "Next"           | "Mine"              | 11 | duplicate
      "Mine"           | "Pth"               | 2  | already used at fcc/
      // A rule        | A rule              | 1  | outside any rule
      @evidence(policy)| @stage(sum)         | 3  | no stage `sum`
      @evidence(policy)| date-effective "x"  | 3  | clock
      "mW/cm2"         | "mW/cm"             | 9  | is not a unit
          "mW/cm2"         | "mW"                | 9  | where one in W/m2 is needed
          1000, 3000       | 3000, 1000          | 6  | lower edge first
          "0.5"            | "0.5/F"             | 9  | uses `F`
          "0.5"            | "0"                 | 9  | above zero
          "0.5"            | "-1"                | 9  | above zero
          "0.5"            | "1/0"               | 9  | above zero
          "0.5"            | "sqrt(2450 - f)"    | 9  | above zero
          "0.5"            | Double.NaN          | 9  | above zero
          "0.5"            | 1/1500              | 9  | above zero
          "0.5"            | 1/0                 | 2  | divides by zero
      """)
  void aSlipInARule(String right, String wrong, int line, String hint) {
    Samples.edit(
        rules.resolve("mine/mine.drl"),
        Pattern.quote(right.translateEscapes()),
        Matcher.quoteReplacement(wrong.translateEscapes()));
    assertBroken("mine/mine.drl", line, hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "title: | titel: | 2 | did you mean `title`?",
        "id: mine | id: other | 1 | the folder's name",
        "- fcc | - fc | 4 | did you mean `fcc`?",
        "- fcc | - mine | 4 | cycle (mine → mine)",
        "title: Mine | title: a: b | 2 | quotes",
        "title: Mine | jurisdiction: true | 1 | `title` is missing"
      })
  void aSlipInPackYaml(String right, String wrong, int line, String hint) {
    Samples.edit(rules.resolve("mine/pack.yaml"), right, wrong);
    assertBroken("mine/pack.yaml", line, hint);
  }

  @Test
  void aCycleThroughAnotherPack() {
    Samples.edit(rules.resolve("fcc/pack.yaml"), "- common", "- mine");
    assertBroken(
        "fcc/pack.yaml",
        Samples.lineOf(rules.resolve("fcc/pack.yaml"), "- mine"),
        "mine → fcc → mine");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$f : Figure() then insert(figure($f.name(), $f.value(), $f.unit()));",
        "$s : Source() then insert($s.withDutyCycle(1));",
        "$s : Source() then update($s);",
        "then while (true) { insert(figure(\"x\", 1, \"1\")); }"
      })
  void aLoopIsStoppedAndNamed(String body) {
    Samples.write(rules.resolve("mine/mine.drl"), "rule \"Loop\" when " + body + " end");
    assertBroken("mine/mine.drl", 1, "rule \"Loop\" fires or adds facts without end");
  }

  @ParameterizedTest
  @ValueSource(strings = {"then spin(1);", "Source(spin(distanceCm)) then"})
  void aRuleThatNeverEndsIsGivenUp(String body) {
    Samples.write(
        rules.resolve("mine/mine.drl"),
        "function boolean spin(double x) { while (!Thread.currentThread().isInterrupted()) { java.util.concurrent.locks.LockSupport.park(); } return true; }\nrule \"Spin\" when "
            + body
            + " end");
    RfCheck checker = RfCheck.load(rules, "mine");
    assertThatThrownBy(
            () ->
                Watchdog.guard(
                    Watchdog.PATIENCE, () -> checker.check(RfCheck.read(Samples.REFERENCE).get(0))))
        .isInstanceOf(BrokenRulesException.class)
        .hasMessageContaining("mine.drl:2: rule \"Spin\" did not end");
  }

  @Test
  void aFileThatNotepadRenamedIsNotIgnored() throws IOException {
    Files.move(rules.resolve("mine/mine.drl"), rules.resolve("mine/mine.drl.txt"));
    Cli run = Cli.run("check", Samples.REFERENCE, "--rules", rules, "--pack", "mine");
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err()).contains("rename the file");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void aPackAsItIsSavedGivesTheCleanRecord(String charset, boolean bom) throws IOException {
    Samples.edit(rules.resolve("mine/mine.drl"), "Policy", "Policy § 4, 5 µW/cm²");
    Cli clean =
        Cli.run("check", Samples.REFERENCE, "--rules", rules, "--pack", "mine", "--format", "json");
    for (Path file : List.of(rules.resolve("mine/mine.drl"), rules.resolve("mine/pack.yaml"))) {
      String text = Samples.read(file).replace("\n", "\r\n").replace(" ", Character.toString(0xA0));
      Files.writeString(
          file, (bom ? Character.toString(0xFEFF) : "") + text, Charset.forName(charset));
    }
    assertThat(clean.out()).contains("Policy § 4, 5 µW/cm²");
    assertThat(
            Cli.run(
                "check", Samples.REFERENCE, "--rules", rules, "--pack", "mine", "--format", "json"))
        .isEqualTo(clean);
  }
}
