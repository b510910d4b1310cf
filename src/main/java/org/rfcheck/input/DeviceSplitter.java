package org.rfcheck.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Documents;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Message;
import org.rfcheck.text.Node;

/** Cuts a text file into its devices unparsed, so that bad syntax in one spares the others. */
final class DeviceSplitter {
  /** How a file holds its devices. */
  enum Format {
    YAML,
    JSON,
    JSON_LINES;

    static Optional<Format> of(Path path) {
      String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
      return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
        case ".yaml", ".yml" -> Optional.of(YAML);
        case ".json" -> Optional.of(JSON);
        case ".jsonl", ".ndjson" -> Optional.of(JSON_LINES);
        default -> Optional.empty();
      };
    }
  }

  private static final String NO_DEVICE =
      "the file is empty; describe a device with its distance and transmitters";

  private final LineReader lines;
  private final String file;
  private final Format format;

  /** The {@code ---} line that ended one YAML document and begins the next. */
  private @Nullable String heldMarker;

  private boolean foundAny;

  DeviceSplitter(LineReader lines, String file, Format format) {
    this.lines = lines;
    this.file = file;
    this.format = format;
  }

  /** The next device, or null after the last. */
  @Nullable PendingDevice next() throws IOException {
    PendingDevice device =
        switch (format) {
          case YAML -> yamlDocument();
          case JSON -> foundAny ? null : wholeFile();
          case JSON_LINES -> jsonLine();
        };
    if (device == null && !foundAny) {
      device = DeferredDevice.failure(file, 0, NO_DEVICE);
    }
    foundAny = true;
    return device;
  }

  void close() throws IOException {
    lines.close();
  }

  private @Nullable PendingDevice jsonLine() throws IOException {
    String title = null;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!foundAny && title == null && TitleLine.isTitle(lines.stripped(line))) {
        title = lines.stripped(line);
      } else if (line.startsWith("{") || !lines.stripped(line).isEmpty()) {
        PendingDevice device = pending(line, lines.number());
        String skipped = title;
        return skipped == null
            ? device
            : new DeferredDevice(file, () -> TitleLine.withSkippedNote(device.read(), skipped));
      }
    }
    return null;
  }

  private @Nullable PendingDevice wholeFile() throws IOException {
    StringBuilder text = new StringBuilder();
    String line;
    while (text.length() <= LineReader.MAX_LENGTH && (line = lines.next()) != null) {
      text.append(lines.number() > 1 ? "\n" : "").append(line);
    }
    return text.toString().isBlank() ? null : pending(text.toString(), 1);
  }

  private @Nullable PendingDevice yamlDocument() throws IOException {
    StringBuilder text = new StringBuilder();
    String line = heldMarker == null ? lines.next() : heldMarker;
    heldMarker = null;
    int firstLine = lines.number();
    boolean hasContent = false;
    for (; line != null; line = lines.next()) {
      boolean starts = isMarker(line, "---");
      boolean ends = isMarker(line, "...") && isBlankOrComment(line.substring(3));
      if (hasContent && (starts || ends)) {
        heldMarker = starts ? line : null;
        break;
      }
      if (ends) {
        text.setLength(0);
        firstLine = lines.number() + 1;
      } else if (text.length() <= LineReader.MAX_LENGTH) {
        text.append(line).append('\n');
      }
      hasContent = hasContent || (!ends && isContent(line));
    }
    return hasContent ? pending(text.toString(), firstLine) : null;
  }

  /** YAML lets no value span a line that starts with a marker, not even in quotes. */
  private boolean isMarker(String line, String marker) {
    return line.startsWith(marker)
        && (line.length() == marker.length()
            || lines.stripped(line.substring(marker.length())).isEmpty()
            || Character.isWhitespace(line.charAt(marker.length())));
  }

  private boolean isContent(String line) {
    boolean directive = line.startsWith("%YAML") || line.startsWith("%TAG");
    return !directive && !isBlankOrComment(isMarker(line, "---") ? line.substring(3) : line);
  }

  private boolean isBlankOrComment(String text) {
    String stripped = lines.stripped(text);
    return stripped.isEmpty() || stripped.startsWith("#");
  }

  private PendingDevice pending(String raw, int firstLine) {
    if (raw.length() > LineReader.MAX_LENGTH) {
      return DeferredDevice.failure(
          file,
          firstLine,
          "the device is larger than the limit of "
              + InputLimits.DEVICE_MEGABYTES
              + " MB; split it, or give many devices one a line in a .jsonl file");
    }
    return new DeferredDevice(
        file,
        () -> {
          DeviceEntry entry = read(lines.decode(raw, firstLine), firstLine);
          return lines.encodingNote(raw).map(Message::of).map(entry::withNote).orElse(entry);
        });
  }

  private DeviceEntry read(String text, int firstLine) {
    String title = firstLine == 1 ? TitleLine.atStartOf(text) : "";
    if (title.isEmpty()) {
      return DeviceReader.read(parse(text, firstLine), file);
    }
    String rest = text.replaceFirst(Pattern.quote(title), "");
    return TitleLine.withSkippedNote(DeviceReader.read(parse(rest, firstLine), file), title);
  }

  private Node parse(String text, int firstLine) {
    if (format != Format.YAML) {
      return Documents.json(text, file, firstLine, InputLimits.VALUES);
    }
    List<Node> documents = Documents.yaml(text, file, firstLine);
    if (documents.size() != 1) {
      throw new BadInputException(
          file,
          firstLine,
          "expected one device from here on; give its keys, and put --- on a line of its own"
              + " between devices");
    }
    return documents.get(0);
  }
}
