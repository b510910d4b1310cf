package org.rfcheck.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rfcheck.device.BodyPart;
import org.rfcheck.device.Device;
import org.rfcheck.device.Emission;
import org.rfcheck.device.Exposure;
import org.rfcheck.device.Measured;
import org.rfcheck.device.Transmitter;
import org.rfcheck.quantity.Band;
import org.rfcheck.quantity.Distance;
import org.rfcheck.quantity.Gain;
import org.rfcheck.quantity.Power;
import org.rfcheck.text.Documents;
import org.rfcheck.text.Node;

class DeviceReaderTest {
  private static final String FULL =
      """
      $schema: device.schema.json
      MODEL: 007
      date: 1.10
      lab:
      Distance: 20\u00A0cm
      exposure: Occupational
      bodyPart: extremity
      antennaSpacing: 25mm
      transmitters:
        - &first
          id: no
          radio: wifi
          mode: n
          frequency: 2400-2483.5 MHz
          power: 10±1 dBm
          gain: 0 dBd
          cableLoss: 0,5 dB
          dutyCycle: 1/4
        - {<<: *first, id: second, correlated: true}
        - {<<: *first, id: legacy, mode: b}
        - id: nfc
          frequency: 13.56 MHz
          fieldStrength: 120 dBuV/m
          measuredAt: 3 m
          gain: N/A
          tuneUp: 2 dB
          distance: 0 mm
          groundReflection: 2.56
          measuredSar: 0.4 W/kg
          measuredE: 12 V/m
          measuredH: 30 mA/m
      simultaneous: [[nfc, wifi], [wifi], [wifi, nfc]]
      expect: {anything: [1]}
      """;

  static DeviceEntry read(String yaml) {
    return DeviceReader.read(Documents.yaml(yaml, "d.yaml").get(0), "d.yaml");
  }

  @Test
  void readsTheDevicesKeys() {
    DeviceEntry entry = read(FULL);
    Device device = entry.device();

    assertThat(device.exposure()).isEqualTo(Exposure.OCCUPATIONAL);
    assertThat(device.bodyPart()).isEqualTo(BodyPart.EXTREMITY);
    assertThat(device.antennaSpacing()).isEqualTo(new Distance(25));
    assertThat(device.groups()).containsExactly(List.of("nfc", "wifi"), List.of("wifi"));
    assertThat(device.label("model")).isEqualTo("007");
    assertThat(device.label("date")).isEqualTo("1.10");
    assertThat(device.typed().keySet())
        .containsExactly(
            "model",
            "date",
            "distance",
            "exposure",
            "bodyPart",
            "antennaSpacing",
            "transmitters",
            "simultaneous");
    assertThat(entry.expect()).isInstanceOf(Node.Mapping.class);
    assertThat(entry.claims()).isNull();
  }

  @Test
  void readsTheTransmittersKeys() {
    List<Transmitter> transmitters = read(FULL).device().transmitters();
    Transmitter wifi = transmitters.get(0);
    Transmitter nfc = transmitters.get(3);

    assertThat(wifi)
        .isEqualTo(
            new Transmitter(
                "no",
                "wifi",
                "n",
                new Band(2400, 2483.5),
                new Distance(200),
                new Emission.Conducted(new Power(10)),
                new Gain(2.15),
                1,
                0.5,
                0.25,
                1,
                true,
                Measured.NOTHING,
                wifi.typed()));
    assertThat(nfc)
        .isEqualTo(
            new Transmitter(
                "nfc",
                "nfc",
                "",
                new Band(13.56, 13.56),
                new Distance(0),
                new Emission.FieldStrength(1, new Distance(3000)),
                null,
                2,
                0,
                1,
                2.56,
                null,
                new Measured(0.4, 12.0, 0.03),
                nfc.typed()));
    assertThat(wifi.typed()).containsEntry("power", "10±1 dBm").doesNotContainKey("correlated");
    assertThat(transmitters)
        .extracting(Transmitter::correlated)
        .containsExactly(true, true, null, null);
  }

  @Test
  void withoutGroupsAllRadiosSendTogether() {
    Device device =
        read("""
            transmitters:
              - {id: z, frequency: 1 GHz, erp: 1 W, distance: 1 m}
              - {id: a, frequency: 1 GHz, eirp: 0±2 dBm, distance: 2 m}
            """)
            .device();

    assertThat(device.groups()).containsExactly(List.of("z", "a"));
    assertThat(device.transmitters())
        .extracting(Transmitter::emission, Transmitter::tuneUpDb)
        .containsExactly(
            tuple(new Emission.Erp(new Power(1000)), 0.0),
            tuple(new Emission.Eirp(new Power(1)), 2.0));
  }

  @Test
  void theTypedFormReadsBackAsTheSameDevice() throws IOException {
    Device device = read(FULL).device();
    ObjectMapper mapper = new ObjectMapper();
    String json = mapper.writeValueAsString(device.typed());

    Device again = DeviceReader.read(Documents.json(json, "d.json", 1), "d.json").device();

    assertThat(again).isEqualTo(device);
    assertThat(mapper.writeValueAsString(again.typed())).isEqualTo(json);
  }
}
