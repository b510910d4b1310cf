package org.rfcheck.reader.role;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Table;
import org.rfcheck.reader.role.Results.Role;
import org.rfcheck.reader.row.Dishes;
import org.rfcheck.reader.row.Quantities;
import org.rfcheck.result.Checks;

/** Says what a column of results holds from its words, where its arithmetic fits nothing. */
final class WordedRoles {
  private final Results results;
  private final Table table;
  private final List<RowReadings> sample;
  private final Quantities quantities;
  private final Map<Column, Role> roles;

  /** The roles are those that are known so far. */
  WordedRoles(
      Results results,
      Table table,
      List<RowReadings> sample,
      Quantities quantities,
      Map<Column, Role> roles) {
    this.results = results;
    this.table = table;
    this.sample = sample;
    this.quantities = quantities;
    this.roles = roles;
  }

  /** Where nothing fits, as in a table of one row whose only result is wrong. */
  Optional<Role> of(Column column) {
    List<Item> items = table.figures(column);
    RowReadings row =
        sample.stream()
            .filter(each -> each.inputs().entry().under(column).isPresent())
            .findFirst()
            .orElse(null);
    if (row == null || column.says(Cue.SUM)) {
      return Optional.empty();
    }
    Item item = row.inputs().entry().under(column).orElseThrow();
    Field field = field(column, item);
    String region =
        Dishes.vetted(row.likeliest()).containsKey(Key.DIAMETER)
            ? Dishes.region(column, item.family())
            : "";
    String named = region.isEmpty() ? named(item) : region;
    if (column.key() == Key.UNKNOWN
        && (item.family() != Family.NONE
            || taken(Field.VALUE)
            || items.stream().noneMatch(Item::hasDecimals))) {
      return Optional.empty();
    }
    Optional<Expected> nearest =
        results.ways(row, column).stream()
            .limit(4)
            .flatMap(way -> row.expected(way, results.hasFields(item)).stream())
            .filter(
                expected ->
                    expected.field() == field
                        && results.mayHold(item, expected)
                        && isMeant(item, expected, named))
            .min(
                Comparator.comparing(
                        (Expected expected) ->
                            roles.values().stream()
                                .noneMatch(role -> role.like().check().equals(expected.check())))
                    .thenComparingDouble(
                        expected ->
                            item.family() == Family.POWER
                                ? offBy(item, expected)
                                : Results.rank(expected)));
    if (nearest.isEmpty()) {
      return Optional.of(named)
          .filter(check -> !check.isEmpty())
          .map(
              check ->
                  new Role(new Expected(check, field, "", List.of(), "", null, null), false, ""));
    }
    return nearest.map(like -> new Role(like, false, doubt(item, like, items.size())));
  }

  /** The check that a header names outright; or empty. */
  private static String named(Item item) {
    Column column = item.column();
    if (Results.CHOSEN.containsKey(column.key())) {
      return Results.CHOSEN.get(column.key()).getKey();
    }
    if (column.says(Cue.PTH)) {
      return Checks.SAR_THRESHOLD;
    }
    return column.says(Cue.EXCLUSION) && item.family() == Family.NONE ? Checks.SAR_EXCLUSION : "";
  }

  private Field field(Column column, Item item) {
    if (Results.CHOSEN.containsKey(column.key())) {
      return Results.CHOSEN.get(column.key()).getValue();
    }
    if (column.key() == Key.RATIO || column.says(Cue.RATIO) || item.family() == Family.PERCENT) {
      return Field.RATIO;
    }
    if (Set.of(Family.GAIN, Family.LENGTH).contains(item.family()) || column.says(Cue.MARGIN)) {
      return Field.VALUE;
    }
    boolean either = item.family() == Family.NONE && column.says(Cue.THRESHOLD, Cue.SAR);
    boolean limit =
        column.key() == Key.LIMIT
            || (either
                ? !column.says(Cue.VALUE) && (taken(Field.VALUE) || !taken(Field.LIMIT))
                : column.says(Cue.LIMIT));
    return limit ? Field.LIMIT : Field.VALUE;
  }

  private boolean taken(Field field) {
    return roles.values().stream()
        .anyMatch(
            role ->
                role.like().field() == field && Results.LIKELIEST.contains(role.like().check()));
  }

  private static boolean isMeant(Item item, Expected expected, String named) {
    Column column = item.column();

    return (named.isEmpty() || named.equals(expected.check()))
        && expected.check().equals(Workings.MARGIN) == column.says(Cue.MARGIN)
        && switch (item.family()) {
          case LENGTH ->
              named.startsWith("dish-")
                  || expected
                      .check()
                      .equals(
                          column.says(Cue.WAVELENGTH)
                              ? Checks.NEAR_FIELD
                              : Checks.MINIMUM_DISTANCE);
          case POWER ->
              expected.unit().equals("mW") && !expected.check().equals(Workings.MAXIMUM_POWER);
          case NONE, PERCENT -> true;
          default -> Family.of(expected.unit()) == item.family();
        };
  }

  private double offBy(Item item, Expected expected) {
    return quantities
        .figure(item, expected.unit())
        .map(figure -> Math.abs(Math.log(figure.value() / expected.value())))
        .orElse(Double.MAX_VALUE);
  }

  private String doubt(Item item, Expected like, int rows) {
    Column column = item.column();
    boolean sibling =
        roles.values().stream()
            .anyMatch(role -> role.fitted() && role.like().check().equals(like.check()));
    boolean vague =
        switch (item.family()) {
          case POWER -> !column.says(Cue.THRESHOLD) || like.field() != Field.LIMIT;
          case NONE, PERCENT ->
              column.key() == Key.UNKNOWN
                  || !(sibling || column.says(Cue.DENSITY, Cue.EXCLUSION))
                  || (item.family() == Family.PERCENT && !column.says(Cue.RATIO));
          case DENSITY -> false;
          case E_FIELD -> column.text().contains("%");
          case H_FIELD -> column.text().contains("%") || !table.hasFields();
          default -> true;
        };
    if (roles.values().stream().anyMatch(role -> role.fitted() && role.like().isLike(like))) {
      return "another column holds that figure already, so this one may be under another law or for other inputs";
    }
    if (vague && !column.chosen()) {
      return "its header does not say for certain what it is, and it fits nothing that the pack works out";
    }
    return rows > 2 && like.field() != Field.LIMIT
        ? "no row follows from the inputs as they were read, so the lab may have used one that the table does not show"
        : "";
  }
}
