package org.rfcheck.web.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Decoding;
import org.rfcheck.text.Documents;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Node;
import org.yaml.snakeyaml.error.YAMLException;

/**
 * The text of a device file. It gives each device as a tree for a form to show, and applies an
 * edited tree without disturbing the rest of the text.
 */
public record DeviceText(String file, String text) {
  private static final int MOST_ROUNDS = 40;

  /** Each device as a tree of maps, lists and strings. */
  public List<Object> devices() {
    return roots().stream().map(this::tree).toList();
  }

  /**
   * The text with one device changed to match a tree. Comments and unchanged values stay as they
   * are.
   */
  public DeviceText with(int device, Object wanted) {
    List<Object> all = new ArrayList<>(devices());
    if (device < 0 || device >= all.size()) {
      throw new BadInputException(file, 0, "it has no such device any more; open it again");
    }
    Object found = all.set(device, wanted);
    if (found.equals(wanted)) {
      return this;
    }
    if (isJsonLines()) {
      String[] lines = text.split("\n", -1);
      int line = roots().get(device).line() - 1;
      lines[line] = new DeviceText(file + ".json", lines[line]).with(0, wanted).text;
      return new DeviceText(file, String.join("\n", lines));
    }
    // After each round of changes the text is parsed again as the commands would parse it, so an
    // edit that went wrong is never saved.
    DeviceText edited = new DeviceText(file, Decoding.plainSpaces(text));
    try {
      for (int round = 0; round < MOST_ROUNDS; round++) {
        YamlSpan root = YamlSpan.of(edited.text).get(device);
        edited =
            new DeviceText(file, YamlPatch.applied(edited.text, isJson(), root, found, wanted));
        List<Object> now = edited.devices();
        if (now.equals(all)) {
          return edited;
        }
        found = now.get(device);
      }
    } catch (BadInputException | YAMLException unreadable) {
      throw cannotEdit();
    }
    throw cannotEdit();
  }

  private BadInputException cannotEdit() {
    return new BadInputException(
        file,
        0,
        "this change cannot be written without disturbing the rest, as with a value that an anchor shares; undo it, and make it under \"File as text\"");
  }

  private boolean isJson() {
    return file.toLowerCase(Locale.ROOT).endsWith(".json");
  }

  private boolean isJsonLines() {
    return file.matches("(?is).*\\.(jsonl|ndjson)");
  }

  private List<Node> roots() {
    List<String> lines = List.of(text.split("\n", -1));
    List<Node> roots =
        isJsonLines()
            ? IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank())
                .mapToObj(i -> Documents.json(lines.get(i), file, i + 1))
                .toList()
            : isJson()
                ? List.of(Documents.json(text, file, 1, InputLimits.VALUES))
                : Documents.yaml(text, file);
    for (Node root : roots) {
      if (!(root instanceof Node.Mapping)) {
        throw new BadInputException(
            file,
            root.line(),
            "this is not a device; write keys and values, such as 'distance: 20 cm'");
      }
    }
    if (roots.isEmpty()) {
      throw new BadInputException(
          file, 0, "the file holds no device; write keys and values, such as 'distance: 20 cm'");
    }
    return roots;
  }

  private Object tree(Node node) {
    if (node instanceof Node.Sequence list) {
      return list.items().stream().map(this::tree).toList();
    }
    if (!(node instanceof Node.Mapping mapping)) {
      return ((Node.Scalar) node).text();
    }
    Map<String, Object> map = new LinkedHashMap<>();
    for (Node.Entry entry : mapping.entries()) {
      if (map.put(entry.key(), tree(entry.value())) != null) {
        throw new BadInputException(
            file, entry.line(), Excerpt.quoted(entry.key()) + " is given twice; keep one");
      }
    }
    return map;
  }
}
