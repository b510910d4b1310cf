package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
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
}
