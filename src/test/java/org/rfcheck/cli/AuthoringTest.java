package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.Samples;

/** The words of the recipes, beyond what the manual's examples show. */
class AuthoringTest {
  private static final String PROPERTIES =
      """
      properties:
        indoor: {meaning: Used only indoors, choices: [yes, no]}
        mast: {meaning: Height of the antenna, unit: m}
      """;
  private static final String LOW_MAST =
      "$s : Source() not Property(source == $s, name == \"mast\", number >= 10) then insert(decide($s, NOT_COMPLIANT, \"low\"));";
  private static final String SECOND =
      "$s : Source() then insert(row($s.wholeBand()).inTable(\"second\").limit(POWER_DENSITY, \"0.25\", \"mW/cm2\"));";

  @TempDir Path folder;
  private Path rules;

  @BeforeEach
  void copy() {
    rules = Samples.copyOfRules(folder.resolve("rules"));
  }

  private Cli check(String manifest, String rule, String device) {
    Samples.write(
        rules.resolve("own/pack.yaml"), "id: own\ntitle: T\nincludes: [fcc]\n" + manifest);
    Samples.write(rules.resolve("own/a.drl"), "rule \"Own\" when " + rule + " end\n");
    return Cli.run(
        "check",
        Samples.write(folder.resolve("d.yaml"), device),
        "--rules",
        rules,
        "--pack",
        "own",
        "--format",
        "json");
  }

  private static String wifi(String power) {
    return Samples.single("2450 MHz", power, "20 cm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mast: 10 m               | 0 |
      MAST: 33 ft              | 0 |
      mast: 999 cm             | 1 |
      indoor: true             | 1 |
      mast: 10                 | 2 | d.yaml:1: mast: '10' has no unit
      mast: 10 W               | 2 | does not fit here
      mats: 10 m               | 2 | d.yaml:1: properties: no pack declares 'mats'; did you mean `mast`?
      indoor: mostly           | 2 | d.yaml:1: indoor: 'mostly' is not known; write one of yes, no
      mast: 10 m, Mast: 1 m    | 2 | is given twice
      """)
  void aPropertyIsConvertedOrRefused(String given, int exit, String message) {
    Cli run = check(PROPERTIES, LOW_MAST, "properties: {" + given + "}\n" + wifi("1 mW"));
    assertThat(run.exit()).as("%s", run).isEqualTo(exit);
    assertThat(run.err()).contains(message == null ? "" : message);
  }

  @Test
  void aPropertyOfAnotherPackInTheFolderIsNoMistake() {
    check(PROPERTIES, LOW_MAST, "properties: {mast: 1 m}\n" + wifi("1 mW"));
    assertThat(Cli.run("check", folder.resolve("d.yaml"), "--rules", rules, "--pack", "fcc").exit())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Property(name == "indor") then                  | a.drl:1: pack.yaml declares no property "indor"; did you mean "indoor"?
      Property(name == "indoor", value == "true") then | a.drl:1: the property is never "true"
      Property(name == "mast", value < 2) then | compare a figure by its `number`
      Property(name == "indoor", value == true) then | put a choice in quotes
      $s : Source() then insert(row($s.wholeBand()).inTable(ONE_MILLIWATT).limit(POWER_DENSITY, 1, "W/m2")); | a check of its own
      Property(name == "mast", value == "10") then    | ask for its `number`
      $s : Source() then insert(opening($s.wholeBand(), "sar treshold")); | did you mean "sar-threshold"?
      $s : Source() then insert(row($s.wholeBand()).inTable(SAR)); | inTable(...) needs a name of its own
      $s : Source() then insert(exemption($s, "x").holds(EIRP).against("2/F", "mW")); | a.drl:1:
      """)
  void aSlipInARuleIsRefused(String rule, String message) {
    Cli run = check(PROPERTIES, rule, wifi("1 mW"));
    assertThat(run.exit()).as("%s", run).isEqualTo(4);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aPropertyNeedsAUnitOrChoices() {
    Cli run = check("properties:\n  - {name: mast, meaning: Height}\n", LOW_MAST, wifi("1 mW"));
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err()).contains("pack.yaml:5: ", "either a `unit` or `choices`");
  }

  /** 1 W gives 0.19894 mW/cm² at 20 cm, and reaches 0.25 at 17.841 cm or with 0.9921 dB more. */
  @Test
  void theMarginsHoldForAFurtherTable() {
    JsonNode record = check("", SECOND, wifi("1 W")).json();
    assertThat(Samples.finding(record, "tx", "minimum-distance").path("value").asDouble())
        .isCloseTo(17.841, within(5e-4));
    assertThat(Samples.finding(record, "tx", "maximum-gain").path("value").asDouble())
        .isCloseTo(0.9921, within(5e-5));
    assertThat(record.at("/assessments/0/headline/share").asDouble())
        .isCloseTo(0.7958, within(5e-5));
  }

  @Test
  void aFurtherTableThatNoRuleReadsPassesNothing() {
    Cli run =
        check(
            "without: [\"Hold each evaluation against the rows of a further table\"]\n",
            SECOND,
            wifi("2 W"));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("no rule of this pack holds it against the table");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      row($s.wholeBand()).inTable("cap")                                | has no limit that an evaluation
      row($s.wholeBand()).inTable("cap").limit(SAR_THRESHOLD, 1, "mW")  | has no limit that an evaluation
      exemption($s, "own").against("5", "mW")                           | Give it a value with .holds
      """)
  void halfARuleLeavesTheDeviceOpen(String fact, String message) {
    Cli run = check("", "$s : Source() then insert(" + fact + ");", wifi("1 mW"));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains(message);
  }

  /** As a plane wave, 0.02 A/m is 7.54 V/m. */
  @Test
  void aFurtherTableForOneFieldHoldsTheOtherIfOnlyThatWasMeasured() {
    String rule =
        "$s : Source() then insert(row($s.wholeBand()).inTable(\"e\").limit(E_FIELD, 6, \"V/m\"));";
    String device =
        "distance: 1 m\ntransmitters: [{id: tx, frequency: 146 MHz, measuredH: 0.02 A/m%s}]\n";
    assertThat(check("", rule, device.replace("%s", "")).exit()).isEqualTo(1);
    assertThat(check("", rule, device.replace("%s", ", measuredE: 5 V/m")).exit()).isZero();
  }

  @Test
  void aWordThatNoRuleActsOnIsRefused() {
    Cli run =
        check("without: [\"An opening widens the frequencies of a route\"]\n", SECOND, wifi("1 W"));
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err()).contains("no rule acts on `opening(...)`");
  }

  /** Pth at 250 MHz and 5 mm is 510 × 0.025^0.6284 = 50.2 mW. */
  @ParameterizedTest
  @CsvSource({
    "250 MHz, 5 mm, 0",
    "250-350 MHz, 5 mm, 0",
    "140-250 MHz, 5 mm, 3",
    "250 MHz, 41 cm, 0"
  })
  void anOpeningLiftsOnlyTheBoundOnTheFrequency(String band, String distance, int exit) {
    String rule =
        "$s : Source() $edge : Integer() from wholeNumbers(3, 5) $p : BandPart() from $s.within($edge * 50, $edge * 50 + 50) then insert(opening($p, SAR_THRESHOLD));";
    Cli run = check("", rule, Samples.single(band, "20 mW", distance));
    assertThat(run.exit()).as("%s", run).isEqualTo(exit);
    assertThat(Samples.finding(run.json(), "tx", "sar-threshold").path("outcome").asText())
        .isEqualTo(exit == 0 && distance.equals("5 mm") ? "met" : "not-applicable");
  }
}
