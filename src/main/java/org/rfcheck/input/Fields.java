package org.rfcheck.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.GivenProperty;
import org.rfcheck.quantity.BadQuantityException;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.text.Decoding;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Message;
import org.rfcheck.text.Node;

/** One mapping of a device file. A value that cannot be read is noted as a mistake and is null. */
final class Fields {
  private final Map<String, Node.Entry> entries = new LinkedHashMap<>();
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, Object> trees = new HashMap<>();
  private final Set<String> misspelt = new HashSet<>();
  private final Mistakes mistakes;
  private final int line;

  Fields(Node.Mapping mapping, Keys keys, Mistakes mistakes) {
    this.mistakes = mistakes;
    this.line = mapping.line();
    for (Node.Entry entry : mapping.entries()) {
      String typed = tidy(Excerpt.shortened(entry.key()));
      String key = keys.find(typed);
      if (key == null) {
        mistakes.add(entry.line(), "unknown key '" + typed + "'; " + advice(typed, keys));
        continue;
      }
      Node.Entry first = entries.putIfAbsent(key, entry);
      if (first != null) {
        mistakes.add(
            entry.line(),
            Message.of(key + " is given twice, first ")
                .and(Message.line(first.line()))
                .and("; keep one"),
            "");
      }
    }
  }

  static String tidy(String text) {
    return Decoding.plainSpaces(text).strip();
  }

  /** Whether the key is given, and not as N/A or the like. */
  boolean has(String key) {
    Node value = node(key);
    return value != null
        && !(value instanceof Node.Scalar scalar && QuantityParser.isNothing(scalar.text()));
  }

  /** Whether the key is absent, with no misspelling of it already reported. */
  boolean lacks(String key) {
    return !has(key) && !misspelt.contains(key);
  }

  @Nullable Node node(String key) {
    Node.Entry entry = entries.get(key);
    return entry == null ? null : entry.value();
  }

  /** The key's line, or the mapping's if it is absent. */
  int line(String key) {
    Node.Entry entry = entries.get(key);
    return entry == null ? line : entry.line();
  }

  void refuse(String key, String message) {
    refuse(key, Message.of(message));
  }

  void refuse(String key, Message message) {
    mistakes.add(line(key), message, entries.containsKey(key) ? "" : key);
  }

  /** Free text, which may be left empty. */
  void label(String key) {
    String text = scalar(key, InputLimits.LABEL_LENGTH);
    if (text != null && !text.isEmpty()) {
      texts.put(key, text);
    }
  }

  /** Text that affects the result. Unlike a label, it may not be left empty. */
  @Nullable String text(String key) {
    String text = has(key) ? scalar(key, InputLimits.NAME_LENGTH) : null;
    if (text == null) {
      return null;
    }
    if (text.isEmpty()) {
      refuse(key, key + " has no value; give one, or remove the key");
      return null;
    }
    texts.put(key, text);
    return text;
  }

  <T> @Nullable T quantity(String key, Function<String, T> parser) {
    String text = text(key);
    if (text == null) {
      return null;
    }
    try {
      return parser.apply(text);
    } catch (BadQuantityException e) {
      refuse(key, key + ": " + Excerpt.quoted(text) + " " + e.getMessage());
      return null;
    }
  }

  /** Whether the key holds this word, in any letter case. If so, the value is recorded as read. */
  boolean says(String key, String word) {
    return node(key) instanceof Node.Scalar scalar
        && tidy(scalar.text()).equalsIgnoreCase(word)
        && text(key) != null;
  }

  /** One of a few words, in any letter case. */
  <T> @Nullable T choice(String key, Map<String, T> choices, String listed) {
    String text = text(key);
    if (text == null) {
      return null;
    }
    T choice = choices.get(text.toLowerCase(Locale.ROOT));
    if (choice == null) {
      refuse(key, key + ": " + Excerpt.quoted(text) + " is not known; write " + listed);
    }
    return choice;
  }

  /** The keys in the file's order. */
  Set<String> keys() {
    return entries.keySet();
  }

  /** Notes how a list or a mapping was typed, once it has been read. */
  void keep(String key, Object tree) {
    trees.put(key, tree);
  }

  /** All that has been read, in the file's order. */
  Map<String, Object> tree() {
    Map<String, Object> tree = new LinkedHashMap<>();
    for (String key : keys()) {
      Object value = trees.containsKey(key) ? trees.get(key) : texts.get(key);
      if (value != null) {
        tree.put(key, value);
      }
    }
    return tree;
  }

  /** The values under {@code properties}. They are checked later, against what a pack declares. */
  List<GivenProperty> properties() {
    Node node = node("properties");
    if (!(node instanceof Node.Mapping mapping)) {
      if (node != null) {
        refuse(
            "properties",
            "properties needs names and values, as in 'properties: {indoorOnly: yes}'");
      }
      return List.of();
    }
    Fields own =
        new Fields(
            mapping,
            new Keys(
                mapping.entries().stream()
                    .map(entry -> tidy(Excerpt.shortened(entry.key())))
                    .toList()),
            mistakes);
    List<GivenProperty> given = new ArrayList<>();
    for (String name : own.keys()) {
      String value = own.text(name);
      if (value != null) {
        given.add(new GivenProperty(name, value, mistakes.file(), own.line(name)));
      }
    }
    keep("properties", own.typed());
    return given;
  }

  /** The texts that have been read, in the file's order. */
  Map<String, String> typed() {
    Map<String, String> typed = new LinkedHashMap<>();
    for (String key : keys()) {
      String text = texts.get(key);
      if (text != null) {
        typed.put(key, text);
      }
    }
    return typed;
  }

  private @Nullable String scalar(String key, int maxLength) {
    Node value = node(key);
    if (value == null) {
      return null;
    }
    if (!(value instanceof Node.Scalar scalar)) {
      refuse(
          key,
          key
              + " must be a single value, not a list or further keys; "
              + (key.equals("frequency")
                  ? "write a range as 2400-2483.5 MHz"
                  : "put text that has brackets or a colon in quotes"));
      return null;
    }
    if (scalar.text().length() > maxLength) {
      refuse(
          key,
          key
              + " is longer than the limit of "
              + InputLimits.printed(maxLength)
              + " characters; shorten it");
      return null;
    }
    return tidy(scalar.text());
  }

  private String advice(String typed, Keys keys) {
    if (keys.equals(Keys.POSITION)) {
      return "a measurement has the keys " + keys.listed();
    }
    if (Keys.TRANSMITTER.find(typed) != null) {
      return "it belongs to a transmitter, so indent it under one in transmitters";
    }
    if (Keys.DEVICE.find(typed) != null) {
      return "it belongs to the device, so move it out of the transmitter";
    }
    if (!typed.isEmpty() && Character.isDigit(typed.charAt(0))) {
      return "inside { } a comma ends a value, so put a number with a comma in quotes";
    }
    int colon = typed.indexOf(':');
    String unspaced = colon < 0 ? null : keys.find(typed.substring(0, colon));
    if (unspaced != null) {
      misspelt.add(unspaced);
      return "put a space after the colon";
    }
    Optional<String> nearest = keys.nearest(typed);
    nearest.ifPresent(misspelt::add);
    return nearest
        .map(key -> "did you mean '" + key + "'?")
        .orElseGet(() -> "remove it, or use one of " + keys.listed());
  }
}
