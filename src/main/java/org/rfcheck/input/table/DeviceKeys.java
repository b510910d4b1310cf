package org.rfcheck.input.table;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.rfcheck.text.Excerpt;

/** Reads what a table and the options say about the device as a whole. */
final class DeviceKeys {
  private static final Pattern GENERAL =
      Pattern.compile("(?:(?:general|population|public|uncontrolled|exposure) ?)+");
  private static final Pattern OCCUPATIONAL =
      Pattern.compile("(?:(?:occupational|controlled|exposure) ?)+");

  private DeviceKeys() {}

  /** "general" or "occupational", from the ways in which the law and labs say them. */
  static Optional<String> exposure(String text) {
    String words = Synonyms.words(Excerpt.shortened(text));
    if (GENERAL.matcher(words).matches()) {
      return Optional.of("general");
    }
    return OCCUPATIONAL.matcher(words).matches() ? Optional.of("occupational") : Optional.empty();
  }

  static Map<String, String> read(
      List<Entry> entries, TableSettings settings, Quantities quantities, Remarks remarks) {
    Map<Key, String> values = new EnumMap<>(Key.class);
    Optional.ofNullable(settings.exposure())
        .flatMap(DeviceKeys::exposure)
        .ifPresent(given -> values.put(Key.EXPOSURE, given));
    List<Item> items =
        entries.stream()
            .flatMap(entry -> entry.items().stream())
            .filter(item -> item.key().kind() == Key.Kind.DEVICE && !item.cell().isNothing())
            .distinct()
            .toList();
    for (Item item : items) {
      String text = text(item, quantities, remarks).orElse(null);
      String first = text == null ? null : values.putIfAbsent(item.key(), text);
      if (first == null || first.equalsIgnoreCase(text)) {
        continue;
      }
      if (Set.of(Key.EXPOSURE, Key.BODY_PART, Key.ANTENNA_SPACING).contains(item.key())) {
        remarks.refuse(
            item.cell(),
            "disagrees with "
                + Excerpt.quoted(first)
                + ", given before it or as an option; a device has one "
                + item.key().word()
                + ", so mend it or split the table");
      } else {
        remarks.caution(
            item.cell().name(),
            "another "
                + item.key().word()
                + " than "
                + Excerpt.quoted(first)
                + ", but the table is read as one device");
      }
    }
    Map<String, String> keys = new LinkedHashMap<>();
    values.forEach((key, text) -> keys.put(key.word(), text));
    return keys;
  }

  private static Optional<String> text(Item item, Quantities quantities, Remarks remarks) {
    if (item.key() == Key.ANTENNA_SPACING) {
      return quantities.read(item).map(Stated::text);
    }
    if (item.key() != Key.EXPOSURE) {
      return Optional.of(item.cell().shown());
    }
    Optional<String> exposure = exposure(item.cell().shown());
    if (exposure.isEmpty()) {
      remarks.refuse(
          item.cell(),
          "is not an exposure class; write general or occupational, or add "
              + item.heading().option("ignore"));
    }
    return exposure;
  }
}
