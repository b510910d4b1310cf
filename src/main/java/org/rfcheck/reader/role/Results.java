package org.rfcheck.reader.role;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rfcheck.document.Cell;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Table;
import org.rfcheck.reader.role.Ways.Way;
import org.rfcheck.reader.row.InputsReader;
import org.rfcheck.reader.row.Quantities;
import org.rfcheck.result.Checks;
import org.rfcheck.text.InputLimits;

/**
 * Finds what a table's other columns hold, by trying each against all that the pack works out for
 * its rows.
 */
final class Results {
  /**
   * What a column holds.
   *
   * @param like one of its kind
   * @param fitted whether its arithmetic shows that, and not only its words
   */
  record Role(Expected like, boolean fitted, String doubt) {}

  /** Where several fit alike, the first of these is meant. */
  static final List<String> LIKELIEST =
      List.of(
          Checks.POWER_DENSITY,
          Checks.SAR_EXCLUSION,
          Checks.E_FIELD,
          Checks.SAR_THRESHOLD,
          Checks.ERP_THRESHOLD,
          Checks.EIRP_THRESHOLD,
          Checks.LOW_POWER,
          Checks.MINIMUM_DISTANCE);

  static final Map<Key, Map.Entry<String, Field>> CHOSEN =
      Map.of(
          Key.DENSITY,
          Map.entry(Checks.POWER_DENSITY, Field.VALUE),
          Key.EXCLUSION_RESULT,
          Map.entry(Checks.SAR_EXCLUSION, Field.VALUE),
          Key.EXCLUSION_THRESHOLD,
          Map.entry(Checks.SAR_EXCLUSION, Field.LIMIT),
          Key.PTH,
          Map.entry(Checks.SAR_THRESHOLD, Field.LIMIT));

  private final Table table;
  private final List<RowReadings> sample;
  private final Quantities quantities;
  private final boolean forLimb;
  private final Map<Column, Role> roles = new LinkedHashMap<>();

  Results(Table table, List<RowReadings> rows, InputsReader.Sources sources) {
    this.forLimb = sources.forLimb();
    this.table = table;
    this.sample = TableRoles.sample(rows);
    this.quantities = sources.quantities();
  }

  /** The columns that hold figures, and no input. */
  List<Column> open() {
    return table.columns().stream()
        .filter(
            column ->
                (column.key().kind() == Key.Kind.CLAIM || column.key() == Key.UNKNOWN)
                    && !table.figures(column).isEmpty())
        .toList();
  }

  /** Values are fitted first, since they tell which limit is meant. */
  Map<Column, Role> roles() {
    List<Column> columns =
        open().stream()
            .limit(2L * InputLimits.COLUMNS_OF_A_KIND)
            .sorted(
                Comparator.comparing(
                    column -> column.says(Cue.LIMIT, Cue.RATIO) && !column.says(Cue.VALUE)))
            .toList();
    columns.forEach(
        column -> fit(column).ifPresent(like -> roles.put(column, new Role(like, true, ""))));
    WordedRoles worded = new WordedRoles(this, table, sample, quantities, roles);
    columns.stream()
        .filter(column -> !roles.containsKey(column))
        .sorted(Comparator.comparing(column -> column.key() == Key.UNKNOWN))
        .forEach(column -> worded.of(column).ifPresent(role -> roles.put(column, role)));
    return roles;
  }

  /** The quantity that most of a column's rows hold, if there is one. */
  Optional<Expected> fit(Column column) {
    Map<String, Expected> kinds = new LinkedHashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    int rows = 0;
    for (RowReadings row : sample) {
      Item item =
          row.inputs().entry().under(column).filter(each -> each.cell().isFigure()).orElse(null);
      if (item == null) {
        continue;
      }
      rows++;
      Set<String> found = new HashSet<>();
      for (Way way : ways(row, column)) {
        for (Expected expected : row.expected(way, hasFields(item))) {
          String kind = expected.check() + expected.field() + expected.unit();
          if (!found.contains(kind)
              && mayHold(item, expected)
              && fits(row, item, expected)
              && row.needs(way, expected, hasFields(item)).isEmpty()) {
            found.add(kind);
            kinds.putIfAbsent(kind, expected);
          }
        }
        if (found.stream()
            .anyMatch(kind -> isWorded(column, Objects.requireNonNull(kinds.get(kind))))) {
          break;
        }
      }
      found.forEach(kind -> counts.merge(kind, 1, Integer::sum));
    }
    // Whole numbers under a header that says nothing may be channels, which fit here and there by
    // chance.
    boolean bare =
        column.key() == Key.UNKNOWN && table.figures(column).stream().noneMatch(Item::hasDecimals);
    int least = bare ? rows : (rows + 1) / 2;
    return kinds.keySet().stream()
        .filter(kind -> counts.getOrDefault(kind, 0) >= least)
        .min(
            Comparator.comparing(
                    (String kind) ->
                        !isWorded(column, Objects.requireNonNull(kinds.get(kind)))
                            || Workings.MARGIN.equals(
                                Objects.requireNonNull(kinds.get(kind)).check()))
                .thenComparing(kind -> -counts.getOrDefault(kind, 0))
                .thenComparing(kind -> rank(Objects.requireNonNull(kinds.get(kind)))))
        .map(kinds::get);
  }

  static int rank(Expected expected) {
    return LIKELIEST.contains(expected.check())
        ? LIKELIEST.indexOf(expected.check())
        : LIKELIEST.size();
  }

  /** Against its words a column has to fit closely, and with digits enough to rule out chance. */
  private boolean fits(RowReadings row, Item item, Expected expected) {
    return filed(row, item, expected)
        .filter(
            filed ->
                isWorded(item.column(), expected)
                    ? filed.isNear()
                    : (filed.figure().digits() > 1 || expected.field() == Field.LIMIT)
                        && expected.values().stream()
                            .anyMatch(
                                right ->
                                    filed.figure().matches(right)
                                        || filed.figure().errorAgainst(right) <= Filed.ROUNDING))
        .isPresent();
  }

  static boolean isWorded(Column column, Expected expected) {
    if (expected.check().equals(Workings.MARGIN) != column.says(Cue.MARGIN)) {
      return false;
    }
    return switch (expected.field()) {
      case RATIO -> column.says(Cue.RATIO) || column.unit().equals("%");
      case LIMIT -> column.says(Cue.LIMIT, Cue.SAR) && !column.says(Cue.RATIO);
      case VALUE ->
          (!column.says(Cue.LIMIT, Cue.RATIO) && column.key() != Key.UNKNOWN)
              || (column.says(Cue.VALUE) && !column.says(Cue.RATIO))
              || expected.check().equals(Checks.MAXIMUM_GAIN);
    };
  }

  /**
   * The unit comes first. A bare figure is of a check that the table's other results are of, if it
   * has any.
   */
  boolean mayHold(Item item, Expected expected) {
    Column column = item.column();
    Map.Entry<String, Field> chosen = CHOSEN.get(column.key());
    if (chosen != null && !chosen.equals(Map.entry(expected.check(), expected.field()))) {
      return false;
    }
    if (expected.check().equals(Workings.MARGIN)
        && !column.says(Cue.MARGIN)
        && item.family() != Family.DECIBELS) {
      return false;
    }
    return switch (item.family()) {
      case PERCENT ->
          expected.unit().equals("1")
              && (expected.field() == Field.RATIO
                  || expected.check().matches("margin|simultaneous"));
      case NONE -> mayBeBare(column, expected);
      case POWER ->
          expected.unit().equals("1")
              ? expected.check().equals(Checks.SAR_EXCLUSION)
                  && expected.field() != Field.RATIO
                  && item.unit().equals("mW")
              : Family.of(expected.unit()) == Family.POWER
                  && (expected.field() == Field.LIMIT
                      || column.says(Cue.VALUE, Cue.MARGIN, Cue.POWER))
                  && (!expected.check().equals(Workings.MAXIMUM_POWER) || column.says(Cue.LIMIT));
      case SAR ->
          expected.unit().equals("1")
              ? expected.check().equals(Checks.SAR_EXCLUSION) && expected.field() != Field.RATIO
              : expected.unit().equals("W/kg");
      default -> Family.of(expected.unit()) == item.family();
    };
  }

  private boolean mayBeBare(Column column, Expected expected) {
    Set<String> checks =
        roles.values().stream()
            .map(role -> role.like().check())
            .filter(LIKELIEST::contains)
            .filter(check -> !check.equals(Checks.MINIMUM_DISTANCE))
            .collect(Collectors.toSet());
    if (isClosed(expected) && !column.says(Cue.DENSITY) && !checks.contains(expected.check())) {
      return false;
    }
    if (expected.check().equals(Checks.SIMULTANEOUS)) {
      int at = table.columns().indexOf(column);
      return at > 0 && table.columns().get(at - 1).says(Cue.RATIO, Cue.SUM);
    }
    if (expected.field() == Field.RATIO || expected.check().equals(Workings.MARGIN)) {
      return !expected.check().equals(Checks.ONE_MILLIWATT);
    }
    if (column.says(Cue.RATIO) && !expected.unit().equals("1")) {
      return false;
    }
    if (!checks.isEmpty() && (expected.field() == Field.LIMIT || column.key() == Key.UNKNOWN)) {
      return checks.contains(expected.check());
    }
    return isOftenBare(column, expected);
  }

  /** Labs leave the unit off a pure number, a density, a field and a limit. */
  private static boolean isOftenBare(Column column, Expected expected) {
    return expected.unit().equals("1")
        || Set.of(Checks.POWER_DENSITY, Checks.E_FIELD).contains(expected.check())
        || (expected.field() == Field.LIMIT
            && column.says(Cue.LIMIT)
            && !expected.check().equals(Checks.ONE_MILLIWATT)
            && !expected.check().equals(Workings.MAXIMUM_POWER));
  }

  /** Whether the pack does not use such a figure at the row's distance. */
  private static boolean isClosed(Expected expected) {
    return expected.finding() != null && expected.finding().numbers() == null;
  }

  /** A header may say at what distance its figures hold, or for whom. */
  List<Way> ways(RowReadings row, Column column) {
    boolean limb =
        ((!table.start().kind().isSheet() || !column.says(Cue.LIMB)) && isForLimb(row, column))
            || (column.says(Cue.LIMB)
                && table.columns().stream()
                    .anyMatch(
                        other ->
                            other.key() == column.key()
                                && !other.says(Cue.LIMB)
                                && other.says(Cue.LIMIT, Cue.SAR)
                                && !other.says(Cue.VALUE)));
    String at =
        column.at().isEmpty()
            ? ""
            : quantities
                .as(
                    new Item(Column.of(Key.DISTANCE, ""), Cell.text(table.start(), column.at())),
                    Key.DISTANCE,
                    "")
                .map(
                    stated -> String.format(Locale.ROOT, "%.3f mm", InputsReader.mm(stated.text())))
                .orElse("");
    return Stream.concat(row.ways().stream(), atAllowedGains(row, column))
        .map(way -> at.isEmpty() ? way : way.with(Key.DISTANCE, at, ""))
        .flatMap(
            way -> limb ? Stream.of(way.with(Key.BODY_PART, "extremity", ""), way) : Stream.of(way))
        .map(
            way ->
                column.says(Cue.WORKER) && !column.words().contains("general")
                    ? way.with(Key.EXPOSURE, "occupational", "")
                    : way)
        .distinct()
        .toList();
  }

  /** A module's density is often worked out at the highest gain that the table allows it. */
  private Stream<Way> atAllowedGains(RowReadings row, Column column) {
    Way first = row.ways().get(0);
    boolean density =
        column.says(Cue.DENSITY)
            && Family.of(column.unit()) == Family.DENSITY
            && !column.says(Cue.LIMIT);
    return row.inputs().entry().all(Key.RESULT).stream()
        .filter(
            item ->
                density && item.family() == Family.GAIN && first.values().containsKey(Key.POWER))
        .flatMap(item -> quantities.as(item, Key.GAIN, item.column().unit()).stream())
        .map(gain -> first.with(Key.GAIN, gain.text(), ""));
  }

  /** Whether a limit's header, its row or the text says that it is one for a limb. */
  boolean isForLimb(RowReadings row, Column column) {
    return column.says(Cue.LIMB)
        || (forLimb && column.says(Cue.LIMIT) && Family.of(column.unit()) != Family.DENSITY)
        || (column.says(Cue.LIMIT, Cue.SAR)
            && row.inputs().entry().items().stream()
                .anyMatch(item -> item.cell().stored().matches("(?i)(?:extremit|limb|wrist).*")));
  }

  /**
   * Whether a column of powers is a threshold in every row, too closely for chance. Otherwise it
   * counts as a power.
   */
  boolean isThreshold(Column column) {
    return fit(column)
        .filter(like -> like.field() == Field.LIMIT && !like.check().equals(Checks.ONE_MILLIWATT))
        .filter(
            like ->
                sample.stream()
                    .allMatch(
                        row ->
                            row.inputs().entry().under(column).stream()
                                .allMatch(
                                    item ->
                                        ways(row, column).stream()
                                            .flatMap(way -> row.expected(way, false).stream())
                                            .filter(like::isLike)
                                            .flatMap(
                                                expected -> filed(row, item, expected).stream())
                                            .anyMatch(
                                                filed ->
                                                    filed
                                                            .figure()
                                                            .errorAgainst(filed.expected().value())
                                                        <= Filed.ROUNDING / 2))))
        .isPresent();
  }

  boolean hasFields(Item item) {
    return item.family() == Family.E_FIELD
        || item.family() == Family.H_FIELD
        || table.columns().stream()
            .anyMatch(column -> column.key() == Key.RESULT && column.unit().equals("V/m"));
  }

  /** A header may give a pure number a unit that it does not have. */
  Optional<Filed> filed(RowReadings row, Item item, Expected expected) {
    boolean bare = expected.unit().equals("1") && item.family() != Family.PERCENT;
    return quantities
        .figure(item, bare ? "" : expected.unit())
        .map(
            figure ->
                Filed.of(row.id(), expected, figure, item.cell())
                    .within(expected.field() == Field.LIMIT ? 0 : row.slack()));
  }
}
