package org.rfcheck.web.work;

import static org.rfcheck.result.RecordTree.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.input.DeviceReader;
import org.rfcheck.text.Markup;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;
import org.rfcheck.text.Node;
import org.rfcheck.text.Problem;
import org.rfcheck.view.WorkbenchWords;

/**
 * A device as the page holds it. It is read as a file is, but each value gets a line of its own, so
 * that the line of a mistake leads back to its cell.
 */
final class Form {
  static final String FILE = "the device";

  /** For each line, the keys and indexes that lead to its value. */
  private final List<List<Object>> paths = new ArrayList<>(List.of(List.of()));

  private final Node root;

  Form(Object tree) {
    this.root = node(tree, List.of());
  }

  DeviceEntry read() {
    return DeviceReader.read(root, FILE);
  }

  /** A problem with the path of its cell. One in the rules, or in a pack's name, has no cell. */
  Map<String, Object> placed(Problem problem) {
    if (!problem.file().equals(FILE)) {
      return map("path", List.of(), "message", problem.toString());
    }
    return map(
        "path",
        path(problem.line()),
        "message",
        problem.wording().reworded(Kind.LINE, line -> row(path(Integer.parseInt(line)))).text(),
        "missing",
        problem.missingKey());
  }

  /**
   * The device's {@code unsettled} note in the page's words, and the options that the note names.
   * The device need not be valid.
   */
  Map<String, Object> unsettled() {
    List<Node.Entry> entries = root instanceof Node.Mapping device ? device.entries() : List.of();
    Message open =
        entries.stream()
            .filter(entry -> entry.key().equalsIgnoreCase("unsettled"))
            .findFirst()
            .map(
                entry ->
                    entry.value() instanceof Node.Scalar scalar ? Markup.read(scalar.text()) : null)
            .orElse(Message.NONE);
    return map("message", WorkbenchWords.of(open), "options", open.values(Kind.OPTION));
  }

  private List<Object> path(int line) {
    return paths.get(line < paths.size() ? line : 0);
  }

  private static String row(List<Object> path) {
    return path.size() > 1 && path.get(1) instanceof Integer index
        ? "in row " + (index + 1)
        : "above";
  }

  private Node node(Object tree, List<Object> path) {
    int line = paths.size();
    paths.add(path);
    if (tree instanceof Map<?, ?> map) {
      List<Node.Entry> entries = new ArrayList<>();
      map.forEach(
          (key, value) -> {
            Node node = node(value, then(path, key));
            entries.add(new Node.Entry(key.toString(), node.line(), node));
          });
      return new Node.Mapping(entries, line);
    }
    if (tree instanceof List<?> list) {
      return new Node.Sequence(
          IntStream.range(0, list.size()).mapToObj(i -> node(list.get(i), then(path, i))).toList(),
          line);
    }
    return new Node.Scalar(tree.toString(), line);
  }

  private static List<Object> then(List<Object> path, Object step) {
    return Stream.concat(path.stream(), Stream.of(step)).toList();
  }
}
