package org.rfcheck.reader;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Device;
import org.rfcheck.reader.Grouping.Member;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.role.Expected;
import org.rfcheck.reader.role.Field;
import org.rfcheck.reader.role.Law;
import org.rfcheck.reader.role.RowReadings;
import org.rfcheck.reader.role.Workings;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Checks;
import org.rfcheck.text.Figures;

/** Everything that the rows give, alone and added up, for the figures that stand outside them. */
final class Pool {
  private static final int MOST_ROWS = 200;
  private static final int WAYS = 6;

  /** With more radios or fewer digits, some of them would add up to any figure. */
  private static final int RADIOS_FOR_SUBSETS = 6;

  private static final int DIGITS_FOR_SUBSETS = 3;

  /** A figure that follows from the rows, and whose it is. */
  record Known(String subject, Expected expected) {}

  private final List<RowReadings> rows;
  private final Assembly assembly;
  private final Law law;
  private final Map<Boolean, List<Known>> single = new HashMap<>();
  private @Nullable List<Known> whole;

  Pool(List<RowReadings> rows, Assembly assembly, Law law) {
    this.rows = rows.subList(0, Math.min(MOST_ROWS, rows.size()));
    this.assembly = assembly;
    this.law = law;
  }

  List<Known> ofRows(boolean fields) {
    return single.computeIfAbsent(
        fields,
        key ->
            rows.stream()
                .flatMap(
                    row ->
                        row.fair(fields, WAYS).stream()
                            .map(expected -> new Known(row.id(), expected)))
                .toList());
  }

  /** The pack's own sums, that of all radios first. */
  List<Known> ofPack() {
    List<Known> known = whole;
    if (known == null) {
      boolean open =
          rows.stream()
              .anyMatch(
                  row ->
                      row.inputs().missing().stream()
                          .anyMatch(
                              key ->
                                  key != Key.MEASURED_AT
                                      && (key != Key.DISTANCE || row.recovered().isEmpty())));
      Device device = assembly.asWorked();
      Assessment assessment = law.pack().assess(device);
      known =
          Stream.of(Checks.SIMULTANEOUS, Checks.RADIO)
              .flatMap(check -> assessment.withCheck(check).stream())
              .filter(sum -> sum.numbers() != null && !open)
              .map(
                  sum ->
                      new Known(
                          sum.subject(), Workings.ofFinding(law.pack(), device, sum, Field.VALUE)))
              .toList();
      whole = known;
    }
    return known;
  }

  /** The bound that a sum of ratios is held against. */
  Optional<Known> bound() {
    return ofRows(false).stream()
        .map(Known::expected)
        .filter(expected -> expected.check().equals(Checks.SIMULTANEOUS))
        .findFirst()
        .map(
            bound ->
                new Known(group(), bound.reworked(assembly.asWorked(), slipped -> bound.values())));
  }

  String group() {
    return assembly.members().stream()
        .map(Member::radio)
        .distinct()
        .collect(Collectors.joining(" + "));
  }

  /** The sums of each kind of result: over some rows, over each radio's chains, and over radios. */
  List<Known> sums(List<String> ids, int digits) {
    Map<String, Map<String, Expected>> kinds = new LinkedHashMap<>();
    for (Known known : ofRows(false)) {
      Expected each = known.expected();
      if (each.field() == Field.RATIO
          || (each.field() == Field.VALUE
              && each.check().matches("power-density|sar-exclusion|eirp|erp|low-power"))) {
        kinds
            .computeIfAbsent(
                each.check() + each.field() + each.unit(), key -> new LinkedHashMap<>())
            .putIfAbsent(known.subject(), each);
      }
    }
    List<Known> sums = new ArrayList<>();
    for (Map<String, Expected> kind : kinds.values()) {
      List<List<String>> radios = worstChains(kind);
      List<List<String>> sets =
          new ArrayList<>(
              List.of(
                  ids, radios.stream().flatMap(List::stream).toList(), List.copyOf(kind.keySet())));
      sets.addAll(chains());
      if (digits >= DIGITS_FOR_SUBSETS) {
        sets.addAll(subsets(radios));
        sets.addAll(subsets(kind.keySet().stream().map(List::of).toList()));
      }
      sets.stream()
          .filter(set -> set.size() > 1 && kind.keySet().containsAll(set))
          .distinct()
          .forEach(set -> sums.add(sum(set, kind)));
    }
    return sums;
  }

  private Collection<List<String>> chains() {
    return assembly.members().stream()
        .collect(
            Collectors.groupingBy(
                member -> List.of(member.radio(), member.mode()),
                LinkedHashMap::new,
                Collectors.mapping(Member::id, Collectors.toList())))
        .values();
  }

  private List<List<String>> worstChains(Map<String, Expected> kind) {
    Map<String, String> radios =
        assembly.members().stream().collect(Collectors.toMap(Member::id, Member::radio));
    Comparator<List<String>> bySum =
        Comparator.comparingDouble(set -> sum(set, kind).expected().value());
    return List.copyOf(
        chains().stream()
            .filter(kind.keySet()::containsAll)
            .collect(
                Collectors.toMap(
                    set -> radios.get(set.get(0)),
                    set -> set,
                    BinaryOperator.maxBy(bySum),
                    LinkedHashMap::new))
            .values());
  }

  private static List<List<String>> subsets(List<List<String>> parts) {
    return IntStream.range(1, parts.size() > RADIOS_FOR_SUBSETS ? 0 : 1 << parts.size())
        .mapToObj(
            bits ->
                IntStream.range(0, parts.size())
                    .filter(i -> (bits >> i & 1) == 1)
                    .boxed()
                    .flatMap(i -> parts.get(i).stream())
                    .toList())
        .toList();
  }

  private Known sum(List<String> ids, Map<String, Expected> kind) {
    List<Expected> terms = ids.stream().map(id -> Objects.requireNonNull(kind.get(id))).toList();
    List<String> radios =
        assembly.members().stream()
            .filter(member -> ids.contains(member.id()))
            .map(Member::radio)
            .distinct()
            .toList();
    return new Known(
        String.join(" + ", radios),
        Expected.of(
            radios.size() > 1 ? Checks.SIMULTANEOUS : Checks.RADIO,
            terms.get(0).unit(),
            List.of(
                terms.stream().mapToDouble(term -> term.values().get(0)).sum(),
                terms.stream().mapToDouble(Expected::value).sum()),
            terms.stream()
                .limit(12)
                .map(term -> Figures.plain(term.value()))
                .collect(Collectors.joining(" + ", "", terms.size() > 12 ? " + ..." : ""))));
  }
}
