package org.rfcheck.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.Samples;
import org.rfcheck.cli.Cli;

/** What tables' columns are taken for. At 20 cm, 4πR² is 5026.5 cm². */
class RolesTest {
  private static final String INPUTS = "Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)";

  @TempDir Path folder;

  private AuditRun audit(String table, String... options) {
    return AuditRun.of(Samples.write(folder.resolve("t.csv"), table.replace('~', '\n')), options);
  }

  private Cli check(String table, String... options) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "check", Samples.write(folder.resolve("t.csv"), table.replace('~', '\n'))),
                Stream.of(options))
            .toArray());
  }

  /** Each result is worked out by hand from the law that its pack holds. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // 23 + 3 - 2.15 dBm, against 0.0128 × 0.3² × 824 W.
        "fcc | 3 | f (MHz),Tuned (dBm),G (dBi),ERP (dBm),ERP (W),R (m),Bound (W)~824-849,23,3,23.85,0.243,0.3,0.949",
        // 1.31e-2 × 915^0.6834 W.
        "ised | 2 | f (MHz),Conducted (dBm),G (dBi),e.i.r.p. (W),R (cm),Exempt up to (W)~915,20,3,0.200,25,1.38",
        // 1 W at 0 dBi is 0.1989, which leaves 7.01 dB, and reaches the limit at 8.92 cm.
        "fcc | 5 | f (MHz),P (dBm),G (dBi),R (cm),S (mW/cm2),Max (mW/cm2),Most (dBi),Room (dB),Safe from (cm)~1900,30,0,20,0.1989,1,7.01,7.01,8.92",
        // √(30 × 0.1 W × 1.58) / 0.2 m, against 1.375 × √868.
        "eu | 4 | f (MHz),Pwer (dBm),Pwer (W),Gian (dBi),Gian (lin.),R (m),One (V/m),Two (V/m)~868,20,0.100,2,1.58,0.2,10.9,40.5",
        // 2.818 mW rounds to 3: 3/5 × √2.48; and 3 × 5 / √2.48 mW.
        "fcc-v06 | 3 | f (MHz),Tune-up (dBm),d (mm),Calc.,1-g SAR,Threshold (mW)~2480,4.5,5,0.945,3.0,9.525",
        "fcc-v06 | 2 | From (MHz),To (MHz),Allowed at 10 mm (mW)~2402,2480,19.05~~Conducted (dBm),Gain (dBi),Radiated (mW)~6.0,-3.0,1.995",
        "fcc | 3 | f (MHz),Setting (dBm),Top (dBm),Fed (mW),G (numeric),R (cm),S (mW/cm2)~2437,3±1,4,2.51,1,20,<0.01",
        // 3060 × (1.5/20)^1.8979 mW.
        "fcc | 2 | f (MHz),P (dBm),G (dBi),d (mm),ERP (mW),P_th (mW)~2402,8,2.15,15,6.31,22.43",
        "fcc | 2 | f (MHz),P (dBm),G (dBi),R (cm),S (mW/cm2),Limit (mW/cm2)~2 437,10,0,20,0.001 99,1.00",
        "fcc | 2 | F (MHZ),P (DBM),P (MW),G (DBI),R (CM),S (MW/CM2)~2437,21,125.9,0,20,0.0250",
        // 1 W at 7.01 dBi is just the limit.
        "fcc | 2 | f (MHz),P (dBm),G (dBi),R (cm),Allowed gain (dBi),Density (mW/cm2)~1900,30,0,20,7.01,0.9994",
        // (10^(90/20) µV/m × 3 m)² / 30.
        "fcc | 3 | f (MHz),E at 3 m (dBuV/m),E at 3 m (V/m),EIRP (mW),R (cm),S (mW/cm2)~915,90,0.0316,0.300,20,0.0000597",
        "fcc | 3 | f (MHz),Power Ant 1 (dBm),Power Ant 2 (dBm),G (dBi),R (cm),S Ant 1 (mW/cm2),S Ant 2 (mW/cm2),Total (mW/cm2)~2437,20,23,0,20,0.0199,0.0397,0.0596",
        "fcc | 4 | Radio,f (MHz),P (mW),G (dBi),R (cm),Ratio~A,915,500,0,20,0.163~B,2437,250,0,20,0.050~Total,,750,,,0.213"
      })
  void everyResultIsAccountedFor(String pack, int figures, String table) {
    AuditRun audit = audit(table, "--pack", pack);
    assertThat(audit.open()).isEmpty();
    assertThat(audit.agreeing()).hasSize(figures);
    assertThat(audit.run().exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fcc-v06 | 0.0630 | ten times too small | f (MHz),Tune-up (mW),d (mm),Worked out,Most~2480,2,5,0.0630,3.00",
        "fcc | 0.3979 | ten times too large | f (MHz),P (dBm),Fed (mW),G (numeric),R (cm),S (mW/cm2),Most~2437,20,100.0,2 (3.01dBi),20,0.3979,1",
        "fcc | 0.0199 | gain left out | "
            + INPUTS
            + ",S (mW/cm2)~2412,20,3,20,0.0397~5180,20,5,20,0.0199",
        "fcc | 0.0379 | two digits swapped | " + INPUTS + ",S (mW/cm2)~2412,20,3,20,0.0379",
        "fcc | 1 | the limit at 2450 MHz | " + INPUTS + ",Limit (mW/cm2)~915,20,3,20,1",
        "fcc | 0.1492 | the densities are added up | Radio,f (MHz),EIRP (mW),R (cm),Ratio~A,915,500,20,0.163~B,2437,250,20,0.050~Sum,,,,0.1492",
        "fcc-v06 | 7.5 | --body-part extremity | f (MHz),P (mW),d (mm),Result,10-g Limit~2480,20,5,6.3,7.5"
      })
  void aWrongFigureIsFoundWithItsCause(String pack, String printed, String cause, String table) {
    AuditRun audit = audit(table, "--pack", pack);
    assertThat(audit.open()).containsExactly(printed);
    assertThat(audit.wrong().path("cause").asText()).contains(cause);
    assertThat(audit.run().exit()).isEqualTo(1);
  }

  /** The last row sends for an eighth of the time, which the table does not show. */
  @Test
  void anAverageMayRestOnADutyCycleThatIsNotShown() {
    AuditRun audit =
        audit(
            "Radio,f (MHz),Peak EIRP (dBm),Average EIRP (mW),R (cm),S (mW/cm2),Limit (mW/cm2)~A,1900,20,100.0,20,0.0199,1~B,1900,23,199.5,20,0.0397,1~C,1900,39,992.9,20,0.1975,1");
    assertThat(audit.printed("differs")).isEmpty();
    assertThat(audit.printed("unchecked")).containsExactly("992.9");
    assertThat(audit.verdict()).isEqualTo("not-compliant");
    assertThat(audit.json().path("verdictChanges").asBoolean()).isTrue();
  }

  @Test
  void theBodyPartComesOnlyFromTheOption() {
    String table = "f (MHz),P (mW),d (mm),Result,10-g Limit~2480,20,5,6.3,7.5";
    assertThat(audit(table, "--pack", "fcc-v06").verdict()).isEqualTo("undetermined");
    assertThat(audit(table, "--pack", "fcc-v06", "--body-part", "extremity").run().exit()).isZero();
  }

  @Test
  void arithmeticWinsOverSwappedHeadersWithACaution() {
    AuditRun audit =
        audit(
            "f (MHz),EIRP (W),R (m),Limit (V/m),Field (V/m)~2412,0.3,0.2,15.0,61", "--pack", "eu");
    assertThat(audit.open()).isEmpty();
    assertThat(audit.json().path("cautions").toString()).contains("seem swapped");
  }

  @Test
  void aHigherPrintedEirpDiffersAndCounts() {
    AuditRun audit = audit(INPUTS + ",EIRP (dBm)~2437,30,3,20,40");
    assertThat(audit.wrong().at("/place/cell").asText()).isEqualTo("E2");
    assertThat(audit.share()).isCloseTo(1.989, within(0.001));
    assertThat(audit.json().path("verdictChanges").asBoolean()).isTrue();
  }

  @Test
  void aGainThatIsLeftOutIsUnknownAndNeverZero() {
    String table = "f (MHz),Conducted (dBm),Max tune-up (dBm),R (cm),S (mW/cm2)~915,35,37,20,0.997";
    assertThat(check(table).exit()).isEqualTo(3);
    assertThat(check(table).out()).contains("--gain").doesNotContain("=eirp");
    assertThat(audit(table).printed("unchecked")).containsExactly("0.997");
    // 5012 mW / 5026.5 cm² against 0.61.
    assertThat(audit(table, "--gain", "0 dBi").share()).isCloseTo(1.6346, within(0.0001));
  }

  @Test
  void aDensityNeedsNoFrequencyButItsLimitDoes() {
    String table = "P (dBm),G (dBi),R (cm),S (mW/cm2),Limit (mW/cm2)~20,3,20,0.0397,0.61";
    AuditRun audit = audit(table);
    assertThat(audit.agreeing()).containsExactly("0.0397");
    assertThat(audit.json().at("/claims/1/reason").asText()).contains("--frequency");
    assertThat(audit.run().exit()).isEqualTo(3);
    assertThat(audit(table, "--frequency", "915 MHz").run().exit()).isZero();
  }

  @Test
  void noPassRestsOnARecoveredDistance() {
    AuditRun audit = audit("f (MHz),EIRP (mW),S (mW/cm2)~2412,100,0.0127~2462,200,0.0255");
    assertThat(audit.open()).isEmpty();
    assertThat(audit.verdict()).isEqualTo("undetermined");
    assertThat(audit.unsettled()).contains("--distance \"25 cm\"");
    assertThat(audit.json().path("verdictChanges").asBoolean(true)).isFalse();
  }

  /** √(20,000 mW / 4π) is 39.894 cm. */
  @Test
  void aSafeDistanceIsAResult() {
    AuditRun audit = audit("f (MHz),P (W),G (dBi),d (m),S @ 20 cm (W/m2)~5800,2,10,0.399,39.8");
    assertThat(audit.agreeing()).containsExactly("0.399", "39.8");
    assertThat(audit.unsettled()).contains("complies from 39.9 cm on");
    assertThat(check(INPUTS + "~5800,33.01,10,39.9").exit()).isZero();
  }

  @Test
  void aColumnThatFitsNothingIsUnchecked() {
    AuditRun audit = audit(INPUTS + ",S (mW/cm2),Quality~2412,20,3,20,0.0397,7.31");
    assertThat(audit.printed("unchecked")).containsExactly("7.31");
    assertThat(audit.run().exit()).isEqualTo(3);
  }

  @Test
  void anotherPackThatFitsIsNamed() {
    AuditRun audit = audit("f (MHz),P (mW),G (dBi),d (mm),Result,Limit~2480,2,0,5,0.63,3.0");
    assertThat(audit.pack()).isEqualTo("fcc");
    assertThat(audit.printed("differs")).isEmpty();
    assertThat(audit.json().path("cautions").toString()).contains("--pack fcc-v06");
  }

  /** Each row is 3162 mW, which is 62.91% of the limit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Mode,Channel | RFID,Low | RFID,High | '' | 0 | 62.91%",
        "Mode,Note | 802.11b, | 802.11n HT20, | '' | 0 | 62.91%",
        "Antenna,Note | Dipole, | Patch, | --one-at-a-time | 0 | 62.91%",
        "Antenna,Note | Main, | Aux, | --one-at-a-time | 1 | 125.82%",
        "Mode,Note | WLAN, | LTE, | '' | 1 | 125.82%",
        "Mode,Note | A, | B, | '' | 3 | 125.82%",
        "Antenna,Note | Dipole, | Patch, | '' | 3 | --one-at-a-time",
        "Mode,Note | A, | B, | --together | 1 | 125.82%"
      })
  void rowsAddUpByTheEvidence(
      String names, String one, String other, String option, int exit, String shown) {
    String table = names + "," + INPUTS + "~" + one + ",2412,30,5,20~" + other + ",2462,30,5,20";
    Cli run = option.isEmpty() ? check(table) : check(table, option);
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.out()).contains(shown);
  }
}
