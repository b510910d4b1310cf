package org.rfcheck.reader;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rfcheck.document.Cell;
import org.rfcheck.reader.Pool.Known;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.role.Field;
import org.rfcheck.reader.role.Filed;
import org.rfcheck.reader.role.RowReadings;
import org.rfcheck.reader.row.Dishes;
import org.rfcheck.reader.row.Quantities;

/** The figures of a document that are accounted for so far, each under its cell. */
final class Accounts {
  static final String NO_MATCH = "it matches nothing that the rows give";

  private final List<RowReadings> rows;
  private final Quantities quantities;
  private final Pool pool;
  private final Sums sums;
  private final Map<Cell, Filed> figures = new LinkedHashMap<>();
  private final Set<Cell> inputs = new HashSet<>();

  Accounts(List<RowReadings> rows, Pool pool, Quantities quantities) {
    this.rows = rows;
    this.pool = pool;
    this.quantities = quantities;
    this.sums = new Sums(pool, quantities, figures.values());
  }

  /** In the order of the document. */
  List<Filed> figures() {
    return figures.entrySet().stream()
        .sorted(
            Comparator.comparingInt((Map.Entry<Cell, Filed> each) -> each.getKey().line())
                .thenComparingInt(each -> each.getKey().place().column())
                .thenComparingInt(each -> each.getKey().offset()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /**
   * A figure that stands in no row is whatever it matches: a row's result, a sum, or a figure that
   * is printed again.
   */
  Filed loose(Item item) {
    return region(item, item.column()).orElseGet(() -> matched(item));
  }

  /**
   * The figure of the only dish's region that a label names, unless it is another figure of the
   * dish.
   */
  Optional<Filed> region(Item item, Column label) {
    String region = Dishes.region(label, item.family());
    return region.isEmpty() || rows.size() > 1 || item.column().says(Cue.LIMIT, Cue.MARGIN)
        ? Optional.empty()
        : pool.ofRows(false).stream()
            .filter(known -> known.expected().check().equals(region))
            .flatMap(known -> sums.against(item, known).stream())
            .findFirst()
            .filter(
                filed ->
                    filed.isNear() || (item.family() == Family.DENSITY && !matched(item).isNear()));
  }

  private Filed matched(Item item) {
    boolean limit =
        item.column().says(Cue.LIMIT) && !item.column().says(Cue.RATIO, Cue.SUM, Cue.VALUE);
    String above =
        rows.stream()
            .filter(row -> row.inputs().entry().line() <= item.cell().line())
            .reduce((first, next) -> next)
            .map(RowReadings::id)
            .orElse("");
    List<Known> known =
        pool.ofRows(item.family() == Family.E_FIELD || item.family() == Family.H_FIELD).stream()
            .filter(
                each ->
                    each.expected().check().equals("margin") == item.column().says(Cue.MARGIN)
                        && !(item.family() == Family.LENGTH
                            && each.expected().check().equals("wavelength")
                            && !item.column().says(Cue.WAVELENGTH)))
            .sorted(
                Comparator.comparing(
                        (Known each) -> (each.expected().field() == Field.LIMIT) != limit)
                    .thenComparing(each -> !each.subject().equals(above)))
            .toList();
    Optional<Filed> again =
        figures.values().stream()
            .filter(
                filed ->
                    !filed.isNear() && filed.computed().isPresent() && filed.figure().digits() > 1)
            .flatMap(
                filed ->
                    sums
                        .against(item, new Known(filed.subject(), filed.expected()))
                        .filter(same -> same.figure().value() == filed.figure().value())
                        .map(same -> same.doubted(filed.doubt()).because(filed.cause()))
                        .stream())
            .findFirst();
    Supplier<Optional<Filed>> sum = () -> sums.match(item, List.of());
    return again
        .filter(filed -> filed.field() != Field.LIMIT)
        .or(() -> item.column().says(Cue.SUM) ? sum.get() : Optional.empty())
        .or(() -> sums.best(item, known))
        .or(sum)
        .or(() -> again)
        .orElseGet(() -> Filed.unchecked("", "unknown", item, quantities, NO_MATCH));
  }

  void put(Filed filed, boolean inTable) {
    figures.put(Objects.requireNonNull(filed.cell()), filed.inTable(inTable));
  }

  @Nullable Filed at(Cell cell) {
    return figures.get(cell);
  }

  Collection<Filed> all() {
    return figures.values();
  }

  Sums sums() {
    return sums;
  }

  /** Notes cells that belong to a transmitter's row. */
  void read(Set<Cell> cells) {
    inputs.addAll(cells);
  }

  boolean isRead(Cell cell) {
    return inputs.contains(cell);
  }
}
