package org.rfcheck.pack;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.text.Node;

/**
 * A value that a pack's rules read, and that a device gives under {@code properties}.
 *
 * @param unit the unit of a numeric property; empty for a property with choices
 */
public record DeclaredProperty(String name, String meaning, String unit, List<String> choices) {
  private static final List<String> KEYS = List.of("name", "meaning", "unit", "choices");
  private static final String EXAMPLE =
      "`indoorOnly: {meaning: Used only indoors, choices: [yes, no]}`";
  private static final Map<String, String> SYNONYMS =
      Map.of("true", "yes", "yes", "true", "false", "no", "no", "false");

  /** The choice that was typed, in any letter case. Yes and true are the same. */
  public Optional<String> choice(String typed) {
    return Stream.of(typed, SYNONYMS.getOrDefault(typed.toLowerCase(Locale.ROOT), typed))
        .flatMap(word -> choices.stream().filter(word::equalsIgnoreCase))
        .findFirst();
  }

  /**
   * Reads the declarations, which are either a mapping from each name to its keys, or a list whose
   * items each have a {@code name}.
   */
  static List<DeclaredProperty> read(SourceText source, Node node) {
    List<Node.Entry> entries =
        node instanceof Node.Mapping mapping
            ? mapping.entries()
            : (node instanceof Node.Sequence list ? list.items() : List.of(node))
                .stream().map(item -> new Node.Entry("", item.line(), item)).toList();
    Map<String, DeclaredProperty> declared = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Node.Entry entry : entries) {
      DeclaredProperty property = readOne(source, entry);
      if (declared.put(property.name, property) != null) {
        throw Manifest.slip(
            source,
            entry.line(),
            "the property `" + property.name + "` is declared twice; remove one");
      }
    }
    return List.copyOf(declared.values());
  }

  private static DeclaredProperty readOne(SourceText source, Node.Entry entry) {
    if (!(entry.value() instanceof Node.Mapping mapping)) {
      throw Manifest.slip(source, entry.line(), "declare each property like " + EXAMPLE);
    }
    Map<String, Node> keys = Manifest.keys(source, mapping, KEYS);
    DeclaredProperty property =
        new DeclaredProperty(
            entry.key().isEmpty() ? Manifest.text(source, keys, "name") : entry.key().strip(),
            Manifest.text(source, keys, "meaning"),
            Manifest.text(source, keys, "unit"),
            Manifest.list(source, keys, "choices").stream()
                .map(choice -> choice.text().strip())
                .toList());
    if (property.name.isEmpty()
        || property.meaning.isEmpty()
        || property.unit.isEmpty() == property.choices.isEmpty()) {
      throw Manifest.slip(
          source,
          entry.line(),
          "a property needs a name, a `meaning`, and either a `unit` or `choices`, as in "
              + EXAMPLE);
    }
    return property;
  }
}
