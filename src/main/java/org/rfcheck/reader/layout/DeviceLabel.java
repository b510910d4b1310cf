package org.rfcheck.reader.layout;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rfcheck.quantity.Units;
import org.rfcheck.text.Excerpt;

/**
 * The labels of values that are no figures. These are whole phrases, since no unit can tell them
 * apart.
 */
public final class DeviceLabel {
  private static final Map<Key, String> LABELS =
      new EnumMap<>(
          Map.ofEntries(
              Map.entry(Key.ID, "id|transmitter id"),
              Map.entry(Key.REPORT, "report(?: no| number)?|test report"),
              Map.entry(Key.CORRELATED, "correlated"),
              Map.entry(Key.EXPOSURE, "exposure(?: class| category| environment)?|environment"),
              Map.entry(Key.BODY_PART, "body part"),
              Map.entry(Key.ANTENNA_SPACING, "antenna spacing"),
              Map.entry(Key.PRODUCT, "product(?: name)?"),
              Map.entry(Key.MODEL, "model(?: no| number| name)?|型号"),
              Map.entry(Key.APPLICANT, "applicant"),
              Map.entry(Key.ADDRESS, "address"),
              Map.entry(Key.FCC_ID, "fcc ?id"),
              Map.entry(Key.IC, "ic(?: id)?"),
              Map.entry(Key.LAB, "lab|test lab|laboratory"),
              Map.entry(Key.DATE, "date")));

  private static final Pattern ALL =
      Pattern.compile(
          "(?:the |rf |eut |dut )*(?:"
              + LABELS.values().stream()
                  .map(label -> "(" + label + ")")
                  .collect(Collectors.joining("|"))
              + ")");

  private DeviceLabel() {}

  public static Optional<Key> of(String label) {
    Matcher found = ALL.matcher(Cue.words(Units.without(Excerpt.shortened(label))));
    List<Key> keys = List.copyOf(LABELS.keySet());
    return found.matches()
        ? IntStream.range(0, keys.size())
            .filter(i -> found.group(i + 1) != null)
            .mapToObj(keys::get)
            .findFirst()
        : Optional.empty();
  }
}
