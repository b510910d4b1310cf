package org.rfcheck.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Node;
import org.rfcheck.text.Spelling;

/** Reads the blocks of a device file that are not the device, {@code expect} and {@code claims}. */
public final class Block {
  private final Mistakes mistakes;

  public Block(String file) {
    this.mistakes = new Mistakes(file);
  }

  /**
   * A mapping's values by their keys, in any letter case.
   *
   * @param what the mapping, as messages call it
   * @param noun what its keys are
   */
  public Map<String, Node> keys(Node node, String what, List<String> known, String noun) {
    Map<String, Node> keys = new LinkedHashMap<>();
    if (!(node instanceof Node.Mapping mapping) || mapping.entries().isEmpty()) {
      refuse(node, what + " holds nothing; give it one of: " + String.join(", ", known));
      return keys;
    }
    for (Node.Entry each : mapping.entries()) {
      Optional<String> key =
          known.stream().filter(each.key().strip()::equalsIgnoreCase).findFirst();
      if (key.isEmpty()) {
        String fix =
            each.key().matches("\\d.*")
                ? "inside { } a comma ends a value, so put a number with a comma in quotes"
                : Spelling.suggestion(each.key(), known);
        mistakes.add(
            each.line(),
            "unknown " + noun + " " + Excerpt.quoted(each.key()) + " in " + what + "; " + fix);
      } else if (keys.put(key.get(), each.value()) != null) {
        mistakes.add(each.line(), key.get() + " is given twice; remove one");
      }
    }
    return keys;
  }

  /** The items of a list that may not be empty; none if the key is absent. */
  public List<Node> items(@Nullable Node node, String key, String example) {
    if (node instanceof Node.Sequence sequence && !sequence.items().isEmpty()) {
      return sequence.items();
    }
    if (node != null) {
      refuse(node, key + " should be a list, each line like `- " + example + "`");
    }
    return List.of();
  }

  /** One value that may not be empty. */
  public String text(Node node, String key) {
    String text = node instanceof Node.Scalar scalar ? scalar.text().strip() : "";
    if (text.isEmpty()) {
      refuse(node, key + " needs one value");
    }
    return text;
  }

  /** One of a few words, in any letter case. */
  public String choice(Node node, String key, List<String> choices) {
    String text =
        node instanceof Node.Scalar scalar ? scalar.text().strip().toLowerCase(Locale.ROOT) : "";
    if (!choices.contains(text)) {
      refuse(
          node,
          key
              + " "
              + Excerpt.quoted(text)
              + " is unknown; write one of "
              + String.join(", ", choices));
    }
    return text;
  }

  public void refuse(Node node, String message) {
    mistakes.add(node.line(), message);
  }

  /** Returns what was read, or throws with all the mistakes if there were any. */
  public <T> T unlessMistaken(T read) {
    if (mistakes.any()) {
      throw mistakes.all();
    }
    return read;
  }
}
