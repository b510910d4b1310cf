package org.rfcheck.reader;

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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.quantity.Band;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.RadioName;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.reader.row.Inputs;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;

/** Groups a table's rows into radios and modes, and names them. */
final class Grouping {
  /** A transmitter of the device file. A row that is in several sums gives one for each. */
  record Member(Inputs inputs, String id, String radio, String mode) {}

  private static final int NAME_LENGTH = 60;

  private final Remarks remarks;
  private final boolean oneAtATime;
  private final List<Member> members = new ArrayList<>();
  private final Map<String, String> ids = new HashMap<>();
  private final Map<List<Object>, Integer> twins = new HashMap<>();
  private final Names idNames = new Names();
  private final Names radioNames = new Names();

  private Grouping(Remarks remarks, boolean oneAtATime) {
    this.remarks = remarks;
    this.oneAtATime = oneAtATime;
  }

  static List<Member> of(List<Inputs> rows, boolean oneAtATime, Remarks remarks) {
    Grouping grouping = new Grouping(remarks, oneAtATime);
    grouping.name(rows);
    for (List<Inputs> radio : grouping.radios(rows)) {
      String name = radioName(radio.get(0));
      if (radio.size() > 1 || isNamed(radio.get(0)) || !caption(radio.get(0)).isEmpty()) {
        grouping.addRadio(radio, name.isEmpty() ? frequency(radio) : name);
      } else {
        String id = grouping.id(radio.get(0));
        grouping.members.add(new Member(radio.get(0), id, grouping.radioNames.unique(id), ""));
      }
    }
    grouping.members.sort(Comparator.comparingInt(member -> member.inputs().entry().line()));
    return grouping.members;
  }

  /** Whether it is only a guess that the radios are several, or that their antennas add up. */
  static boolean isGuess(List<Member> members) {
    Collection<List<Member>> radios = by(members, Member::radio).values();
    List<Member> firsts = radios.stream().map(radio -> radio.get(0)).toList();
    List<String> kinds =
        firsts.stream()
            .flatMap(first -> first.inputs().entry().radio().kinds().stream().limit(1))
            .distinct()
            .toList();
    boolean distinct =
        firsts.stream()
                .allMatch(
                    first ->
                        first.inputs().entry().has(Key.RADIO) || first.inputs().entry().has(Key.ID))
            || kinds.size() == radios.size();
    return (radios.size() > 1 && !distinct)
        || radios.stream()
            .anyMatch(
                radio ->
                    Evidence.areOptions(
                        radio.stream()
                            .map(member -> name(member.inputs(), Key.ANTENNA))
                            .distinct()
                            .toList()));
  }

  /**
   * A radio's or band's name makes a radio. Failing that, rows are one radio's if only their
   * channel, rate or antenna differs.
   */
  private Collection<List<Inputs>> radios(List<Inputs> rows) {
    Map<String, Integer> bands = bands(rows);

    return by(
            rows,
            row ->
                isNamed(row)
                    ? List.<Object>of(Cue.squeezed(radioName(row)))
                    : unnamed(row, bands.getOrDefault(row.place(), 0)))
        .values();
  }

  private List<Object> unnamed(Inputs row, int band) {
    Entry entry = row.entry();
    String words =
        entry.items().stream()
            .filter(item -> item.key() == Key.UNKNOWN && !item.cell().isFigure())
            .map(item -> item.cell().shown())
            .collect(Collectors.joining(" "));
    String label = joined(name(row, Key.ID), name(row, Key.MODE), words);
    if (joined(
                name(row, Key.MODE),
                Evidence.variant(words),
                name(row, Key.CHANNEL),
                name(row, Key.ANTENNA),
                caption(row))
            .isEmpty()
        && entry.all(Key.FREQUENCY).stream().allMatch(item -> item.cell().isFigure())) {
      return List.of(row.place());
    }
    RadioName captioned = RadioName.in(entry.section());
    boolean underCaption =
        captioned.kinds().size() == 1
            && !captioned.conflicts(RadioName.in(label))
            && !entry.has(Key.ID);
    int twin =
        twins.merge(
            List.of(
                entry.section(), label, name(row, Key.CHANNEL), name(row, Key.ANTENNA), row.band()),
            1,
            Integer::sum);
    return List.of(
        Cue.squeezed(Evidence.ofRadio(entry.section())),
        underCaption ? "" : Cue.squeezed(Evidence.ofRadio(label)),
        entry.radio().kinds(),
        band,
        twin);
  }

  private static boolean isNamed(Inputs row) {
    return row.entry().has(Key.RADIO) || row.entry().has(Key.BAND);
  }

  private static String radioName(Inputs row) {
    if (isNamed(row)) {
      return name(row, row.entry().has(Key.RADIO) ? Key.RADIO : Key.BAND);
    }
    return Stream.of(
            caption(row),
            Evidence.ofRadio(name(row, Key.MODE)),
            String.join(" and ", row.entry().radio().kinds()))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** The radio that a row's caption names; or empty. */
  private static String caption(Inputs row) {
    String section = row.entry().section();
    String name =
        Evidence.ofRadio(
                section
                    .replaceAll("\\([^)]{12,}\\)?", " ")
                    .replaceFirst("(?i).*\\b(?:for|of) |^[\\d.]+ (?!G)", ""))
            .replace(" + ", "+");
    return isNamed(row) || RadioName.in(name).isEmpty() ? "" : name;
  }

  private void name(List<Inputs> rows) {
    by(rows, Grouping::label)
        .forEach(
            (label, alike) -> {
              for (Inputs row : alike) {
                boolean plain = alike.size() == 1 && !label.isEmpty();
                ids.put(
                    row.place(),
                    idNames.unique(plain ? label : joined(label, Inputs.spelt(row.band()))));
              }
            });
  }

  private static String label(Inputs row) {
    return row.entry().has(Key.ID)
        ? name(row, Key.ID)
        : joined(
            name(row, Key.RADIO),
            row.entry().start().kind().isSheet() && row.entry().has(Key.MODE) ? "" : caption(row),
            name(row, Key.BAND),
            name(row, Key.MODE),
            antenna(row));
  }

  private static String antenna(Inputs row) {
    String antenna = name(row, Key.ANTENNA);
    return antenna.matches("\\d+|[A-Z]") ? "ant " + antenna : antenna;
  }

  private void addRadio(List<Inputs> rows, String name) {
    String radio = radioNames.unique(name);
    Map<String, Integer> bands = bands(rows);
    if (bands.containsValue(1)) {
      remarks.caution(
          "",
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
                    isNamed(row) ? "" : Evidence.variant(row.entry().section()),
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
                      .map(row -> Inputs.spelt(row.band()))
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
                        ? Cue.squeezed(name(row, Key.ANTENNA))
                        : row.entry().section())
            .values();
    if (oneAtATime
        && Evidence.areOptions(
            rows.stream().map(row -> name(row, Key.ANTENNA)).distinct().toList())) {
      return rows.stream().map(List::of).toList();
    }
    if (antennas.size() == 1) {
      by(rows, row -> List.of(row.band(), name(row, Key.CHANNEL))).values().stream()
          .filter(alike -> alike.size() > 1)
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
          rows.get(0).entry().start(),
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
    Band top = null;
    for (Inputs row :
        rows.stream().sorted(Comparator.comparingDouble(r -> r.band().lowMHz())).toList()) {
      band += top != null && top.isNear(row.band()) ? 0 : 1;
      top = top != null && top.highMHz() > row.band().highMHz() ? top : row.band();
      bands.put(row.place(), band);
    }
    return bands;
  }

  private String id(Inputs row) {
    return Objects.requireNonNull(ids.get(row.place()));
  }

  private static String frequency(List<Inputs> rows) {
    return Inputs.spelt(Band.around(rows.stream().map(Inputs::band).toList()));
  }

  /** Without " + ", which joins the radios of a group. */
  private static String name(Inputs row, Key key) {
    return row.entry().name(key).replace(" + ", "+");
  }

  private static String squeezed(Inputs row, Key key) {
    return Cue.words(name(row, key).replace('(', ' ')).replace(" ", "");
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
      int use = uses.merge(Cue.squeezed(name), 1, Integer::sum);
      return use == 1 ? name : unique(name + " (" + use + ")");
    }
  }
}
