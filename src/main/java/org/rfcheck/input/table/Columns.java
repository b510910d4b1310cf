package org.rfcheck.input.table;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rfcheck.text.Words;

/** Judges a table's headers together, and says how they were read. */
final class Columns {
  private Columns() {}

  /** Settles the headers whose meaning depends on what other columns there are. */
  static <K> void settle(Map<K, Heading> columns) {
    Set<Key> keys = columns.values().stream().map(Heading::key).collect(Collectors.toSet());
    columns.replaceAll(
        (place, heading) -> {
          Key key =
              switch (heading.key()) {
                case BAND ->
                    !keys.contains(Key.FREQUENCY) && heading.words().startsWith("freq")
                        ? Key.FREQUENCY
                        : Key.BAND;
                case DISTANCE ->
                    heading.isTestDistance()
                            && keys.contains(Key.FIELD_STRENGTH)
                            && !heading.unit().equalsIgnoreCase("mm")
                        ? Key.MEASURED_AT
                        : Key.DISTANCE;
                case RESULT -> unnamed(heading, keys, Key.DENSITY, Key.EXCLUSION_RESULT);
                case LIMIT -> unnamed(heading, keys, Key.LIMIT, Key.EXCLUSION_THRESHOLD);
                default -> heading.key();
              };
          return heading.as(key, heading.unit());
        });
  }

  /** "Result" and "Limit" say of what only by a unit, or by the columns beside them. */
  private static Key unnamed(Heading heading, Set<Key> keys, Key density, Key exclusion) {
    if (!heading.unit().isEmpty() || (density == Key.LIMIT && keys.contains(Key.DENSITY))) {
      return density;
    }
    boolean excluding =
        keys.contains(Key.EXCLUSION_RESULT) || keys.contains(Key.EXCLUSION_THRESHOLD);
    return excluding && !keys.contains(exclusion) ? exclusion : Key.IGNORE;
  }

  /**
   * Refuses a spectral density, and a header that is not understood if its figures might matter.
   *
   * @param sample the first of them; or empty
   */
  static void vet(Heading heading, String sample, int line, Remarks remarks) {
    if (heading.key().kind() == Key.Kind.EMISSION && Units.isSpectral(heading.text())) {
      remarks.refuse(
          line,
          named(heading)
              + " is a spectral density, not the total power; give the power over the whole bandwidth, or if another column has it, add "
              + heading.option("ignore"));
    } else if (heading.key() == Key.UNKNOWN
        && !sample.isEmpty()
        && Headings.couldRaiseExposure(heading, sample)) {
      remarks.refuse(
          line,
          named(heading)
              + " is not understood, and could raise the exposure; "
              + advice(heading, sample)
              + (Chains.areIn(heading.words()) ? "; give each antenna a row of its own" : ""));
    }
  }

  /**
   * Names one key only if the unit leaves no other: a wrong guess, once pasted, is a wrong result.
   */
  private static String advice(Heading heading, String sample) {
    String unit = heading.unit().isEmpty() ? Units.in(sample) : heading.unit();
    if (Synonyms.has(heading.words(), "adding") && Key.GAIN.takes(unit)) {
      return "if it adds to the antenna's gain, put their sum in the gain column; then add "
          + heading.option("ignore");
    }
    List<String> likely =
        Stream.of(Key.values())
            .filter(key -> key.isInput() && !unit.isEmpty() && key.takes(unit))
            .map(Key::word)
            .toList();
    String form =
        likely.size() == 1
            ? heading.option(likely.get(0))
            : heading.option("KEY")
                + ", where KEY is "
                + (likely.isEmpty() ? "a key of the device file" : String.join(" or ", likely));
    return "say what it holds with " + form + ", or add " + heading.option("ignore");
  }

  static void require(List<Heading> headings, List<Item> shared, int line, Remarks remarks) {
    List<Key> keys =
        Stream.concat(headings.stream().map(Heading::key), shared.stream().map(Item::key)).toList();
    List<String> unknown = described(headings, key -> key == Key.UNKNOWN);
    String others = unknown.isEmpty() ? "" : " (not understood: " + Words.list(unknown) + ")";
    if (!keys.contains(Key.FREQUENCY)) {
      remarks.refuse(
          line,
          "no column gives the frequency; add one, or name it with --column \"HEADER=frequency\""
              + others);
    }
    if (keys.stream().noneMatch(key -> key.kind() == Key.Kind.EMISSION)) {
      remarks.refuse(
          line,
          "no column gives the power; add one, or name it with --column \"HEADER=power\", or eirp, erp or fieldStrength"
              + others);
    }
  }

  static void tell(List<Heading> headings, Remarks remarks) {
    List<String> read =
        headings.stream()
            .filter(heading -> heading.key().kind() != Key.Kind.UNREAD)
            .map(heading -> heading.described() + " as " + heading.key().word())
            .toList();
    List<String> ignored = described(headings, key -> key.kind() == Key.Kind.UNREAD);
    remarks.note("read " + String.join(", ", read));
    if (!ignored.isEmpty()) {
      remarks.note("ignored " + String.join(", ", ignored));
    }
  }

  private static List<String> described(List<Heading> headings, Predicate<Key> wanted) {
    return headings.stream()
        .filter(heading -> wanted.test(heading.key()))
        .map(Heading::described)
        .toList();
  }

  private static String named(Heading heading) {
    return (Units.hasDigit(heading.place()) ? "cell " : "column ") + heading.described();
  }
}
