package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rfcheck.Samples;

class RulesDiffTest {
  @TempDir Path folder;

  private Path edited(String file, String regex, String replacement) {
    Path rules = Samples.copyOfRules(folder.resolve("new/rules"));
    Samples.edit(rules.resolve(file), regex, replacement);
    return rules;
  }

  private Path device(String name, String frequency, String power) {
    return Samples.write(
        folder.resolve("new/fixtures/" + name + ".yaml"),
        Samples.single(frequency, power, "20 cm"));
  }

  @Test
  void commentsLayoutAndLineEndsAreNoChange() {
    Path rules = edited(Samples.TABLE_1, "within\\(0.3, 3.0\\)", "within( 0.3, // from\n\n 3.0 )");
    Path table = rules.resolve(Samples.TABLE_1);
    Samples.write(table, Samples.read(table).replace("\n", "\r\n"));
    Cli run = Cli.run("rules", "diff", "rules", rules, Samples.REFERENCE);
    assertThat(run.out()).contains("The rules are the same", "no verdict or figure moves");
    assertThat(run.exit()).isZero();
  }

  // 6 W at 20 cm is 6000 / (4π × 400) = 1.1937 mW/cm².
  @Test
  void newPassesComeFirstWithTheRuleResponsible() {
    Path rules =
        edited(
            Samples.TABLE_1,
            "(1500, 100000\\)\\s+then\\s+insert\\(row\\(.part, GENERAL[^\"]+)\"1.0\"",
            "$1\"2.0\"");
    device("a-weak", "2450 MHz", "100 mW");
    device("b-strong", "2450 MHz", "6 W");
    device("c-untouched", "900 MHz", "100 mW");
    Cli run = Cli.run("rules", "diff", "rules", rules, "--pack", "fcc");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains(folder.resolve("new/fixtures").toString());
    assertThat(run.out())
        .containsSubsequence(
            "changed \"General population, row 5\"",
            "old",
            "\"1.0\"",
            "new",
            "\"2.0\"",
            "NEW PASSES",
            "b-strong",
            "not-compliant → compliant",
            "not-met → met; value 1.1937 mW/cm²; limit 1 mW/cm² → 2 mW/cm²",
            "because of the changed rule \"General population, row 5\"",
            "Moved figures",
            "a-weak",
            "3 devices under fcc: 1 new pass, 0 other verdict changes, 1 with moved figures only")
        .doesNotContain("c-untouched", "minimum-distance", "maximum-gain");
  }

  @Test
  void aRemovedRuleIsBlamedAndABadDeviceDoesNotStopTheRest() {
    Path rules = edited(Samples.TABLE_1, "(?s)rule \"General population, row 5\".*?\nend", "");
    Cli run =
        Cli.run(
            "rules",
            "diff",
            "rules",
            rules,
            device("bad", "2450", "6 W"),
            device("good", "2450 MHz", "100 mW"),
            "--pack",
            "fcc");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("bad.yaml:3");
    assertThat(run.out())
        .containsSubsequence(
            "removed \"General population, row 5\"",
            "Other verdict changes",
            "good.yaml",
            "because of the removed rule \"General population, row 5\"");
  }

  @Test
  void aFindingIsTracedToAnEditedRuleThatItDoesNotCite() {
    Path rules = edited("fcc/1.1307-i-B-sar-threshold.drl", "\"3060\"", "\"4000\"");
    assertThat(
            Cli.run(
                    "rules",
                    "diff",
                    "rules",
                    rules,
                    device("a", "2450 MHz", "1 W"),
                    "--pack",
                    "fcc")
                .out())
        .contains(
            "3060 mW → 4000 mW", "because of the changed rule \"ERP20 at the higher frequencies\"");
  }

  @Test
  void annotationsIncludesFunctionsAndPacksCount() {
    String drl =
        "function double half() { return 0.5; }\nrule \"r\" @evidence(text) when then end\n";
    for (String pack : List.of("old/own", "old/gone", "new/own", "new/come")) {
      Samples.write(
          folder.resolve(pack + "/pack.yaml"), "title: T\nid: " + pack.substring(4) + "\n");
    }
    Samples.write(folder.resolve("old/own/a.drl"), drl);
    Samples.write(
        folder.resolve("new/own/a.drl"), drl.replace("0.5", "0.6").replace("text", "policy"));
    Samples.edit(folder.resolve("new/own/pack.yaml"), "T\n", "T\nincludes: [come]\n");
    Cli run =
        Cli.run("rules", "diff", folder.resolve("old"), folder.resolve("new"), Samples.REFERENCE);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "added pack come",
            "removed pack gone",
            "new | includes: come",
            "return 0.6",
            "@evidence(policy)",
            "5 changes to the rules. 1 device under own");
  }

  @Test
  void brokenRulesAreNotCompared() {
    Cli run =
        Cli.run("rules", "diff", "rules", edited(Samples.TABLE_1, "\nend", ""), Samples.REFERENCE);
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void anUnknownPackIsRefused() {
    assertThat(Cli.run("rules", "diff", "rules", "rules", "--pack", "fcx").exit()).isEqualTo(2);
  }
}
