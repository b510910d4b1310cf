package org.rfcheck.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.Samples;

/** Ways in which labs lay out a right result. At 20 cm, 4πR² is 5026.5 cm². */
class HabitsTest {
  @TempDir Path folder;

  private AuditRun audit(String text) {
    return AuditRun.of(Samples.write(folder.resolve("report.txt"), text.replace('~', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.0199 | R = 20cm π= 3.1416~~Band\tPG (mW)\tResult (mW/cm2)~Wi-Fi 2.4G\t100\t0.0199",
        "0.0397 | LoRa (902 - 915 MHz): 20.0 dBm~Gain: 3 dBi~Separation distance: 20 cm~S = 0.0397 mW/cm2",
        "0.0199 | EIRP: 100 mW~0.3-1.34 MHz: Limit (mW/cm2) = 100~Frequency: 2450 MHz~Distance: 20 cm~S = 0.0199 mW/cm2",
        "0.0199 | Product: Tag; Frequency: 2402-2480 MHz; Antenna: 0 dBi~Target power: 18.5 dBm~Tolerance: + 1.5 dB / - 2 dB~The density at a distance of 20 cm follows.~S = 0.0199 mW/cm2",
        "0.0199 | Category: ☐ separation of 5 mm ☒ separation of 20 cm~Frequency: 2450 MHz~EIRP: 100 mW~S = 0.0199 mW/cm2",
        "2.72 | 1.1307(b)(3)~Frequency: 2480 MHz~Distance: 5 mm~Gain: 0 dBi~Output power: 2 mW~~Route\tRow\tLimit (mW)\tDistance (mm)~SAR-based\t2\t2.72\t5",
        "4.0 | RSS-102 Issue 5~Frequency (MHz)\tAt separation distance of 5 mm\tAt separation distance of 10 mm\tAt separation distance of 15 mm~1900\t7 mW\t10 mW\t18 mW~2450\t4 mW\t7 mW\t15 mW~~Frequency (MHz)\tEIRP (mW)\tDistance (mm)\tLimit (mW)~2450\t3.5\t5\t4.0",
        // 2 / 5 × √2.48.
        "0.63 | KDB 447498~Pt=3.01dBm=2.0mW~Result = (2.0mW /5mm) .[√2.480(GHz)]= 0.63 < 3.0",
        "2.00 | KDB 447498~Frequency (MHz)\tPower [dB m]\tPower [mW]\tDistance [mm]\tResult~2480\t3\t2.00\t5\t0.63",
        // 0.63 / 7.5 + 1.26 / 7.5 W/kg.
        "0.252 | KDB 447498~Radio\tf (GHz)\tPower (mW)\tDistance (mm)\tResult\tEstimated SAR (W/kg)~BLE\t2.48\t2\t5\t0.63\t0.084~Zigbee\t2.48\t4\t5\t1.26\t0.168~~Sum of SAR = 0.252 W/kg < 1.6 W/kg",

        // 4 - 2 × 30 / 1050 mW, which is over the threshold of Issue 6.
        "3.94 | RSS-102 Issue 5~The exemption limit is 3.94 mW.~Frequency: 2480 MHz~Separation distance: 5 mm~Gain: 0 dBi~Conducted power: 5.0 dBm = 3.16 mW"
      })
  void itAgreesAndPasses(String figure, String text) {
    AuditRun audit = audit(text);
    assertThat(audit.open()).isEmpty();
    assertThat(audit.agreeing()).contains(figure);
    assertThat(audit.run().exit()).as(audit.unsettled()).isZero();
  }

  /** 16 / 5 × √2.462 is 5.0. */
  @Test
  void aSentenceExplainsTheLimitForALimbButDoesNotSetIt() {
    AuditRun audit =
        audit(
            "KDB 447498~The device is worn on the wrist.~~f (MHz)\tPower (mW)\tDistance (mm)\tRF exposure\tLimit~2462\t16\t5\t5.0\t7.5");
    assertThat(audit.agreeing()).containsExactly("5.0", "7.5");
    assertThat(audit.verdict()).isEqualTo("undetermined");
    assertThat(audit.json().path("cautions").toString()).contains("--body-part extremity");
  }

  @Test
  void aWorkingMayTakeTheAveragePower() {
    AuditRun audit =
        audit(
            "KDB 447498~The tune-up power is 17 dBm. It sends for a tenth of the time, giving a time-averaged power of 5.01 mW.~[5.01 mW / 5 mm] × √0.9275 = 1.0");
    assertThat(audit.printed("differs")).isEmpty();
    assertThat(audit.agreeing()).contains("1.0");
  }

  /** Each row is 0.398 of the limit, and together they are 1.194. */
  @Test
  void rowsWithNoNameAreNotTakenForChannels() {
    String table =
        "47 CFR 1.1310~f (MHz)\tPower (mW)\tGain (dBi)\tDistance (cm)\tRatio~2412\t2000\t0\t20\t0.398~2437\t2000\t0\t20\t0.398~2480\t2000\t0\t20\t0.398";
    AuditRun guess = audit(table);
    assertThat(guess.open()).isEmpty();
    assertThat(guess.verdict()).isEqualTo("undetermined");
    assertThat(guess.unsettled()).contains("--one-at-a-time");
    assertThat(audit(table + "~~All three radios can transmit simultaneously.").verdict())
        .isEqualTo("not-compliant");
  }

  @Test
  void aSumOverTheWrongLimitDiffers() {
    AuditRun audit = audit(SentencesTest.TWO_RADIOS + "~0.5968 / 1 + 0.2984 / 1 = 0.895");
    assertThat(audit.wrong().path("computed").asDouble()).isCloseTo(1.086, within(0.001));
    assertThat(audit.wrong().path("cause").asText()).contains("another limit");
  }

  @Test
  void oneModeAtATimeIsADoubtAndOneRadioAtATimeAStatement() {
    assertThat(audit(SentencesTest.TWO_RADIOS + "~Only one mode transmits at a time.").verdict())
        .isEqualTo("undetermined");
    assertThat(audit(SentencesTest.TWO_RADIOS + "~Only one radio transmits at a time.").verdict())
        .isEqualTo("compliant");
  }
}
