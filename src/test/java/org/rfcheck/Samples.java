package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rfcheck.device.Device;
import org.rfcheck.engine.Packs;
import org.rfcheck.input.DeviceReader;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.text.Documents;

/** Devices and rules for tests to start from. */
public final class Samples {
  public static final Path REFERENCE = Path.of("fixtures/accufab-cel.yaml");
  public static final String TABLE_1 = "fcc/1.1310-table-1.drl";

  /** The checkout's packs, compiled once for all tests. */
  public static final Packs PACKS = new Packs(RulesFolder.at(Path.of("rules")));

  private Samples() {}

  public static Device device(String yaml) {
    return DeviceReader.read(Documents.yaml(yaml, "device.yaml").get(0), "device.yaml").device();
  }

  /** A device file with one transmitter, tx, at 0 dBi. */
  public static String single(String frequency, String power, String distance) {
    return "distance: %s\ntransmitters:\n  - {id: tx, frequency: %s, power: %s, gain: 0 dBi}\n"
        .formatted(distance, frequency, power);
  }

  public static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A copy of the checkout's rules, to edit. */
  public static Path copyOfRules(Path folder) {
    return copyOfRules(Path.of("rules"), folder);
  }

  public static Path copyOfRules(Path rules, Path folder) {
    try (Stream<Path> files = Files.walk(rules)) {
      files
          .filter(Files::isRegularFile)
          .forEach(file -> write(folder.resolve(rules.relativize(file)), read(file)));
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Deletes a folder's other files. A review of an edit runs every fixture that is left, twice. */
  public static void keepOnly(Path folder, String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!file.equals(folder.resolve(name))) {
          Files.delete(file);
        }
      }
    }
  }

  /** Replaces the first match, which has to be there. */
  public static void edit(Path file, String regex, String replacement) {
    String before = read(file);
    assertThat(before).containsPattern(regex);
    write(file, before.replaceFirst(regex, replacement));
  }

  /** The number of the first line that holds some text. */
  public static int lineOf(Path file, String text) {
    List<String> lines = read(file).lines().toList();
    return IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).contains(text))
            .findFirst()
            .orElseThrow()
        + 1;
  }

  public static JsonNode json(String text) {
    try {
      return new ObjectMapper().readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A finding of a record's first assessment. */
  public static JsonNode finding(JsonNode record, String subject, String check) {
    return record
        .at("/assessments/0/findings")
        .valueStream()
        .filter(
            finding ->
                finding.path("subject").asText().equals(subject)
                    && finding.path("check").asText().equals(check))
        .findFirst()
        .orElseThrow();
  }
}
