package org.rfcheck.reader;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rfcheck.device.BodyPart;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.reader.row.Quantities;
import org.rfcheck.reader.row.Stated;
import org.rfcheck.reader.row.TableSettings;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Words;

/** Reads what a document and the options say about the device as a whole. */
final class DeviceKeys {
  private static final Set<Key> DECIDING = Set.of(Key.EXPOSURE, Key.BODY_PART, Key.ANTENNA_SPACING);

  private DeviceKeys() {}

  static Map<Key, String> read(
      List<Item> items, TableSettings settings, Quantities quantities, Remarks remarks) {
    Map<Key, String> values = new EnumMap<>(Key.class);
    Optional.ofNullable(settings.given().get(Key.EXPOSURE))
        .flatMap(TableSettings::exposure)
        .ifPresent(given -> values.put(Key.EXPOSURE, given));
    Optional.ofNullable(settings.given().get(Key.BODY_PART))
        .ifPresent(given -> values.put(Key.BODY_PART, given));
    for (Item item :
        items.stream()
            .filter(each -> each.key().kind() == Key.Kind.DEVICE && !each.cell().isNothing())
            .distinct()
            .toList()) {
      // A report has other addresses and dates, and says "exposure" in other senses.
      Remarks own = item.cell().place().kind().isSheet() ? remarks : remarks.draft();
      String text = text(item, quantities, own).orElse(null);
      String first = text == null ? null : values.putIfAbsent(item.key(), text);
      if (first == null || first.equalsIgnoreCase(text)) {
        continue;
      }
      if (DECIDING.contains(item.key())) {
        remarks.refuse(
            item.cell(),
            "disagrees with "
                + Excerpt.quoted(first)
                + ", given before it or as an option; a device has one "
                + item.key().word()
                + ", so mend it or split the table");
      } else {
        own.caution(
            item.cell().place().brief(),
            "another "
                + item.key().word()
                + " than "
                + Excerpt.quoted(first)
                + ", but the table is read as one device");
      }
    }
    return values;
  }

  /** Those keys that bear on the figures. */
  static Map<Key, String> deciding(Map<Key, String> all) {
    Map<Key, String> some = new EnumMap<>(Key.class);
    all.forEach(
        (key, text) -> {
          if (DECIDING.contains(key)) {
            some.put(key, text);
          }
        });
    return some;
  }

  private static Optional<String> text(Item item, Quantities quantities, Remarks remarks) {
    String shown = item.cell().shown();
    if (item.key() == Key.ANTENNA_SPACING) {
      return quantities.read(item, remarks).map(Stated::text);
    }
    if (item.key() != Key.EXPOSURE) {
      boolean usable =
          item.key() == Key.BODY_PART
              ? Words.all(BodyPart.values()).contains(shown.toLowerCase(Locale.ROOT))
              : shown.length() <= InputLimits.NAME_LENGTH;
      return Optional.of(shown).filter(text -> usable || item.cell().place().kind().isSheet());
    }
    Optional<String> exposure = TableSettings.exposure(shown);
    if (exposure.isEmpty()) {
      remarks.refuse(
          item.cell(),
          "is not an exposure class; write general or occupational, or add "
              + item.column().option("ignore"));
    }
    return exposure;
  }
}
