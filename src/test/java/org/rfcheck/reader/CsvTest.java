package org.rfcheck.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rfcheck.device.Emission;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.row.TableSettings;

/** Layouts, spellings and mistakes. */
class CsvTest {
  private static final String HEADER =
      "Radio,Frequency (MHz),Power (mW),Gain (dBi),Distance (cm)\n";
  private static final String CLEAN = HEADER + "Zigbee,2405,12.5,-1.5,25\nLoRa,915,80,2,25\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Radio;Frequency (MHz);Power (mW);Gain (dBi);Distance (cm)\r\nZigbee;2405;12,5;-1,5;25\r\nLoRa;915;80;2;25",
        "sep=|\nRadio|FREQ. [Mhz]|power in mW|DUT Antenna Gain, dBi|Min. Distance (mm)\nZigbee|2,405|12.5|−1.5|250\nLoRa|915|80|2|250",
        "Annex B\n\nRadio\tFrequency\tPower\tGain\tDistance\n\t㎒\t(mW)\t(dBi)\t(cm)\n(1)\t(2)\t(3)\t(4)\t(5)\nZigbee\t2 405\t12.5\t-1.5\t25\n\t\t\nLoRa\t915\t80\t2\t\n",
        "Radio,frequency,power,gain,distance\rZigbee,2.405GHz,12.5mW,-1.5\u00A0dBi,25 cm\rLoRa,915 MHz,0.08 W,2 DBI,0.25 m\r",
        "Distance: 25 cm\nRadio,Channel (MHz),Output Power,,Ant. Gain (dBi)\n,,(dBm),(mW),\nZigbee,2405,10.969,12.5,-1.5\nLoRa,915,19.03,80,2\n",
        "Radio,Zigbee,LoRa\nFrequency (MHz),2405,915\nPower (mW),12.5,80\nGain (dBi),-1.5,2\nDistance (cm),25,\n",
        "Radio:,Zigbee\nFrequency,2405,MHz\nPower,12.5,mW\nGain,-1.5,dBi\nDistance,25,cm\n\nRadio:,LoRa\nFrequency,915,MHz\nPower,80,mW\nGain,2,dBi\nDistance,25,cm\n",
        HEADER
            + "Zigbee,2405,12.5,-1.5,25\nRadio,Distance (cm),Gain (dBi),Power (mW),Frequency (MHz)\nLoRa,25,2,80,915\n",
        "技术,频率（MHz）,功率（mW）,天线增益（dBi）,距离（cm）\nZigbee,2405,12.5,-1.5,25\nLoRa,915,80,2,25\n"
      })
  void everyLayoutGivesTheSameTransmitters(String text) {
    assertThat(Imported.csv(folder, text).entry().device().transmitters())
        .extracting(
            t -> t.radio(),
            t -> t.band().lowMHz(),
            t -> ((Emission.Conducted) t.emission()).power().milliwatts(),
            t -> t.gain().dbi(),
            t -> t.distance().mm())
        .containsExactly(
            tuple("Zigbee", 2405.0, 12.5, -1.5, 250.0), tuple("LoRa", 915.0, 80.0, 2.0, 250.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "GB18030"})
  void readsEveryEncoding(String charset) {
    byte[] bytes =
        "Radio,Freq (MHz),Power (dBm),Gain (dBi),R (cm),S (mW/cm²)\nTür,2402–2480,4±2,0,20,0.0008\n"
            .getBytes(Charset.forName(charset));
    assertThat(Imported.bytes(folder, bytes, TableSettings.NONE).yaml())
        .contains("id: Tür", "power: 4±2 dBm", "value: 0.0008 mW/cm2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "X,915,\"1,250\",2,25 | lab.csv:2: cell C2: '1,250' as power could be 1250 or 1.25",
        "X,915,5 MW,2,25 | cell C2: '5 MW' as power could be milli or mega",
        "X,915,5,2,<20 | cell E2: '<20' as distance does not say how near",
        "X,915,,2,25 | row 2: there is no power",
        "X,915,TBD,2,25 | cell C2: 'TBD' as power cannot be read",
        "X,,5,2,25 | cell B2: there is no frequency",
        "X,915,12,5,2,25 | cell F2: '25' has no header",
        "X,915,5,2,\"25 | a quote in row 2 is never closed"
      })
  void namesTheCellThatIsWrong(String row, String message) {
    assertThatThrownBy(() -> Imported.csv(folder, HEADER + row)).hasMessageContaining(message);
  }

  @Test
  void theRestOfTheFileSettlesAComma() {
    assertThat(Imported.csv(folder, HEADER + "X,915,\"1,250\",2.5,25").each("power"))
        .containsExactly("1250 mW");
    String semicolons = HEADER.replace(',', ';');
    assertThat(Imported.csv(folder, semicolons + "X;915;1,250;2,5;25").each("power"))
        .containsExactly("1.250 mW");
    assertThatThrownBy(() -> Imported.csv(folder, semicolons + "X;915;1.250;2;25"))
        .hasMessageContaining("1250 or 1.25");
  }

  @Test
  void anUnknownHeaderIsIgnoredOnlyIfItCannotRaiseTheExposure() {
    String table = "Freq (MHz),Power (dBm),Gain (dBi),R (cm),%s\n915,10,2,25,3\n";
    assertThat(Imported.csv(folder, table.formatted("Bandwidth (MHz)")).notes())
        .contains("B 'Power (dBm)' as power", "no input in E 'Bandwidth (MHz)'");
    for (String header : List.of("Beamforming", "Boost (dB)", "Number of antennas")) {
      assertThat(Imported.csv(folder, table.formatted(header)).unsettled())
          .contains("--column \"" + header + "=ignore\"");
      assertThat(Imported.csv(folder, table.formatted(header), header + "=ignore").each("power"))
          .containsExactly("10 dBm");
    }
  }

  @Test
  void theUserNamesAColumnAndItsUnit() {
    String table = "Freq (MHz),Pout (dBm),Gain,R (cm)\n915,10,2,25\n";
    assertThat(Imported.csv(folder, table).yaml())
        .contains("power: 10 dBm", "gain: 2 numeric", "has two readings");
    assertThat(Imported.csv(folder, table, "Pout=eirp").yaml()).contains("eirp: 10 dBm");
    assertThat(Imported.csv(folder, table, "Pout=power", "C=gain dBd").yaml())
        .contains("power: 10 dBm", "gain: 2 dBd");
    assertThatThrownBy(() -> Imported.csv(folder, table, "Pout=powr"))
        .hasMessageContaining("did you mean `power`?");
  }

  @Test
  void optionsSupplyWhatTheTableLacksAndNeverOverruleIt() {
    TableSettings options =
        new TableSettings(
            null,
            List.of(),
            Map.of(Key.DISTANCE, "30 cm", Key.EXPOSURE, "Controlled"),
            TableSettings.Sending.NOT_SAID);
    String table = "Freq (MHz),EIRP (dBm)\n915,10\n";
    assertThat(Imported.csv(folder, table).unsettled()).contains("--distance");
    assertThat(Imported.csv(folder, table, options).yaml())
        .contains("distance: 30 cm", "exposure: occupational");
    assertThatThrownBy(() -> Imported.csv(folder, CLEAN, options))
        .hasMessageContaining("cell E2: '25' disagrees with --distance");
    assertThatThrownBy(
            () -> Imported.csv(folder, "Exposure: General population\n" + table, options))
        .hasMessageContaining("disagrees with 'occupational'");
  }

  @Test
  void noRowWithFiguresIsDroppedInSilence() {
    assertThat(Imported.csv(folder, CLEAN + "All figures hold at 25 degrees\n").notes())
        .contains("row 4: not read");
    assertThat(Imported.csv(folder, CLEAN + "LTE,N/A,N/A,N/A,N/A\n").unsettled())
        .contains("'LTE | N/A");
    assertThatThrownBy(() -> Imported.csv(folder, "BT,2402,5,1,25\n" + CLEAN))
        .hasMessageContaining("row 1 has figures");
    assertThatThrownBy(() -> Imported.csv(folder, CLEAN + "BT;2402;5;1;25"))
        .hasMessageContaining("a whole row in one cell");
    assertThat(Imported.csv(folder, CLEAN + "Array gain:,3 dB").unsettled())
        .contains("could raise the exposure");
  }

  @Test
  void claimsKeepTheirDigits() {
    String table =
        """
        Mode;f (MHz);Power (dBm);Gain (dBi);EIRP (dBm);Power density at 20 cm (mW/cm^2);Limit;Ratio;Compiles
        A;915;10;2,5;12,50;3,54 x 10⁻³;0,610;0,58%;Yes
        """;
    assertThat(Imported.csv(folder, table).yaml())
        .contains(
            "distance: 20 cm",
            "{subject: A, check: eirp, value: 12.50 dBm}  # row 2",
            "{subject: A, check: power-density, value: 3.54E-03 mW/cm2, limit: \"0.610\", ratio: 0.58 %}");
    String portable =
        "f (MHz),EIRP (mW),Distance (mm),Exclusion result,SAR Exclusion Threshold,Pth (mW)\n2480,2,<5,0.6,3.0,2.72\n";
    assertThat(Imported.csv(folder, portable).yaml())
        .contains(
            "check: sar-exclusion, value: \"0.6\", limit: \"3.0\"",
            "check: sar-threshold, limit: 2.72 mW");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "007",
        "no",
        "1.10",
        "a: b # c",
        "[x], {y}",
        "*a",
        "- b",
        "say \"hi\" \\n",
        "\u001b[31m",
        "~",
        "=1+1"
      })
  void textStaysAsTyped(String name) {
    String table = HEADER + '"' + name.replace("\"", "\"\"") + "\",915,5,2,25\nother,915,5,2,25\n";
    assertThat(Imported.csv(folder, table, Imported.ONE_AT_A_TIME).each("id"))
        .containsExactly(name, "other");
  }

  @Test
  void stopsAtTheLimits() {
    assertThatThrownBy(() -> Imported.csv(folder, HEADER + "a\n".repeat(10_000)))
        .hasMessageContaining("limit of 10,000 rows");
    assertThatThrownBy(() -> Imported.csv(folder, "1,".repeat(257)))
        .hasMessageContaining("limit of 256 columns");
    assertThatThrownBy(() -> Imported.csv(folder, "x".repeat(5 << 20)))
        .hasMessageContaining("limit of 4 MB");
    assertThatThrownBy(() -> Imported.csv(folder, "x".repeat(10_001)))
        .hasMessageContaining("characters in a cell");
    assertThatThrownBy(() -> Imported.csv(folder, "")).hasMessageContaining("is empty");
    assertThatThrownBy(() -> Imported.csv(folder, HEADER))
        .hasMessageContaining("it needs figures under headers");
  }
}
