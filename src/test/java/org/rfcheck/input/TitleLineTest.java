package org.rfcheck.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TitleLineTest {
  private static final String DEVICE =
      "{\"distance\": \"20 cm\", \"transmitters\": [{\"id\": \"a\", \"frequency\": \"915 MHz\", \"eirp\": \"1 mW\"}]}\n";

  @TempDir Path folder;

  private DeviceEntry read(String name, String text) throws IOException {
    try (Stream<PendingDevice> devices =
        DeviceFiles.open(List.of(Files.writeString(folder.resolve(name), text)))) {
      return devices.findFirst().orElseThrow().read();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.yaml", "a.json", "a.jsonl"})
  void aTitleIsSkippedWithANote(String name) throws IOException {
    DeviceEntry titled = read(name, "RF exposure, annex 2\n\n" + DEVICE);
    assertThat(titled.device()).isEqualTo(read(name, DEVICE).device());
    assertThat(titled.line()).isEqualTo(3);
    assertThat(titled.notes()).singleElement().asString().contains("'RF exposure, annex 2'");
  }

  @Test
  void aKeyWithoutItsColonIsNoTitle() {
    assertThatThrownBy(() -> read("a.yaml", "bodyPart implant\ndistance: 20 cm\n"))
        .hasMessageContaining("not valid YAML");
  }
}
