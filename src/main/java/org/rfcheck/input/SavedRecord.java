package org.rfcheck.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rfcheck.device.Device;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.RecordTree;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Decoding;
import org.rfcheck.text.Documents;
import org.rfcheck.text.InputLimits;

/**
 * A record as it was stored. It is only ever data: anyone may have edited it, so nothing in it is
 * trusted to have its proper shape.
 */
public record SavedRecord(String file, int line, JsonNode json) {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
  private static final int HEAD_BYTES = 1 << 16;

  /** A fresh result in the same form. */
  public static SavedRecord of(String file, CheckRecord record) {
    return new SavedRecord(file, 0, MAPPER.valueToTree(RecordTree.of(record)));
  }

  /** Whether a file starts as records do. No device file has either of these keys. */
  public static boolean isIn(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String head =
          new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
      return Pattern.compile("[{,]\\s*\"(schemaVersion|assessments)\"\\s*:").matcher(head).find();
    } catch (IOException e) {
      return false;
    }
  }

  /** The records in a file: one, a list, or one a line. */
  public static List<SavedRecord> read(Path path) {
    String file = path.toString();
    List<SavedRecord> records = new ArrayList<>();
    try {
      if (Files.size(path) > InputLimits.RECORD_MEGABYTES * 1024L * 1024) {
        throw new BadInputException(
            file,
            0,
            "it is larger than the limit of "
                + InputLimits.RECORD_MEGABYTES
                + " MB; keep fewer records in a file");
      }
      try (JsonParser parser =
          MAPPER.createParser(Decoding.decode(Files.readAllBytes(path), file))) {
        while (parser.nextToken() != null) {
          int line = parser.currentTokenLocation().getLineNr();
          JsonNode value = MAPPER.readTree(parser);
          (value.isArray() ? value.valueStream() : Stream.of(value))
              .forEach(json -> records.add(new SavedRecord(file, line, json)));
        }
      }
    } catch (JsonProcessingException e) {
      String what =
          String.valueOf(e.getOriginalMessage()).startsWith("Duplicate")
              ? "a key is given twice"
              : "this is not valid JSON";
      throw notARecord(file, e.getLocation() == null ? 0 : e.getLocation().getLineNr(), what);
    } catch (IOException e) {
      throw DeferredDevice.whyUnreadable(file, e);
    }
    if (records.isEmpty()) {
      throw notARecord(file, 0, "the file is empty");
    }
    return records;
  }

  /**
   * Returns this record, or throws if it is an error entry, incomplete or of another schema
   * version.
   */
  public SavedRecord checked() {
    if (json.has("error")) {
      throw new BadInputException(
          file, line, "this stands for a device that could not be checked, so it holds no result");
    }
    if (!json.path("schemaVersion").isInt()) {
      throw notARecord(file, line, "it has no schemaVersion");
    }
    if (json.path("schemaVersion").asInt() != RecordTree.SCHEMA_VERSION) {
      throw new BadInputException(
          file,
          line,
          "its schemaVersion is "
              + json.path("schemaVersion")
              + ", and this rfcheck knows only "
              + RecordTree.SCHEMA_VERSION
              + "; use a later release");
    }
    if (!json.path("device").isObject()
        || assessments().isEmpty()
        || assessments().stream().anyMatch(each -> !each.at("/pack/id").isTextual())) {
      throw notARecord(file, line, "it lacks its device, its assessments or a pack's id");
    }
    return this;
  }

  public List<JsonNode> assessments() {
    return json.path("assessments").valueStream().toList();
  }

  /** Without what {@code audit} adds to a record. */
  public JsonNode withoutAudit() {
    ObjectNode plain = MAPPER.createObjectNode();
    json.properties().forEach(key -> plain.set(key.getKey(), key.getValue()));
    return plain.without(List.of("file", "claims", "verdictChanges", "cautions"));
  }

  /** Its device, read as any device file is. */
  public Device device() {
    return DeviceReader.read(
            Documents.json(json.path("device").toString(), file, Math.max(1, line)), file)
        .device();
  }

  /** An assessment's findings as plain maps. */
  public static List<Map<String, Object>> findings(JsonNode assessment) {
    return assessment
        .path("findings")
        .valueStream()
        .filter(JsonNode::isObject)
        .<Map<String, Object>>map(
            finding ->
                MAPPER.convertValue(
                    finding,
                    MAPPER
                        .getTypeFactory()
                        .constructMapType(Map.class, String.class, Object.class)))
        .toList();
  }

  private static BadInputException notARecord(String file, int line, String why) {
    return new BadInputException(
        file, line, "not a record: " + why + "; `rfcheck check DEVICE -o record.json` makes one");
  }
}
