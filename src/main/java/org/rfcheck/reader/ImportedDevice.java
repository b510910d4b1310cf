package org.rfcheck.reader;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rfcheck.text.Node;
import org.rfcheck.text.YamlText;

/**
 * A table in the form of a device file, not yet validated as one.
 *
 * @param keys those of the device that hold one value
 * @param simultaneous empty if all radios send together
 */
record ImportedDevice(
    Map<String, String> keys,
    List<Part> transmitters,
    List<List<String>> simultaneous,
    List<Part> claims) {
  /**
   * A transmitter or a claim.
   *
   * @param place where the table has it, such as "row 5"
   */
  record Part(
      String place, int line, Map<String, String> keys, List<Map<String, String>> measurements) {
    private Map<String, String> plain() {
      Map<String, String> plain = new LinkedHashMap<>(keys);
      plain.keySet().removeIf(key -> key.startsWith(PROPERTY));
      return plain;
    }

    private Map<String, String> properties() {
      Map<String, String> properties = new LinkedHashMap<>();
      keys.keySet().stream()
          .filter(key -> key.startsWith(PROPERTY))
          .forEach(key -> properties.put(key.substring(PROPERTY.length()), keys.get(key)));
      return properties;
    }

    Node tree() {
      Map<String, Object> tree = new LinkedHashMap<>(plain());
      if (!properties().isEmpty()) {
        tree.put("properties", properties());
      }
      if (!measurements.isEmpty()) {
        tree.put("measurements", measurements);
      }
      return Node.of(tree, line);
    }
  }

  /** What a transmitter's key begins with if it is a property. */
  static final String PROPERTY = "properties.";

  ImportedDevice with(List<Part> printed) {
    return new ImportedDevice(keys, transmitters, simultaneous, printed);
  }

  /** Without its claims. */
  Node tree() {
    Map<String, Object> tree = new LinkedHashMap<>(keys);
    tree.put("transmitters", transmitters.stream().map(Part::tree).toList());
    if (!simultaneous.isEmpty()) {
      tree.put("simultaneous", simultaneous);
    }
    return Node.of(tree, 0);
  }

  String yaml() {
    StringBuilder yaml = new StringBuilder();
    keys.forEach((key, value) -> yaml.append(pair(key, value)).append('\n'));
    yaml.append("transmitters:\n");
    for (Part part : transmitters) {
      yaml.append("  # ").append(part.place()).append('\n');
      yaml.append("  - ").append(pairs(part.plain(), "\n    ")).append('\n');
      yaml.append(
          part.properties().isEmpty()
              ? ""
              : "    properties: {" + pairs(part.properties(), ", ") + "}\n");
      yaml.append(part.measurements().isEmpty() ? "" : "    measurements:\n");
      part.measurements()
          .forEach(each -> yaml.append("      - {").append(pairs(each, ", ")).append("}\n"));
    }
    yaml.append(simultaneous.isEmpty() ? "" : "simultaneous:\n");
    simultaneous.forEach(
        group ->
            yaml.append(
                group.stream()
                    .map(YamlText::scalar)
                    .collect(Collectors.joining(", ", "  - [", "]\n"))));
    yaml.append(claims.isEmpty() ? "" : "claims:\n");
    for (Part part : claims) {
      yaml.append("  - {")
          .append(pairs(part.keys(), ", "))
          .append("}  # ")
          .append(part.place())
          .append('\n');
    }
    return yaml.toString();
  }

  private static String pairs(Map<String, String> keys, String between) {
    return keys.entrySet().stream()
        .map(key -> pair(key.getKey(), key.getValue()))
        .collect(Collectors.joining(between));
  }

  private static String pair(String key, String value) {
    return key + ": " + YamlText.scalar(value);
  }
}
