package org.rfcheck.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rfcheck.text.BadInputException;

class DeviceFilesTest {
  @TempDir Path folder;

  /** One line that is both YAML and JSON. */
  private static String device(String model) {
    return "{\"model\": \""
        + model
        + "\", \"distance\": \"20\u00A0cm\", \"transmitters\":"
        + " [{\"id\": \"a\", \"frequency\": \"1 GHz\", \"eirp\": \"8±1 dBm\"}]}";
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** For each device its model and line, or its mistake. */
  private List<String> read(Path... paths) {
    try (Stream<PendingDevice> devices = DeviceFiles.open(List.of(paths))) {
      return devices.map(this::outcome).toList();
    }
  }

  private String outcome(PendingDevice pending) {
    try {
      DeviceEntry entry = pending.read();
      return entry.device().name() + "@" + entry.line();
    } catch (BadInputException e) {
      return e.getMessage().replace(folder + folder.getFileSystem().getSeparator(), "");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16LE",
        "UTF-16BE",
        "UTF-32LE",
        "UTF-32BE",
        "GB18030",
        "windows-1252"
      })
  void readsEveryFormatHoweverItWasSaved(String encoding) throws IOException {
    Charset charset = Charset.forName(encoding);
    String device = device("Müller");
    for (String mark :
        charset.newEncoder().canEncode('\uFEFF') ? List.of("", "\uFEFF") : List.of("")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        Path yaml = folder.resolve("d.yaml");
        Path json = folder.resolve("d.json");
        Path lines = folder.resolve("d.jsonl");
        Files.writeString(
            yaml, mark + String.join(end, "# title", "---", device, "---", device), charset);
        Files.writeString(json, mark + end + device + end, charset);
        Files.writeString(lines, mark + String.join(end, device, "\u00A0", device, ""), charset);

        assertThat(read(yaml, json, lines))
            .containsExactly("Müller@3", "Müller@5", "Müller@2", "Müller@1", "Müller@3");
      }
    }
  }

  @Test
  void badSyntaxInOneDeviceSparesTheOthers() throws IOException {
    Path yaml =
        write(
            "d.yaml",
            String.join(
                "\n",
                "%YAML 1.2",
                "---",
                device("a"),
                "---",
                "---",
                "model: 'open",
                "--- " + device("b"),
                "...",
                "# end",
                "---"));
    Path lines = write("d.ndjson", String.join("\n", device("c"), "{", device("d")));

    assertThat(read(yaml, lines))
        .extracting(text -> text.replaceAll(": .*", ""))
        .containsExactly("a@3", "d.yaml:6", "b@7", "c@1", "d.ndjson:2", "d@3");
  }

  @Test
  void aBadFileSparesTheOthers() throws IOException {
    assertThat(
            read(
                folder.resolve("missing.yaml"),
                write("empty.yaml", "# nothing\n---\n"),
                write("empty.json", ""),
                write("empty.jsonl", "\n\n"),
                write("binary.jsonl", "PK\3\4\0\0\n\1\n"),
                Files.createDirectory(folder.resolve("bare")),
                write("good.txt", device("a"))))
        .extracting(text -> text.replaceAll("[;,].*", ""))
        .containsExactly(
            "missing.yaml: there is no such file or folder",
            "empty.yaml: the file is empty",
            "empty.json: the file is empty",
            "empty.jsonl: the file is empty",
            "binary.jsonl: the file is binary",
            "bare: the folder holds no device files",
            "a@1");
  }

  @Test
  void walksFoldersInOrderWithoutHiddenOrOtherFiles() throws IOException {
    for (String name :
        List.of("c.JSON", "b.yml", "b/z.Yaml", "a.jsonl", ".x.yaml", ".git/y.yaml", "notes.txt")) {
      write(name, device(name));
    }

    assertThat(read(folder)).containsExactly("a.jsonl@1", "b/z.Yaml@1", "b.yml@1", "c.JSON@1");
  }

  @Test
  void readsNoFurtherThanItIsAsked() throws IOException {
    Path file = write("d.jsonl", (device("a") + "\n").repeat(1000));

    try (Stream<PendingDevice> devices = DeviceFiles.open(List.of(file))) {
      Iterator<PendingDevice> iterator = devices.iterator();
      iterator.next();
      Files.writeString(file, device("late"), StandardOpenOption.APPEND);
      List<PendingDevice> rest = new ArrayList<>();
      iterator.forEachRemaining(rest::add);

      assertThat(outcome(rest.get(rest.size() - 1))).isEqualTo("late@1001");
    }
  }

  @Test
  void refusesAnOversizedDeviceAndGoesOn() throws IOException {
    String huge = device("x".repeat(5 << 20));

    assertThat(
            read(
                write("d.json", huge),
                write("d.jsonl", huge + "\n" + device("a")),
                write("d.yaml", huge + "\n---\n" + device("b")),
                write("line.yaml", device("x".repeat(100_000))),
                write("values.json", "[" + "1,".repeat(300_000) + "1]")))
        .extracting(text -> text.replaceAll(";.*", ""))
        .containsExactly(
            "d.json:1: the device is larger than the limit of 4 MB",
            "d.jsonl:1: the device is larger than the limit of 4 MB",
            "a@2",
            "d.yaml:1: the device is larger than the limit of 4 MB",
            "b@3",
            "line.yaml:1: the line is longer than the limit of 100,000 characters",
            "values.json:1: there are more than 300,000 values, which is the limit");
  }
}
