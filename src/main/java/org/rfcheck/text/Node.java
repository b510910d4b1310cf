package org.rfcheck.text;

import java.util.List;
import java.util.Map;

/** A YAML or JSON value that keeps its line, and its text exactly as typed. */
public sealed interface Node {
  int line();

  /** A single value. Empty text stands for a missing or null value. */
  record Scalar(String text, int line) implements Node {}

  /** A list. */
  record Sequence(List<Node> items, int line) implements Node {}

  /** Keys and values in the file's order. A key given twice is kept twice. */
  record Mapping(List<Entry> entries, int line) implements Node {}

  /** One key of a mapping, with the key's own line. */
  record Entry(String key, int line, Node value) {}

  /** Turns a tree of maps, lists and strings into nodes, all with the same line number. */
  static Node of(Object tree, int line) {
    if (tree instanceof Node node) {
      return node;
    }
    if (tree instanceof Map<?, ?> map) {
      return new Mapping(
          map.entrySet().stream()
              .map(
                  entry ->
                      new Entry(String.valueOf(entry.getKey()), line, of(entry.getValue(), line)))
              .toList(),
          line);
    }
    return tree instanceof List<?> list
        ? new Sequence(list.stream().map(item -> of(item, line)).toList(), line)
        : new Scalar(String.valueOf(tree), line);
  }
}
