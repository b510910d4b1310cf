package org.rfcheck.pack;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Documents;
import org.rfcheck.text.Node;
import org.rfcheck.text.Spelling;

/**
 * A pack's {@code pack.yaml}.
 *
 * @param includes other packs by id, or single files as {@code PACK/FILE.drl}
 * @param without files or rules of the included packs to leave out
 * @param citedAs phrases by which a report names this pack's law
 */
public record Manifest(
    SourceText source,
    String title,
    String edition,
    boolean jurisdiction,
    List<Node.Scalar> includes,
    List<Node.Scalar> without,
    List<String> notEncoded,
    List<String> citedAs,
    List<DeclaredProperty> properties) {
  public static final String FILE = "pack.yaml";
  private static final List<String> KEYS =
      List.of(
          "id",
          "title",
          "edition",
          "jurisdiction",
          "includes",
          "without",
          "notEncoded",
          "citedAs",
          "properties");

  static Manifest read(String id, SourceText source) {
    Map<String, Node> keys = keys(source);
    for (String required : List.of("id", "title")) {
      if (text(source, keys, required).isBlank()) {
        throw slip(
            source,
            1,
            "`" + required + "` is missing; add a line such as `" + required + ": " + id + "`");
      }
    }
    if (!text(source, keys, "id").equals(id)) {
      throw slip(
          source, line(keys, "id"), "the id has to be the folder's name; write `id: " + id + "`");
    }
    String jurisdiction = text(source, keys, "jurisdiction").toLowerCase(Locale.ROOT);
    if (!List.of("true", "yes", "false", "no", "").contains(jurisdiction)) {
      throw slip(source, line(keys, "jurisdiction"), "`jurisdiction` has to be true or false");
    }
    return new Manifest(
        source,
        text(source, keys, "title"),
        text(source, keys, "edition"),
        jurisdiction.equals("true") || jurisdiction.equals("yes"),
        list(source, keys, "includes"),
        list(source, keys, "without"),
        list(source, keys, "notEncoded").stream().map(Node.Scalar::text).toList(),
        list(source, keys, "citedAs").stream().map(Node.Scalar::text).toList(),
        Stream.ofNullable(keys.get("properties"))
            .flatMap(node -> DeclaredProperty.read(source, node).stream())
            .toList());
  }

  private static Map<String, Node> keys(SourceText source) {
    List<Node> documents;
    try {
      documents = Documents.yaml(source.text(), source.shownAs());
    } catch (BadInputException e) {
      throw new BrokenRulesException(
          e.problems().stream()
              .map(problem -> source.problem(problem.line(), problem.message()))
              .toList());
    }
    if (documents.size() != 1 || !(documents.get(0) instanceof Node.Mapping mapping)) {
      throw slip(
          source,
          1,
          "this should be lines of `key: value`, with the keys " + String.join(", ", KEYS));
    }
    return keys(source, mapping, KEYS);
  }

  static Map<String, Node> keys(SourceText source, Node.Mapping mapping, List<String> known) {
    Map<String, Node> keys = new HashMap<>();
    for (Node.Entry entry : mapping.entries()) {
      Optional<String> key = known.stream().filter(entry.key()::equalsIgnoreCase).findFirst();
      if (key.isEmpty()) {
        throw slip(
            source,
            entry.line(),
            "unknown key `" + entry.key() + "`; " + Spelling.suggestion(entry.key(), known));
      }
      if (keys.put(key.get(), entry.value()) != null) {
        throw slip(source, entry.line(), "`" + entry.key() + "` is given twice; remove one");
      }
    }
    return keys;
  }

  private static int line(Map<String, Node> keys, String key) {
    return Objects.requireNonNull(keys.get(key)).line();
  }

  static String text(SourceText source, Map<String, Node> keys, String key) {
    Node node = keys.get(key);
    return node == null ? "" : scalar(source, key, node).text().strip();
  }

  static List<Node.Scalar> list(SourceText source, Map<String, Node> keys, String key) {
    Node node = keys.get(key);
    List<Node> items =
        node instanceof Node.Sequence sequence
            ? sequence.items()
            : Stream.ofNullable(node).toList();
    return items.stream()
        .map(item -> scalar(source, key, item))
        .filter(item -> !item.text().isBlank())
        .toList();
  }

  private static Node.Scalar scalar(SourceText source, String key, Node node) {
    if (node instanceof Node.Scalar scalar) {
      return scalar;
    }
    throw slip(
        source,
        node.line(),
        "`" + key + "` takes plain text here; if the text holds a colon, put it in quotes");
  }

  static BrokenRulesException slip(SourceText source, int line, String message) {
    return new BrokenRulesException(source.problem(line, message));
  }
}
