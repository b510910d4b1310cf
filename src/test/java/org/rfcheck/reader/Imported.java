package org.rfcheck.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.rfcheck.Samples;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.input.DeviceReader;
import org.rfcheck.reader.row.TableSettings;
import org.rfcheck.text.Documents;
import org.rfcheck.text.Message;

/** A table as the tests see it: its device, its notes and its YAML. */
record Imported(DeviceEntry entry) {
  static final TableSettings ONE_AT_A_TIME =
      new TableSettings(null, List.of(), Map.of(), TableSettings.Sending.ONE_AT_A_TIME);

  static Imported csv(Path folder, String text, String... columns) {
    return csv(
        folder,
        text,
        new TableSettings(null, List.of(columns), Map.of(), TableSettings.Sending.NOT_SAID));
  }

  static Imported csv(Path folder, String text, TableSettings settings) {
    return bytes(folder, text.getBytes(StandardCharsets.UTF_8), settings);
  }

  static Imported bytes(Path folder, byte[] bytes, TableSettings settings) {
    try {
      return of(Files.write(folder.resolve("lab.csv"), bytes), settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Also holds every table to this: its YAML is the same device. */
  static Imported of(Path file, TableSettings settings) {
    DeviceEntry entry =
        DeviceFiles.table(file, settings, new Laws(() -> Samples.PACKS, List.of())).read();
    DeviceEntry again = DeviceReader.read(Documents.yaml(entry.report().yaml(), "f").get(0), "f");
    assertThat(again.device()).isEqualTo(entry.device());
    return new Imported(entry);
  }

  /** One key of each transmitter, as a device file has it. */
  List<String> each(String key) {
    return entry.device().transmitters().stream()
        .map(t -> t.typed().getOrDefault(key, ""))
        .toList();
  }

  String notes() {
    return String.join("\n", entry.notes().stream().map(Message::text).toList());
  }

  String yaml() {
    return entry.report().yaml();
  }

  String unsettled() {
    return entry.device().unsettled();
  }
}
