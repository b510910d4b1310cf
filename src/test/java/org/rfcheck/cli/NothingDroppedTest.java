package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rfcheck.Samples;

/** What an author wrote takes effect, or is refused. Each pack here includes a shipped one. */
class NothingDroppedTest {
  private static final String FAIL = "insert(decide($source, NOT_COMPLIANT, \"mine\"));";
  private static final String FAIL_ALL =
      "rule \"Mine\" when $source : Source() then " + FAIL + " end\n";

  @TempDir Path folder;
  private Path rules;
  private String device = Samples.single("2450 MHz", "200 mW", "20 cm");

  @BeforeEach
  void addAPack() {
    rules = Samples.copyOfRules(folder.resolve("rules"));
    include("fcc");
  }

  private void include(String pack) {
    Samples.write(
        rules.resolve("mine/pack.yaml"), "id: mine\ntitle: Mine\nincludes: [" + pack + "]\n");
  }

  private Path write(String file, String drl) {
    return Samples.write(rules.resolve("mine").resolve(file), drl);
  }

  private Cli check(Object... options) {
    Path file = Samples.write(folder.resolve("d.yaml"), device);
    return Cli.run(
        Stream.concat(
                Stream.of("check", file, "--rules", rules, "--pack", "mine"), Stream.of(options))
            .toArray());
  }

  private void assertRefused(Path file, int line, String fix) {
    Cli run = check();
    assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(4);
    assertThat(run.err())
        .startsWith(file + ":" + line + ": ")
        .contains(fix)
        .doesNotContain("Exception");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          $s : Source()                          | decide($s, NOT_COMPLIANT, "x");            | 5 | write insert(...) around it
          $s : Source()                          | if (true) caution($s, "a", "b");           | 5 | `caution(...)` makes is never inserted
          $r : Row(marginDb == 0)                | $r.loweredBy(3);                           | 5 | `loweredBy(...)` makes is never inserted
          $s : Source()                          | Finding $f = caution($s, "a", "b");        | 5 | add insert($f);
          Comparison(check == "power density")   | ~~                                         | 3 | did you mean "power-density"?
          Comparison(check in (SAR, "efield"))   | ~~                                         | 3 | did you mean "e-field"?
          Row(checks contains "nothing like it") | ~~                                         | 3 | no rule has the check
          $s : Source()                          | Row r = row($s.wholeBand()); r.limit(SAR, 1, "W/kg"); insert(r); | 5 | never changes in place
          Comparison(check == "mobile distance") | ~~                                         | 3 | did you mean "mobile-distance"?
          Sum(name == "limit")                   | ~~                                         | 3 | did you mean "limits"?
          Source(powerGivenAs == "EIRP")         | ~~                                         | 3 | did you mean `eirp`?
          Figure(name == "mobile distanse")      | ~~                                         | 3 | did you mean "mobile distance"?
          $s : Source()                          | insert(row($s.wholeBand()).limit("h-feild", 1, "A/m")); | 5 | has no effect
           Comparison("power density" == check) | ~~ | 3 | did you mean "power-density"?
          Source(exposure == "general")          | ~~                                         | 3 | write GENERAL
          $c : Comparison(check.equals("e field")) | insert(caution($c.source(), "a", "e field")); | 3 | did you mean "e-field"?
          $s : Source()                          | Decision d; d = decide($s, NOT_COMPLIANT, "x"); | 5 | add insert(d);
          $s : Source()                          | insert(row($s.wholeBand()).limit(EIRP, 1, "mW")); | 5 | open one with evaluation
          $c : Comparison()                      | insert(share("limit", $c, 5));             | 5 | did you mean "limits"?
          Source($half : eirpMw / 2 > 1)         | System.out.print($half);                                         | 3 | put the arithmetic in brackets
          $s : Source()                          | insert(evaluation($s, POWER_DENSITY));     | 1 | opens a second power-density route
          """)
  void aSlipThatCompilesIsRefusedByCheckAndByLint(String when, String then, int line, String fix) {
    Path file =
        write(
            "mine.drl",
            "rule \"Mine\" @clause(\"c\") @evidence(policy)\nwhen\n%s\nthen\n%s\nend\n"
                .formatted(when, then));

    assertRefused(file, line, fix);
    Cli lint = Cli.run("rules", "lint", "--rules", rules, "--pack", "mine");
    assertThat(lint.exit()).isEqualTo(4);
    assertThat(lint.out()).contains(file + ":" + line + ": ", fix);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          function int one() { return 1; }\\ndate-expires "01-Jan-2020"  | 2 | clock
          dialect "java" agenda-group "later"                           | 1 | agenda groups
          import java.util.Map enabled false                            | 1 | outside any rule
          rule "Child"\\nextends "Pth" when then end                     | 2 | only one of its own file
          rule "Late" @stage(sums)\\nsalience 5 when then end            | 2 | remove `salience` or @stage
          """)
  void aSettingThatWouldNotWorkIsRefused(String top, int line, String fix) {
    assertRefused(write("mine.drl", top.translateEscapes() + "\n" + FAIL_ALL), line, fix);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mine.rdrl", "mine.dlr", "mine.drl.xlsx", "../loose.drl"})
  void aFileThatCannotBeLoadedIsRefused(String name) {
    assertRefused(write(name, FAIL_ALL).normalize(), 1, "would be ignored");
  }

  @Test
  void aBackupIsLeftAlone() {
    write("mine.drl.bak", FAIL_ALL);

    assertThat(check().exit()).isZero();
  }

  @Test
  void anEmptyFileIsRefused() {
    assertRefused(write("mine.drl", "\n"), 1, "restore its rules, or delete it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mine.drl | package a.b;",
        "mine.drl | package a.b",
        "a/b/c/d/mine.drl | ''",
        "mine.drl | import java.util.*; import static java.lang.Math.abs; dialect \"java\"",
        "mine.drl | declare Premise id : String end"
      })
  void aRuleTakesEffectWhereverItStands(String file, String before) {
    write(file, before + " " + FAIL_ALL);

    Cli run = check();
    assertThat(run.exit()).as(run.err()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Decision d = switch ($source.id()) { case \"tx\" -> decide($source, NOT_COMPLIANT, \"x\"); default -> null; }; insert(d);",
        "java.util.logging.Logger.getLogger(\"x\").info(\"\"); " + FAIL,
        "Decision d = null; if (true) { d = decide($source, NOT_COMPLIANT, \"x\"); } insert(d);"
      })
  void aFactThatIsInsertedByAnotherWayIsNotTakenForLost(String then) {
    write("mine.drl", FAIL_ALL.replace(FAIL, then));

    Cli run = check();
    assertThat(run.exit()).as(run.err()).isEqualTo(1);
  }

  @Test
  void aRowThatComesTooLateIsNamed() {
    Path file =
        write(
            "mine.drl",
            "rule \"Late\" @stage(sums) when $s : Source() then insert(row($s.wholeBand()).limit(POWER_DENSITY, 1, \"W/m2\")); end");

    assertRefused(file, 1, "give it no @stage");
  }

  @Test
  void anEscapeInARulesNameKeepsItsClause() {
    write(
        "mine.drl",
        FAIL_ALL.replace("\"Mine\"", "\"5 \\u00b5W\" @clause(\"Ours\") @evidence(unconfirmed)"));

    JsonNode record = check("--format", "json").json();
    assertThat(Samples.finding(record, "tx", "decision").path("rule").asText()).isEqualTo("5 µW");
    assertThat(Samples.finding(record, "tx", "unconfirmed").path("clause").asText())
        .isEqualTo("Ours");
  }

  @Test
  void eachFileRunsItsOwnFunction() {
    String drl =
        """
        function double cap() { return CAP; }
        rule "NAME, in a pattern" when $s : Source(eirpMw > cap()) then insert(caution($s, "own", "NAME pattern")); end
        rule "NAME, in a total" when
            $g : Group(check == SIMULTANEOUS)
            accumulate($s : Source(); $t : sum($s.eirpMw() / cap()); $t > 1)
        then insert(caution($g, "own", "NAME total")); end
        """;
    write("a.drl", drl.replace("CAP", "1000").replace("NAME", "lax"));
    write("b.drl", drl.replace("CAP", "100").replace("NAME", "strict"));
    write("c.drl", drl.replace("CAP", "300").replace("NAME", "middling"));

    Cli run = check();
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .contains("strict pattern", "strict total")
        .doesNotContain("lax", "middling");
  }

  @Test
  void aSumOverItsBoundNeedsARuleThatDecides() {
    // 200 mW / 5026.5 cm² is 0.03979 of the limit, and forty times that is 1.59.
    String sum =
        """
        rule "Term" when $c : Comparison(check == POWER_DENSITY) then insert(term(share("own", $c, 40 * $c.ratio()))); end
        rule "Sum" @stage(sums) when
            $g : Group(check == SIMULTANEOUS)
            $terms : List() from collect(Term(sum == "own"))
        then insert(addUp("own", $g, $terms, figure("bound", 1, "1"))); end
        """;
    write("mine.drl", sum);
    Cli undecided = check();
    assertThat(undecided.exit()).isEqualTo(3);
    assertThat(undecided.out().replaceAll("\\s+", " "))
        .contains("no rule decides on the sum \"own\" of mine/mine.drl:2", "1.5915");

    write(
        "mine.drl",
        sum
            + "rule \"Fail\" when $sum : Sum(name == \"own\", overLimit) then insert(decide($sum, NOT_COMPLIANT)); end");
    assertThat(check().exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gainDbi > 6                 | 3 | the rule \"Mine\" (mine/mine.drl:1) reads its gain",
        "numericGain < 0.5           | 3 | To decide it: the antenna gain",
        "gainDbi > 6, gainDbi < 30   | 3 | the verdict depends on it",
        "gainDbi > 6, lowMHz > 5000  | 0 | so it was read as 0 dBi",
        "gainKnown, gainDbi > 6      | 0 | Verdict: compliant"
      })
  void aGainThatWasNotGivenIsNotReadInSilence(String condition, int exit, String says) {
    device = "distance: 20 cm\ntransmitters: [{id: tx, frequency: 2450 MHz, eirp: 200 mW}]";
    write("mine.drl", FAIL_ALL.replace("Source()", "Source(" + condition + ")"));

    Cli run = check();
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.out().replaceAll("\\s+", " ")).contains(says);
  }

  @ParameterizedTest
  @CsvSource({"Table 11, states the grid", "Table 12, gives a second grid for sar-threshold"})
  void aSecondGridForOneCheckIsRefused(String name, String says) {
    include("ised");
    device = Samples.single("2450 MHz", "1 mW", "5 mm");
    Path file =
        write(
            "mine.drl",
            """
        rule "Grid" when then insert(grid("%1$s").distancesMm(5).atMHz(2000, 9).atMHz(3000, 9)); end
        rule "Rows" when
            $table : Grid(name == "%1$s")
            $source : Source()
            $segment : Segment() from $table.segmentsAt($source.distanceMm)
            $part : BandPart() from $source.within($segment.fromMHz, $segment.toMHz)
        then insert(row($part).limit(SAR_THRESHOLD, $segment.line(), "mW")); end
        """
                .formatted(name));

    assertRefused(file, 1, says);
  }

  @Test
  void aSlipInAFormulaIsPlacedWhereItIsWrittenAndNotWhereItIsWorkedOut() {
    Path file = rules.resolve("fcc/1.1307-i-B-sar-threshold.drl");
    Samples.edit(file, "sqrt\\(fGHz\\)", "sqrt(fGhz)");

    assertRefused(file, Samples.lineOf(file, "fGhz"), "uses `fGhz`");
  }

  @Test
  void anUnfinishedRouteSaysHowToFinishIt() {
    write("mine.drl", "rule \"Mine\" when $s : Source() then insert(evaluation($s, \"own\")); end");

    Cli run = check();
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("finishes its own route", "insert(reading(");
  }
}
