package org.rfcheck.text;

import java.util.List;

/**
 * Parses YAML and JSON into {@link Node}s. Unicode spaces count as plain ones, since text pasted
 * from a page is full of them. Bad syntax is a {@link BadInputException}.
 */
public final class Documents {
  private Documents() {}

  /** The documents that are not empty, with their aliases and merge keys resolved. */
  public static List<Node> yaml(String text, String file) {
    return yaml(text, file, 1);
  }

  /** Parses YAML that is a part of a file, and begins at {@code firstLine} of that file. */
  public static List<Node> yaml(String text, String file, int firstLine) {
    return new YamlTree(Decoding.plainSpaces(text), file, firstLine).documents();
  }

  /** The one value in the text, which begins at {@code firstLine} of its file. */
  public static Node json(String text, String file, int firstLine) {
    return json(text, file, firstLine, Integer.MAX_VALUE);
  }

  /** Parses one JSON value, and refuses it if it holds more than {@code maxValues} values. */
  public static Node json(String text, String file, int firstLine, int maxValues) {
    return JsonTree.parse(Decoding.plainSpaces(text), file, firstLine, maxValues);
  }

  static String tooDeep() {
    return "lists and mappings are nested more than "
        + InputLimits.NESTING
        + " deep, which is the limit; look for brackets that are never closed";
  }

  static String tooManyValues(int limit) {
    return "there are more than "
        + InputLimits.printed(limit)
        + " values, which is the limit; split the device into several";
  }
}
