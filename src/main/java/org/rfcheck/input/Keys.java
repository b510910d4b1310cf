package org.rfcheck.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.text.Spelling;

/** The keys of one level of a device file, as the manual spells them. */
final class Keys {
  static final List<String> DEVICE_LABELS =
      List.of(
          "product",
          "model",
          "applicant",
          "address",
          "fccId",
          "ic",
          "lab",
          "date",
          "reportNumber",
          "revision",
          "rulePart",
          "notes",
          "unsettled");

  static final Keys DEVICE =
      new Keys(
          Stream.concat(
                  DEVICE_LABELS.stream(),
                  Stream.of(
                      "distance",
                      "exposure",
                      "bodyPart",
                      "antennaSpacing",
                      "transmitters",
                      "simultaneous",
                      "markets",
                      "properties",
                      "expect",
                      "claims",
                      "$schema"))
              .toList());

  static final Keys TRANSMITTER =
      new Keys(
          List.of(
              "id",
              "radio",
              "mode",
              "antenna",
              "report",
              "frequency",
              "power",
              "eirp",
              "erp",
              "fieldStrength",
              "measuredAt",
              "gain",
              "tuneUp",
              "cableLoss",
              "dutyCycle",
              "groundReflection",
              "correlated",
              "measuredSar",
              "measuredE",
              "measuredH",
              "measuredDensity",
              "measurements",
              "diameter",
              "efficiency",
              "properties",
              "distance"));

  static final Keys POSITION = new Keys(List.of("position", "distance", "e", "h"));

  private final Map<String, String> byLowerCase = new LinkedHashMap<>();

  Keys(List<String> names) {
    names.forEach(name -> byLowerCase.put(name.toLowerCase(Locale.ROOT), name));
  }

  /** The key that was typed, in whatever letter case. */
  @Nullable String find(String typed) {
    return byLowerCase.get(typed.toLowerCase(Locale.ROOT));
  }

  /** The key that an unknown one is a misspelling, a short form or a long form of. */
  Optional<String> nearest(String typed) {
    String word = typed.toLowerCase(Locale.ROOT);
    return Spelling.nearest(typed, byLowerCase.values())
        .or(
            () ->
                byLowerCase.entrySet().stream()
                    .filter(key -> word.length() > 3 && key.getKey().length() > 3)
                    .filter(key -> key.getKey().startsWith(word) || word.endsWith(key.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst());
  }

  String listed() {
    return String.join(", ", byLowerCase.values());
  }
}
