package org.rfcheck.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.Samples;
import org.rfcheck.cli.Cli;

/**
 * Inputs that pass if something in them is overlooked. At 20 cm, 5026.5 mW of EIRP is the limit.
 */
class OversightsTest {
  @TempDir Path folder;

  private Cli check(String name, String text) {
    return Cli.run("check", Samples.write(folder.resolve(name), text.replace('~', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Frequency (MHz),P (dBm),Pmax (dBm),Gain (dBi),Distance (cm)~2450,30,38,0,20",
        "Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)~2450,36.5,0,20~Tolerance: ±1 dB",
        "Tune-up tolerance: 1 dB~Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)~2450,36.5,0,20",
        "Frequency (MHz),Power (dBm),Net gain after cable loss (dBi),Cable loss (dB),Distance (cm)~2450,35,3,2,20",
        "Frequency (MHz),Power incl. duty cycle (dBm),Duty cycle (%),Gain (dBi),Distance (cm)~2450,38,50,0,20",
        "Frequency (MHz),Left power (dBm),Right power (dBm),Gain (dBi),Distance (cm)~2450,35,35.1,0,20",
        "Frequency (MHz),Power (dBm),Gain (dBi),Beamforming gain (dB),Distance (cm)~2450,33,2,3,20",
        "Frequency (MHz),Power (dBm),Gain (dBi),Number of antennas,Distance (cm)~2450,35,0,4,20"
      })
  void aTableDoesNotPass(String table) {
    Cli run = check("table.csv", table);
    assertThat(run.exit()).as(run.out() + run.err()).isBetween(1, 3);
  }

  private static final String REPORT =
      "47 CFR 1.1310~Wi-Fi~Frequency: 2450 MHz~Output power: 35 dBm~Antenna gain: 1 dBi~Separation distance: 20 cm~";

  @Test
  void theReportByItselfPasses() {
    assertThat(check("report.txt", REPORT).exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Tune-up tolerance: ±2 dB",
        "Beamforming gain: 3 dB",
        "The device is worn on the wrist.",
        "With the optional panel the antenna gain is 9 dBi.",
        "Sum of ratios = 0.79 + 0.45 = 1.24",
        "The output power of the LoRa radio is 34 dBm."
      })
  void oneMoreLineKeepsItFromPassing(String line) {
    Cli run = check("report.txt", REPORT + line);
    assertThat(run.exit()).as(run.out() + run.err()).isIn(1, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "WLAN and LoRa cannot transmit at the same time, except in setup mode.",
        "There is no restriction on simultaneous transmission.",
        "WLAN and LoRa cannot transmit at the same time when on battery.",
        "In the previous model WLAN and LoRa do not transmit simultaneously."
      })
  void onlyAPlainSentencePartsRadios(String sentence) {
    Cli run = check("report.txt", SentencesTest.TWO_RADIOS + "~" + sentence);
    assertThat(run.exit()).as(run.out() + run.err()).isIn(1, 3);
  }

  /** 6.3 mW at 5 mm is within the older guidance, and over twice Pth. */
  @Test
  void noPassRestsOnAChoiceOfLawThatNothingBearsOut() {
    String inputs =
        "~Frequency: 2480 MHz~Output power: 8 dBm~Antenna gain: 0 dBi~Separation distance: 5 mm";
    assertThat(check("old.txt", "KDB 447498 D01" + inputs).exit()).isZero();
    Cli both = check("both.txt", "1.1307(b)(3) replaces KDB 447498 D01" + inputs);
    assertThat(both.exit()).isEqualTo(3);
    assertThat(check("new.txt", "KDB 447498 Interim General RF Exposure Guidance" + inputs).exit())
        .isEqualTo(3);
  }
}
