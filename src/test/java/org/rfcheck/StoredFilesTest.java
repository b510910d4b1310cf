package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rfcheck.cli.Cli;

/** What a release wrote opens in every later one. These files are never made again. */
class StoredFilesTest {
  private static final String RECORD = "src/test/resources/stored/0.1.0/record.jsonl";

  /** The device is that of FCC ID RI7UC864G, whose filing gives 0.162058 against 0.549333. */
  @Test
  void aRecordOfTheFirstReleaseIsExplainedAndHolds() {
    assertThat(Cli.run("explain", RECORD).out())
        .contains("0.1621 against 0.54933", "dutyCycle 1/4");
    Cli verified = Cli.run("verify", RECORD);
    assertThat(verified.exit()).as(verified.out()).isZero();
  }

  /**
   * The pack was written to lie beside the shipped ones. Its fixture has the figures, worked by
   * hand.
   */
  @Test
  void aPackAndARecordOfTheSecondReleaseStillWork(@TempDir Path folder) {
    Path stored = Path.of("src/test/resources/stored/0.2.0");
    Path rules = Samples.copyOfRules(folder.resolve("rules"));
    for (String file : List.of("house/pack.yaml", "house/checks.drl")) {
      Samples.write(rules.resolve(file), Samples.read(stored.resolve("rules").resolve(file)));
    }
    assertThat(Cli.run("test", stored.resolve("fixtures"), "--rules", rules).out())
        .contains("1 passed, 0 failed");
    assertThat(Cli.run("explain", stored.resolve("record.jsonl")).out())
        .contains("0.1989 mW/cm² is within the limit of 0.25");
    Cli verified = Cli.run("verify", stored.resolve("record.jsonl"), "--rules", rules);
    assertThat(verified.exit()).as(verified.out()).isZero();
  }
}
