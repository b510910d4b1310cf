package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.Samples;

/** Measurements, dishes and bands in parts: their mistakes, and how each view shows them. */
class ProductsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      measurements: [{distance: 25 cm, h: 0.3 A/m}]       | the probe stood at 25 cm, but a person comes to 20 cm
      measurements: [{position: top}]                     | the measurement has no field; add e, h or both
      measurements: [{b: 0.4 uT, e: 1 V/m}]               | unknown key 'b'; a measurement has the keys position, distance, e, h
      measurements: [{h: 0.3}]                            | h: '0.3' has no unit
      measurements: [{e: 0.3 A/m}]                        | has a unit that does not fit here
      measurements: {h: 0.3 A/m}                          | measurements must be a list
      measurements: [0.3 A/m]                             | each item needs keys
      measuredDensity: 0.4                                | has no unit; write it like 0.4 mW/cm2
      measuredDensity: 0.4 MW/cm2                         | could be milli or mega
      measuredDensty: 0.4 mW/cm2                          | did you mean 'measuredDensity'?
      measuredH: 1 A/m, cableLoss: 1 dB                   | cableLoss goes with power only
      measuredH: 1 A/m, diameter: 1 m                     | a dish needs its power and its gain
      eirp: 1 kW, diameter: 1.2 m                         | a dish needs its power and its gain
      power: 1 W, gain: 43.2 dBi, diameter: 1.2 cm        | imply an efficiency of 6506
      power: 1 W, gain: 33.2 dBi, diameter: 1.2 m         | imply an efficiency of 0.065
      power: 1 W, gain: 43.2 dBi, efficiency: 0.65        | efficiency goes with a dish
      power: 1 W, gain: 43.2 dBi, diameter: 1.2 m, efficiency: 65 | if you mean 65%, add the % sign
      eirp: 1 W, properties: indoor                       | properties needs names and values
      eirp: 1 W, properties: {indoor: yes}                | no pack declares 'indoor'
      """)
  void aBadKeyGetsItsFileLineAndFix(String keys, String message) {
    Cli run = Cli.run("check", device(keys));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("d.yaml:3: ", message).hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({"0.4 mW/cm2", "0.4 mW/cm²", "0.4mW/cm^2", "4 W/m²", "400 µW/cm2", "<0.4 mw/cm2"})
  void aDensityIsReadInEachOfItsSpellings(String typed) {
    JsonNode record =
        Cli.run("check", device("measuredDensity: " + typed), "--format", "json").json();
    assertThat(Samples.finding(record, "tx", "power-density").path("value").asDouble())
        .isCloseTo(0.4, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"qi-charger", "wifi-6e-laptop", "earth-station", "door-reader"})
  void aRecordIsReproducedFromItself(String product) {
    Path record = folder.resolve("record.json");
    Cli.run("check", "examples/" + product + ".yaml", "-o", record);
    assertThat(Cli.run("verify", record).exit()).isZero();
  }

  @Test
  void theExhibitListsEachPositionAndBothTables() {
    assertThat(html("qi-charger", "ised"))
        .contains(
            "Measured fields", "<td>front</td>", "measured at 20 cm (top)", "Nerve stimulation");
    assertThat(html("door-reader", "au"))
        .contains("Local exposure", "Peak field", "Main table", "671/f^0.7");
  }

  /** λ is 2.1038 cm, so D²/4λ is 17.112 m and 0.6D²/λ is 41.068 m. */
  @Test
  void theExhibitGivesTheRegionsOfADish() {
    assertThat(html("earth-station", "fcc"))
        .contains(
            "Near field ends at", "17.112 m", "Far field starts at", "41.068 m", "At the surface");
  }

  @Test
  void bothPartsOfABandAreShownAndNobodyIsToldToSplitIt() {
    String laptop = "examples/wifi-6e-laptop.yaml";
    assertThat(Cli.run("check", laptop, "--pack", "fcc").out())
        .contains("0.72 = 0.3 [wifi6, by sar, 5925–6000 MHz] + 0.42 [wifi6, 6000–7125 MHz]");
    assertThat(Cli.run("explain", laptop, "--pack", "fcc").out())
        .contains(
            "sar of wifi6 (5925–6000 MHz): 0.48", "power-density of wifi6 (6000–7125 MHz): 0.42");
    Path open =
        Samples.write(
            folder.resolve("open.yaml"), Samples.single("5925-7125 MHz", "100 mW", "5 mm"));
    assertThat(Cli.run("check", open).out().replaceAll("\\s+", " "))
        .contains("a SAR measurement", "a measured power density")
        .doesNotContain("two modes");
  }

  private Path device(String keys) {
    return Samples.write(
        folder.resolve("d.yaml"),
        "distance: 20 cm\ntransmitters:\n  - {id: tx, frequency: 14250 MHz, " + keys + "}\n");
  }

  private static String html(String product, String pack) {
    return Cli.run("check", "examples/" + product + ".yaml", "--pack", pack, "--format", "html")
        .out();
  }
}
