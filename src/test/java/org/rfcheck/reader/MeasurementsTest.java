package org.rfcheck.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rfcheck.Samples;
import org.rfcheck.cli.Cli;
import org.rfcheck.device.Transmitter;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.row.TableSettings;

/** Tables of measured fields and densities, and of dishes. */
class MeasurementsTest {
  private static final String PAD =
      """
      Frequency (kHz),Mode,Position,Distance (cm),E (V/m),H (uT),Limit H (A/m),Ratio (%)
      128,1% battery,Top,20,3.1,0.50,1.63,24.4
      ,,Front,15,4.2,0.25,1.63,12.2
      ,99% battery,Top,20,1.0,0.80,1.63,39.1
      """;
  private static final String RADIO = "Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),";

  @TempDir Path folder;

  private Imported csv(String text, String... columns) {
    return Imported.csv(folder, text.replace('~', '\n'), columns);
  }

  private Imported at(String distance, String text) {
    return Imported.csv(
        folder,
        text.replace('~', '\n'),
        new TableSettings(
            null, List.of(), Map.of(Key.DISTANCE, distance), TableSettings.Sending.NOT_SAID));
  }

  private AuditRun audit(String name, String text) throws IOException {
    return AuditRun.of(Files.writeString(folder.resolve(name), text.replace('~', '\n')));
  }

  private static Transmitter only(Imported table) {
    assertThat(table.entry().device().transmitters()).hasSize(1);
    return table.entry().device().transmitters().get(0);
  }

  private static boolean passes(Imported table) {
    return Samples.PACKS.get("fcc").assess(table.entry().device()).verdict().passes();
  }

  @Test
  void positionsAndLoadStatesAreOneCoil() throws IOException {
    Imported pad = at("25 cm", PAD);
    Transmitter coil = only(pad);
    assertThat(coil.powerKnown()).isFalse();
    assertThat(coil.distance().cm()).isEqualTo(25);
    assertThat(coil.measured().positions()).hasSize(3);
    assertThat(coil.measured().e()).isEqualTo(4.2);
    // 0.80 µT / (0.4π µT per A/m) = 0.6366 A/m, which is 39.06% of 1.63.
    assertThat(coil.measured().h()).isCloseTo(0.6366, within(1e-4));
    AuditRun run = audit("pad.csv", PAD);
    assertThat(run.share()).isCloseTo(0.3906, within(1e-4));
    assertThat(run.agreeing()).hasSize(6);
    Path yaml = Files.writeString(folder.resolve("pad.yaml"), pad.yaml());
    assertThat(AuditRun.of(yaml).open()).isEmpty();
  }

  @Test
  void theFurthestProbeStandsInForThePerson() {
    assertThat(only(csv(PAD)).distance().cm()).isEqualTo(20);
    assertThat(csv(PAD).notes()).contains("the furthest probe's, 20 cm");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Frequency (kHz),Position,Distance (cm),E (V/m),H (A/m)~128,Top,30,2,0.1",
        "Frequency (kHz),Position,E at 30 cm (V/m),H at 30 cm (A/m)~128,Top,2,0.1",
        "Frequency (kHz),Position,E (V/m),H (A/m)~128,Top 30 cm,2,0.1",
        "Fields at 30 cm~Frequency (kHz),Position,E (V/m),H (A/m)~128,Top,2,0.1",
        "Frequency (GHz),Measurement distance (cm),Measured PD (W/m2)~28,30,2"
      })
  void refusesAProbeBeyondThePerson(String table) {
    assertThatThrownBy(() -> at("20 cm", table)).hasMessageContaining("was measured at 30 cm");
  }

  @Test
  void aSecondDistanceIsThePersons() {
    assertThatThrownBy(
            () ->
                csv(
                    "Frequency (kHz),Distance (cm),Probe distance (cm),E (V/m),H (A/m)~128,5,20,2,0.1"))
        .hasMessageContaining("a person comes to 5 cm");
  }

  @Test
  void joinsTablesWithAColumnForEachPosition() {
    String header = "Frequency (kHz),Battery,Test Position A,Test Position D,Test Position E,";
    Transmitter coil =
        only(
            at(
                "20 cm",
                header
                    + "Limit (V/m)~110-148,1%,1.1,5.5,1.3,614~,50%,1.1,1.2,1.3,614~~"
                    + header
                    + "Limit (A/m)~110-148,1%,0.11,0.12,0.13,1.63~,50%,0.11,0.12,0.73,1.63"));
    assertThat(coil.measured().positions()).hasSize(6);
    assertThat(coil.measured().e()).isEqualTo(5.5);
    assertThat(coil.measured().h()).isEqualTo(0.73);
  }

  @ParameterizedTest
  @CsvSource({"20, compliant", "10, undetermined"})
  void takesTheRestFromAReportsText(int cm, String verdict) throws IOException {
    AuditRun run =
        audit(
            "pad.txt",
            """
            Evaluated under 47 CFR 1.1310
            Operating frequency: 110-205 kHz
            Maximum output power: 10 W
            The separation distance to the user is %d cm.
            The probe stood 15 cm from each side.

            Load     Top (V/m)    Left (V/m)   Right (V/m)   Limit (V/m)
            Idle     2.1          1.2          1.3           614
            Full     2.2          1.1          1.0           614

            Load     Top (A/m)    Left (A/m)   Right (A/m)   Limit (A/m)
            Idle     0.21         0.52         0.13          1.63
            Full     0.22         0.11         0.10          1.63
            """
                .formatted(cm));
    assertThat(run.verdict()).isEqualTo(verdict);
    assertThat(run.json().at("/device/transmitters")).hasSize(1);
    assertThat(run.json().at("/device/transmitters/0/power").asText()).isEqualTo("10 W");
  }

  /** Each would pass if its highest figure under the limit were taken for the whole. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Coil,Position,E (V/m),H (A/m)~128,20,1,Top,2,1.3~128,20,2,Top,2,1.3",
        "Mode,E (V/m),H (A/m)~128,20,Phone charging,2,1.3~128,20,Watch charging,2,1.3",
        "Position,E (V/m),H (A/m)~128,20,Top,2,1.3~128,20,Top,2,1.3",
        "Position,E (V/m),Hx (A/m),Hy (A/m)~128,20,Top,2,1.3,1.3",
        "Position,E (V/m),H (A/m)~128,20,Top,2,1.3~,,Total,2,1.9",
        "Position,E (V/m),H (A/m),Corner~128,20,Top,2,1.3,1.9",
        "E (V/m),Measured H (A/m),Calculated H (A/m)~128,20,2,1.3,1.9",
        "Measured E (V/m),Measured H (A/m)~128,300,2,0.1",
        "E (V/m),H (A/m)~128,20,2,0.1~~Radio,Frequency (MHz),EIRP (mW),Distance (cm)~BT,2450,0.1,5",
        "E (V/m),H (A/m)~128,20,2,0.1~~Load,Distance (cm),Top,Limit~Full,20,1.9,1.63",
        "Calculated E (V/m),Calculated H (A/m)~128,20,2,0.1"
      })
  void noPassRestsOnAPartOfTheField(String rest) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("pad.csv"),
            ("Frequency (kHz),Distance (cm)," + rest).replace('~', '\n'));
    Cli run = Cli.run("check", file, "--format", "json");
    assertThat(run.json().path("verdict").asText())
        .as(run.err())
        .isIn("not-compliant", "undetermined");
  }

  @Test
  void aRowOfLimitsIsNoPosition() {
    String table = "Position,Frequency (kHz),E (V/m),H (A/m)~Top,128,2,0.3~Limit,,614,1.63";
    assertThat(only(at("20 cm", table)).measured().h()).isEqualTo(0.3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(dBuV/m)~13.56,Top,3,70", "(mV/m)~13.56,Top,3,3"})
  void aRadiatedFieldStaysAPower(String rest) {
    Imported table =
        at("20 cm", "Frequency (MHz),Position,Test distance (m),Field strength " + rest);
    assertThat(table.each("measuredAt")).containsExactly("3 m");
    assertThat(only(table).powerKnown()).isTrue();
  }

  @Test
  void aRowWithAMeasurementNeedsNoPower() {
    Imported both =
        csv(
            "Radio,"
                + RADIO
                + "Measured E (V/m),Measured H (A/m)~RFID,0.125,,,20,2,0.1~WLAN,2437,20,3,20,,");
    assertThat(both.each("power")).containsExactly("", "20 dBm");
    assertThat(passes(both)).isTrue();
    assertThat(
            only(csv("Frequency (MHz),Distance (mm),Measured SAR (W/kg)~2450,5,0.5"))
                .measured()
                .sar())
        .isEqualTo(0.5);
  }

  /** 30 dBm and 7 dBi give 5012 mW / (4π × 400 cm²) = 0.997 mW/cm². */
  @ParameterizedTest
  @CsvSource({
    "Measured power density, 0.45, true",
    "Measured PD, 1.4, true",
    "psPD, 0.45, true",
    "iPD, 0.45, true",
    "Power density, 0.45, false",
    "PD from measured power, 0.45, false",
    "Measured power density, 0.997, false",
    "Measured power density, 0.0997, false",
    "Measured power density, 0.199, false"
  })
  void aDensityIsMeasuredIfItSaysSoAndIsNoPrediction(
      String header, String value, boolean measured) {
    Imported table = csv(RADIO + header + " (mW/cm2)~28000,30,7,20," + value);
    assertThat(table.each("measuredDensity")).containsExactly(measured ? value + " mW/cm2" : "");
  }

  @Test
  void theUserSettlesADensity() {
    String table = RADIO + "Measured PD (mW/cm2)~28000,30,7,20,0.997~39000,20,7,20,1.5";
    assertThat(csv(table).unsettled()).contains("in some rows only");
    assertThat(csv(table, "Measured PD=measuredDensity").each("measuredDensity"))
        .containsExactly("0.997 mW/cm2", "1.5 mW/cm2");
  }

  /**
   * 10 W on 1 m at 12 GHz: 4P/A = 5.093, 16ηP/πD² = 3.056 up to D²/4λ = 10.01 m, and 39.8 dBi gives
   * 1.317 at 0.6D²/λ = 24.02 m.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dish.csv | Frequency (GHz),Power (W),Gain (dBi),Antenna diameter (m),Aperture efficiency,Surface (mW/cm2),Near field (mW/cm2),Near field extent (m),Far field (mW/cm2)~12,10,39.8,1.0,0.6,2.546,3.056,10.01,1.317",
        "dish.txt | Antenna diameter: 1.0 m~Frequency: 12 GHz~Transmit power: 10 W~Antenna gain: 39.8 dBi~Aperture efficiency: 0.6~Near field density: 3.056 mW/cm2~Near field extent: 10.01 m~Far field density: 1.317 mW/cm2~Density at the surface: 2.546 mW/cm2",
        "rows.csv | Antenna diameter,1.0 m~Frequency,12 GHz~Transmit power,10 W~Antenna gain,39.8 dBi~Aperture efficiency,0.6~~Region,Extent (m),Density (mW/cm2),Limit (mW/cm2)~Surface,,2.546,~Near field,,3.056,~Far field,,1.317,"
      })
  void holdsADishToItsRegions(String name, String text) throws IOException {
    AuditRun run = audit(name, text);
    assertThat(run.json().at("/device/transmitters/0/efficiency").asText()).isEqualTo("0.6");
    assertThat(run.agreeing()).contains("3.056", "1.317");
    assertThat(run.wrong().path("cause").asText()).contains("2P/A");
  }

  @ParameterizedTest
  @CsvSource({"3, 0.1", "30, 9"})
  void aDiameterThatTheGainDoesNotBearOutIsNotUsed(String dbi, String metres) {
    assertThat(only(csv(RADIO + "Antenna diameter (m)~2450,20," + dbi + ",20," + metres)).dish())
        .isNull();
  }
}
