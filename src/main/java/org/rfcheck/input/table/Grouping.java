package org.rfcheck.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rfcheck.quantity.Band;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;

/** Groups a table's rows into radios and modes, and names them. */
final class Grouping {
  /** A transmitter of the device file. A row that is in several sums gives one for each. */
  record Member(Inputs inputs, String id, String radio, String mode) {}

  /** Frequencies further apart than this are in different bands, as 2.4 and 5 GHz are. */
  private static final double BAND_GAP = 1.2;

  private static final int NAME_LENGTH = 60;

  private final Remarks remarks;
  private final boolean oneAtATime;
  private final List<Member> members = new ArrayList<>();
  private final Map<String, String> ids = new HashMap<>();
  private final Names idNames = new Names();
  private final Names radioNames = new Names();

  private Grouping(Remarks remarks, boolean oneAtATime) {
    this.remarks = remarks;
    this.oneAtATime = oneAtATime;
  }

  static List<Member> of(List<Inputs> rows, boolean oneAtATime, Remarks remarks) {
    Grouping grouping = new Grouping(remarks, oneAtATime);
    grouping.name(rows);
    Map<String, List<Inputs>> radios = by(rows, row -> Synonyms.squeezed(grouping.radio(row)));
    radios.forEach(
        (name, radio) -> {
          if (!name.isEmpty()) {
            grouping.addRadio(radio);
          }
        });
    for (Inputs row : radios.getOrDefault("", List.of())) {
      String id = grouping.id(row);
      grouping.members.add(new Member(row, id, grouping.radioNames.unique(id), ""));
    }
    grouping.members.sort(Comparator.comparingInt(member -> member.inputs().entry().line()));
    return grouping.members;
  }

  private String radio(Inputs row) {
    Entry entry = row.entry();
    if (entry.has(Key.RADIO) || entry.has(Key.BAND)) {
      return name(row, entry.has(Key.RADIO) ? Key.RADIO : Key.BAND);
    }
    // Chains add up even if the radios take turns.
    return oneAtATime && entry.has(Key.ANTENNA) ? joined(name(row, Key.MODE), "chains") : "";
  }

  private void name(List<Inputs> rows) {
    by(rows, Grouping::label)
        .forEach(
            (label, alike) -> {
              for (Inputs row : alike) {
                boolean plain = alike.size() == 1 && !label.isEmpty();
                ids.put(row.place(), idNames.unique(plain ? label : joined(label, frequency(row))));
              }
            });
  }

  private static String label(Inputs row) {
    return row.entry().has(Key.ID)
        ? name(row, Key.ID)
        : joined(name(row, Key.RADIO), name(row, Key.BAND), name(row, Key.MODE), antenna(row));
  }

  private static String antenna(Inputs row) {
    String antenna = name(row, Key.ANTENNA);
    return antenna.matches("\\d+|[A-Z]") ? "ant " + antenna : antenna;
  }

  private void addRadio(List<Inputs> rows) {
    String radio = radioNames.unique(radio(rows.get(0)));
    Map<String, Integer> bands = bands(rows);
    if (bands.containsValue(1)) {
      remarks.caution(
          "the rows of "
              + Excerpt.quoted(radio)
              + " span several bands and are read as alternatives; if the bands can send together, give each its own radio name");
    }
    List<List<Inputs>> sums = new ArrayList<>();
    by(
            rows,
            row ->
                List.of(
                    squeezed(row, Key.MODE),
                    squeezed(row, Key.BAND),
                    bands.getOrDefault(row.place(), 0)))
        .values()
        .forEach(alike -> sums.addAll(sums(alike)));
    Names modes = new Names();
    Set<String> placed = new HashSet<>();
    Map<String, List<List<Inputs>>> named = by(sums, sum -> mode(sum.get(0)));
    for (List<Inputs> sum : sums) {
      String label = mode(sum.get(0));
      boolean plain =
          sums.size() == 1
              || (!label.isEmpty() && named.getOrDefault(label, List.of()).size() == 1);
      String mode =
          plain
              ? label
              : joined(
                  label,
                  sum.stream()
                      .map(Grouping::frequency)
                      .distinct()
                      .limit(2)
                      .collect(Collectors.joining(" / ")));
      String unique = mode.isEmpty() ? "" : modes.unique(mode);
      for (Inputs row : sum) {
        members.add(
            new Member(
                row, placed.add(row.place()) ? id(row) : idNames.unique(id(row)), radio, unique));
      }
    }
  }

  private static String mode(Inputs row) {
    return joined(row.entry().has(Key.RADIO) ? name(row, Key.BAND) : "", name(row, Key.MODE));
  }

  /**
   * The sets of rows that add up, among those of one mode and band. Where antennas list several
   * channels, each channel is one sum, and each antenna's strongest row makes another.
   */
  private List<List<Inputs>> sums(List<Inputs> rows) {
    Collection<List<Inputs>> antennas =
        by(
                rows,
                row ->
                    row.entry().has(Key.ANTENNA)
                        ? Synonyms.squeezed(name(row, Key.ANTENNA))
                        : row.entry().section())
            .values();
    if (antennas.size() == 1) {
      by(rows, Inputs::band).values().stream()
          .filter(twins -> twins.size() > 1)
          .flatMap(List::stream)
          .forEach(
              row ->
                  remarks.caution(
                      row.entry().place(),
                      "rows of one mode and frequency are read as alternatives; if they are chains, name their antennas in a column"));
      return rows.stream().map(List::of).toList();
    }
    rows.forEach(
        row ->
            remarks.note(
                row.entry().place(),
                "one mode and band on different antennas, or under different captions, are chains and add up"));
    if (antennas.size() == rows.size()) {
      return List.of(rows);
    }
    if ((long) antennas.size() * rows.size() > InputLimits.TRANSMITTERS) {
      remarks.refuse(
          rows.get(0).entry().line(),
          "this mode has too many antennas and channels to pair; keep each antenna's worst channel");
      return List.of();
    }
    Set<List<Inputs>> sums = new LinkedHashSet<>();
    for (Inputs row : rows) {
      sums.add(
          antennas.stream()
              .map(own -> own.contains(row) ? row : strongest(own, row.band()))
              .toList());
    }
    sums.add(antennas.stream().map(own -> strongest(own, null)).toList());
    return List.copyOf(sums);
  }

  /** On the channel if there is a row for it, and otherwise of all. */
  private static Inputs strongest(List<Inputs> rows, @Nullable Band channel) {
    return Collections.max(
        rows,
        Comparator.comparing((Inputs row) -> row.band().equals(channel))
            .thenComparingDouble(Inputs::strength));
  }

  /** The band of each row's place, numbered from the lowest. */
  private static Map<String, Integer> bands(List<Inputs> rows) {
    Map<String, Integer> bands = new HashMap<>();
    int band = -1;
    double top = 0;
    for (Inputs row :
        rows.stream().sorted(Comparator.comparingDouble(r -> r.band().lowMHz())).toList()) {
      band += row.band().lowMHz() > top * BAND_GAP ? 1 : 0;
      top = Math.max(top, row.band().highMHz());
      bands.put(row.place(), band);
    }
    return bands;
  }

  private String id(Inputs row) {
    return Objects.requireNonNull(ids.get(row.place()));
  }

  private static String frequency(Inputs row) {
    return Inputs.spelt(row.band());
  }

  /** Without " + ", which joins the radios of a group. */
  private static String name(Inputs row, Key key) {
    return row.entry().name(key).replace(" + ", "+");
  }

  private static String squeezed(Inputs row, Key key) {
    return Synonyms.words(name(row, key).replace('(', ' ')).replace(" ", "");
  }

  private static String joined(String... parts) {
    return Arrays.stream(parts)
        .filter(part -> !part.isEmpty())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  private static <T, K> Map<K, List<T>> by(List<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  /** Hands out names that differ by more than letter case and spacing. */
  private static final class Names {
    private final Map<String, Integer> uses = new HashMap<>();

    String unique(String wanted) {
      String name = wanted.length() > 3 * NAME_LENGTH ? Excerpt.shortened(wanted) : wanted;
      int use = uses.merge(Synonyms.squeezed(name), 1, Integer::sum);
      return use == 1 ? name : unique(name + " (" + use + ")");
    }
  }
}
