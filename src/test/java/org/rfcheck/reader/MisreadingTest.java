package org.rfcheck.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that a careless reading would make look better than they are. */
class MisreadingTest {
  private static final String TABLE =
      "Radio,Mode,Freq (MHz),EIRP (dBm),Distance (cm),Ratio,S (mW/cm2)\nZ,a,2405,12,25\n";

  @TempDir Path folder;

  private Imported csv(String text, String... columns) {
    return Imported.csv(folder, text, columns);
  }

  @Test
  void aTestDistanceIsASeparationOnlyIfItIsNear() {
    String table = "Freq (MHz),EIRP (dBm),Test distance (m)\n915,40,10\n";
    assertThatThrownBy(() -> csv(table))
        .hasMessageContainingAll("cell C2", "(m)=measuredAt", "(m)=distance");
    assertThat(csv(table, "C=distance").yaml()).contains("distance: 10 m");
    assertThat(csv(table.replace("(m)", "(mm)")).yaml()).contains("distance: 10 mm");
    assertThatThrownBy(() -> csv("Test distance: 3 m\nFreq (MHz),EIRP (dBm)\n915,40\n"))
        .hasMessageContaining("=measuredAt");
  }

  @Test
  void aTestDistanceBesideAFieldIsThatOfTheMeasurement() {
    String table = "Freq (MHz),E at 3 m (dBuV/m),Test distance (m),R (cm)\n915,90,%s,25\n";
    assertThat(csv(table.formatted(3)).yaml()).contains("measuredAt: 3 m", "distance: 25 cm");
    assertThatThrownBy(() -> csv(table.formatted(5)))
        .hasMessageContaining("cell C2: '5' disagrees with the 3 m")
        .hasMessageNotContaining("ignore");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "\",b,2405,40,25~\",c,2405,1,25 | two stray quotes",
        "Y,\"b,915,40,25~X,rod 4\",915,1,25 | two stray quotes",
        "\",\",2405,40,25 | two stray quotes",
        "Y,\"b,915,40,25~X,c,915,1,25 | never closed",
        "Z,〃,2405,40,25 | write the name out",
        ",,,(W),~Y,b,915,9,25 | cell D3: '(W)' is another unit",
        ",,,EIRP in W,~Y,b,915,9,25 | is another unit",
        ",,,dBm/MHz,~Y,b,915,9,25 | is another unit",
        "Y,b,915,9 dBm/MHz,25 | cell D3",
        "NR,n78,tbc,tbc, | without its figures",
        "NR,,?,, | without its figures",
        "NR,,,,25 | without its figures",
        "NR,n78,,, | without its figures"
      })
  void refusesRowsThatWouldBeLostOrMisread(String rows, String message) {
    assertThatThrownBy(() -> csv(TABLE + rows.replace('~', '\n'))).hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cellular,,,,",
        ",,(MHz),(dBm),(cm)",
        "Note,Both send",
        "\"Measured indoors,\nat 25 degrees\""
      })
  void skipsRowsThatChangeNothing(String row) {
    assertThat(csv(TABLE + row + "\nY,b,915,9,25").each("eirp")).containsExactly("12 dBm", "9 dBm");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"EIRP (dBm/MHz)", "Power (mW / MHz)", "ERP [dBW/kHz]", "EIRP (dBm/3 kHz)"})
  void refusesASpectralDensity(String header) {
    assertThatThrownBy(() -> csv(TABLE.replace("EIRP (dBm)", header), "D=eirp"))
        .hasMessageContaining("is a spectral density");
  }

  @ParameterizedTest
  @CsvSource({
    "HT20 Ant1,HT20 Ant2",
    "HT20 (chain A),HT20 (chain B)",
    "TX0_HT20,TX1_HT20",
    "HT20 Main,HT20 Aux"
  })
  void chainsNamedInTheModeAddUp(String one, String other) {
    assertThat(
            csv(TABLE
                    + "W,"
                    + one
                    + ",2412,9,25\nW,"
                    + other
                    + ",2462,9,25\nW,HT20 Ant1+2,2412,12,25")
                .each("mode"))
        .containsExactly("a", "HT20", "HT20", "HT20 Ant1+2");
  }

  @Test
  void cautionsGoIntoTheDevicesNotes() {
    String table = "Freq (MHz),EIRP (dBm),R (cm),Duty (%)\n915,9,25,";
    assertThat(csv(table + "0.5").yaml())
        .contains("notes: \"D2: caution: a duty cycle of 1 or less");
    assertThat(csv(table + "0.5%").yaml()).doesNotContain("notes");
    StringBuilder many = new StringBuilder(TABLE);
    for (int i = 0; i < 30; i++) {
      many.append("R" + i + ",a,915,1,25\n,b,5200,1,25\n");
    }
    assertThat(csv(many.toString()).yaml()).contains("'R0' span several bands", " ...\"");
  }

  @Test
  void aSumIsAClaim() {
    assertThat(csv(TABLE + "Y,b,915,9,25\nSum,,,,,0.40%").yaml())
        .contains("check: simultaneous, value: 0.40 %}");
    assertThat(csv(TABLE + "Y,b,5200,9,25\nTotal,,,,,,0.003").each("id")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10g SAR (W/kg) | =measuredSar",
        "Number of antennas | =KEY",
        "Loss (dB) | =KEY",
        "Beamforming gain (dBi) | put their sum in the gain column"
      })
  void suggestsAKeyOnlyIfTheUnitSettlesIt(String header, String advice) {
    assertThat(csv("Freq (MHz),EIRP (dBm),R (cm)," + header + "\n915,9,25,2").unsettled())
        .contains(advice);
  }
}
