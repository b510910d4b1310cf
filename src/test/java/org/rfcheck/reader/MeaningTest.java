package org.rfcheck.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.device.Emission;
import org.rfcheck.device.Transmitter;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.row.TableSettings;

/** Which power counts, and which rows add up. */
class MeaningTest {
  @TempDir Path folder;

  private Imported powers(String headers, String cells) {
    return Imported.csv(
        folder, "Freq (MHz),Gain (dBi),Distance (cm)," + headers + "\n2440,2,20," + cells);
  }

  private Imported rows(String headers, String rows, boolean oneAtATime) {
    return Imported.csv(
        folder,
        headers + ",Freq (MHz),EIRP (dBm)\n" + rows,
        new TableSettings(
            null,
            List.of(),
            Map.of(Key.DISTANCE, "20 cm"),
            oneAtATime ? TableSettings.Sending.ONE_AT_A_TIME : TableSettings.Sending.NOT_SAID));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Measured Power (dBm),Max Tune Up Power (dBm) | 7.4,9 | 9",
        "Measured Power (dBm),Max Tune Up Power (dBm) | 9.5,9 | 9.5",
        "Conducted Power (dBm),Tune-up Tolerance (dBm) | 7.4,8±1 | 9",
        "Power (dBm),Tolerance (dB) | 8,1 | 9",
        "Power (dBm),Tune-up (dBm) | 8,±1 | 9",
        "Power (dBm),Tolerance (dB) | 8,+1/-2 | 9",
        "Power | 12dBm (Tolerance: +/- 3dB) | 15",
        "Power (dBm) | -5 ± 1 | -4",
        "Power (mW) | 406.4( 26.09dBm) | 26.09",
        "Measured Power (dBm),Target Power (dBm),Tolerance (dB) | 8.6,8,1 | 9",
        "Target (dBm),Tolerance (dB),Tune-up Power (dBm) | 8,1,9 | 9",
        "Output Power (dBm),Tolerance (dB),Max. Tune-up (dBm),Max. Tune-up (mW) | 8.4,1,9.00,7.94 | 9",
        "Max. Tune-up Power (dBm),Tolerance (dB) | 9,1 | 10",
        "Power including tolerance (dBm),Tolerance (dB) | 9,1 | 9",
        "Measured Power (dBm),Target Power (dBm),Tolerance (dB) | 8,9,1 | 10",
        "Average Power (dBm),Peak Power (dBm) | 6,9 | 9",
        "Average Power (dBm),Peak Power (dBm) | 7,9 | 9",
        "Power (dBm),Power (mW) | 20.0,10.0 | 20",
        "Power (dBm),Power (mW) | 10.0,100 | 20",
        "Power (dBm),Tune-up EIRP (dBm) | 8,9 | 8"
      })
  void theHighestTuneUpPowerCounts(String headers, String cells, double dbm) {
    Transmitter read = powers(headers, cells).entry().device().transmitters().get(0);
    double nominal = 10 * Math.log10(((Emission.Conducted) read.emission()).power().milliwatts());
    assertThat(nominal + read.tuneUpDb()).isCloseTo(dbm, within(0.005));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Power (dBm),Tolerance (dB) | 8±1,1 | cell E2: '1' is a tune-up, and so is the ± in D2",
        "Power (dBm),Power (dBm) | 8,8 | give each antenna a row of its own"
      })
  void refusesPowersThatCannotBothHold(String headers, String cells, String message) {
    assertThatThrownBy(() -> powers(headers, cells)).hasMessageContaining(message);
  }

  @Test
  void aPrintedEirpIsAClaimAndCountsIfItIsHigherOrTunedUp() {
    assertThat(powers("Power (dBm),EIRP (dBm)", "10,12").yaml())
        .contains("power: 10 dBm", "check: eirp, value: 12 dBm");
    assertThat(powers("Power (dBm),EIRP (dBm)", "10,15").yaml())
        .contains("eirp: 15 dBm", "E2: caution: the eirp gives more than the power");
    assertThat(powers("Power (dBm),Max Tune-up EIRP (dBm)", "10,13").each("eirp"))
        .containsExactly("13 dBm");
  }

  @Test
  void aConductedPowerWithoutAGainIsKeptThroughTheEirp() {
    assertThat(Imported.csv(folder, "f (MHz),Power (dBm),EIRP (dBm),d (mm)\n2440,5,1,5").yaml())
        .contains("eirp: 1 dBm", "gain: -4.0000 dBi");
  }

  @Test
  void aDutyCycleIsNotAppliedTwice() {
    assertThat(powers("Power (dBm),Duty Cycle (%)", "10,25").each("dutyCycle"))
        .containsExactly("25 %");
    assertThat(powers("Time-averaged Power (dBm),Duty Cycle", "4,1/4").each("dutyCycle"))
        .containsExactly("");
  }

  @Test
  void aRadioOrElseABandGroupsRows() {
    String rows = "A,2412,10\n,2462,10\nB,915,10\n";
    assertThat(rows("Technology", rows, false).entry().device().groups())
        .containsExactly(List.of("A", "B"));
    assertThat(rows("Band", rows, true).entry().device().groups())
        .containsExactly(List.of("A"), List.of("B"));
    Imported apart = rows("Remark", rows, false);
    assertThat(apart.entry().device().groups().get(0)).hasSize(3);
    assertThat(apart.notes()).contains("send together; --one-at-a-time");
  }

  @Test
  void antennasOfOneModeAndBandAddUp() {
    Imported table =
        rows("Radio,Mode,Ant.", "Wi-Fi,n20,1,2412,10\n,N20,2,2462,11\n,n20,1,5180,12\n", false);
    assertThat(table.each("mode"))
        .containsExactly("n20 2412 MHz / 2462 MHz", "n20 2412 MHz / 2462 MHz", "n20 5180 MHz");
    assertThat(table.notes()).contains("'Wi-Fi' span several bands");
    assertThat(rows("Radio,Ant.", "W,+45,915,10\nW,-45,915,10\n", false).each("mode"))
        .containsExactly("", "");
    assertThat(rows("Mode,Ant.", "n20,1,2412,10\nn20,2,2462,11\n", true).entry().device().groups())
        .hasSize(1);
    assertThat(rows("Radio", "Left\nWi-Fi,2412,10\nRight\nWi-Fi,2412,11\n", false).each("mode"))
        .containsExactly("", "");
  }

  @Test
  void antennasWithSeveralChannelsAddUpByChannelAndAtTheirStrongest() {
    Imported table =
        rows("Radio,Ant.", "W,1,2412,13\nW,1,2462,10\nW,2,2412,11\nW,2,2462,14\n", false);
    assertThat(
            table.entry().device().transmitters().stream()
                .collect(
                    Collectors.groupingBy(
                        Transmitter::mode,
                        Collectors.mapping(t -> t.typed().get("eirp"), Collectors.joining("+"))))
                .values())
        .containsExactlyInAnyOrder("13 dBm+11 dBm", "10 dBm+14 dBm", "13 dBm+14 dBm");
  }

  @Test
  void aBlankNeverLowersTheExposure() {
    assertThat(powers("Measured Power (dBm),Max Tune-up (dBm)", "7,9\n2480,,,8,").each("power"))
        .containsExactly("9 dBm", "9 dBm");
    String header =
        "Radio,Freq (MHz),Power (dBm),Gain (dBi),Duty (%),Distance (cm)\nA,915,10,2,50,20\n";
    Imported table = Imported.csv(folder, header + ",920,10,,,\n");
    assertThat(table.each("gain")).containsExactly("2 dBi", "2 dBi");
    assertThat(table.each("dutyCycle")).containsExactly("50 %", "");
    assertThat(Imported.csv(folder, header + "B,920,10,,,\n").each("gain"))
        .containsExactly("2 dBi", "unknown");
  }
}
