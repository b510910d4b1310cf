package org.rfcheck.reader;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rfcheck.document.Cell;
import org.rfcheck.document.SheetRow;
import org.rfcheck.quantity.FiledFigure;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Table;
import org.rfcheck.reader.role.Expected;
import org.rfcheck.reader.role.Field;
import org.rfcheck.reader.role.Filed;
import org.rfcheck.reader.role.RowReadings;
import org.rfcheck.reader.role.TableRoles;
import org.rfcheck.reader.row.Quantities;
import org.rfcheck.text.Figures;
import org.rfcheck.text.InputLimits;

/** Accounts for the figures in a document's tables. */
final class TableAccounts {
  private final Accounts accounts;
  private final List<RowReadings> rows;
  private final Quantities quantities;
  private final Pool pool;
  private final Sums sums;

  TableAccounts(Accounts accounts, List<RowReadings> rows, Pool pool, Quantities quantities) {
    this.accounts = accounts;
    this.rows = rows;
    this.pool = pool;
    this.quantities = quantities;
    this.sums = accounts.sums();
  }

  void addTable(TableRoles table, boolean main) {
    Map<Cell, List<Filed>> byCell =
        table.figures().stream()
            .collect(
                Collectors.groupingBy(
                    filed -> Objects.requireNonNull(filed.cell()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Map<Cell, Item> items = new HashMap<>();
    table
        .table()
        .entries()
        .forEach(entry -> entry.items().forEach(item -> items.put(item.cell(), item)));
    accounts.read(items.keySet());
    boolean grid = main && (!table.table().inText() || table.table().start().kind().isSheet());
    // In CSV, a cell that was merged over rows stands in the first of them alone.
    Set<Column> sparse =
        table.table().columns().stream()
            .filter(column -> table.table().figures(column).size() < table.rows().size())
            .collect(Collectors.toSet());
    byCell.forEach(
        (cell, all) -> {
          Item item = Objects.requireNonNull(items.get(cell));
          Filed filed = ofCell(item, all, table.table().inText() || sparse.contains(item.column()));
          if (main || filed.computed().isPresent()) {
            accounts.put(filed, grid);
          }
        });
    if (main) {
      table
          .unread()
          .forEach(
              entry ->
                  entry.items().stream()
                      .filter(item -> item.key().kind() == Key.Kind.CLAIM && item.cell().isFigure())
                      .forEach(item -> accounts.put(accounts.loose(item), true)));
      addTotals(table);
    }
  }

  /** A cell that is merged over rows holds the result of any of them, or their sum. */
  private Filed ofCell(Item item, List<Filed> all, boolean alone) {
    Filed filed = all.stream().filter(Filed::isNear).findFirst().orElse(all.get(0));
    boolean maySum =
        item.key().kind() != Key.Kind.EMISSION
            && item.key() != Key.GAIN
            && (all.size() > 1
                || item.column().says(Cue.SUM)
                || alone
                || filed.computed().isEmpty());
    return filed.isNear() || !maySum || filed.field() == Field.LIMIT
        ? filed
        : sums.match(item, all.size() > 1 ? all.stream().map(Filed::subject).toList() : List.of())
            .orElse(filed);
  }

  private void addTotals(TableRoles table) {
    int from = 0;
    for (Entry total : table.totals()) {
      int after = from;
      List<RowReadings> above =
          table.rows().stream()
              .filter(
                  row ->
                      row.inputs().entry().line() > after
                          && row.inputs().entry().line() < total.line())
              .toList();
      for (Item item : total.items().stream().filter(each -> each.cell().isFigure()).toList()) {
        Optional<Filed> filed =
            item.key().kind() == Key.Kind.EMISSION
                ? powerTotal(item, above)
                : item.key().isInput()
                        && total.items().stream()
                            .anyMatch(
                                each ->
                                    !each.key().isInput()
                                        && each.cell().isFigure()
                                        && !each.cell().equals(item.cell()))
                    ? Optional.empty()
                    : Optional.of(
                        total(
                            item,
                            above,
                            table.totals().size() == 1 && above.size() == rows.size()));
        Filed earlier = accounts.at(item.cell());
        if (earlier == null || !earlier.isNear()) {
          filed.ifPresent(found -> accounts.put(found, true));
        }
      }
      from = total.line();
    }
  }

  private Filed total(Item item, List<RowReadings> above, boolean ofAll) {
    if (item.column().says(Cue.LIMIT) && !item.column().says(Cue.RATIO)) {
      Item bare = new Item(Column.of(Key.RESULT, "limit"), item.cell());
      Optional<Filed> own =
          pool.bound()
              .flatMap(bound -> sums.against(bare, bound))
              .filter(Filed::isNear)
              .or(() -> sums.best(item, pool.ofRows(false)));
      if (own.isPresent() || sums.match(bare, List.of()).isEmpty()) {
        return own.orElseGet(() -> accounts.loose(item));
      }
    }
    List<String> ids = above.stream().map(RowReadings::id).toList();
    Item bare = new Item(Column.of(Key.RESULT, ""), item.cell());
    Optional<Filed> otherKind = sums.match(bare, ids);
    return sums.match(item, ids)
        .or(() -> otherKind.filter(filed -> !item.column().says(Cue.RATIO)))
        .or(
            () ->
                Stream.concat(
                        pool.ofPack().stream().filter(known -> ofAll), pool.sums(ids, 0).stream())
                    .flatMap(known -> sums.against(item, known).stream())
                    .findFirst()
                    .map(filed -> otherKind.isEmpty() ? filed : filed.because(Sums.NOT_RATIOS))
                    .map(
                        filed ->
                            ofAll && item.key().kind() == Key.Kind.CLAIM
                                ? filed
                                : filed.doubted(
                                    "it is no sum of the rows above it, but may be one of others")))
        .orElseGet(() -> accounts.loose(item));
  }

  private Optional<Filed> powerTotal(Item item, List<RowReadings> above) {
    List<Double> terms =
        above.stream()
            .flatMap(
                row ->
                    row
                        .inputs()
                        .entry()
                        .under(item.column())
                        .flatMap(each -> quantities.figure(each, "mW"))
                        .stream())
            .map(FiledFigure::value)
            .toList();
    Expected sum =
        Expected.of(
            "total-power",
            "mW",
            List.of(terms.stream().mapToDouble(mw -> mw).sum()),
            terms.stream().map(mw -> Figures.plain(mw) + " mW").collect(Collectors.joining(" + ")));
    return quantities
        .figure(item, "mW")
        .map(
            figure ->
                Filed.of(pool.group(), sum, figure, item.cell())
                    .doubted("it is not the sum of the powers above it"));
  }

  /**
   * A table with no powers. If it has only limits it may quote the law, so only thresholds that the
   * rows give count.
   */
  void addOther(Table table) {
    List<Column> results = table.with(Key.RESULT);
    if (results.stream()
        .anyMatch(column -> !column.says(Cue.LIMIT) || column.says(Cue.RATIO, Cue.SUM))) {
      addResults(table);
      return;
    }
    results.stream()
        .flatMap(column -> table.figures(column).stream())
        .filter(item -> item.family() == Family.POWER)
        .limit(InputLimits.TABLE_COLUMNS)
        .map(accounts::loose)
        .filter(filed -> filed.isNear() && filed.field() == Field.LIMIT)
        .forEach(filed -> accounts.put(filed, true));
  }

  /** Results such as the ratios of radios that send together. */
  private void addResults(Table table) {
    for (Entry entry : table.entries()) {
      List<Item> cells =
          entry.items().stream()
              .filter(
                  item ->
                      item.cell().isFigure()
                          && (item.key() == Key.RESULT
                              || (item.key() == Key.UNKNOWN && item.cell().shown().contains("."))))
              .toList();
      List<Item> values =
          cells.stream()
              .filter(
                  item -> !item.column().says(Cue.LIMIT) || item.column().says(Cue.RATIO, Cue.SUM))
              .toList();
      for (Item item : cells) {
        Column label =
            new Column(entry.items().get(0).cell().shown() + ", " + item.column().words(), "");
        Filed filed = accounts.region(item, label).orElseGet(() -> accounts.loose(item));
        int at = values.indexOf(item);
        if (!filed.isNear() && at > 1 && item.column().says(Cue.SUM)) {
          List<FiledFigure> terms =
              values.subList(0, at).stream()
                  .filter(each -> each.family() == item.family())
                  .flatMap(each -> quantities.figure(each, "").stream())
                  .toList();
          filed =
              quantities
                  .figure(item, "")
                  .filter(figure -> terms.size() > 1)
                  .map(
                      figure ->
                          sums.ofTerms(
                              item,
                              figure,
                              terms.stream().map(FiledFigure::value).toList(),
                              terms.stream().mapToDouble(term -> term.most() - term.value()).sum()))
                  .map(
                      sum ->
                          terms.size() == at
                                  && values.stream()
                                      .noneMatch(
                                          each ->
                                              each.column().says(Cue.DENSITY)
                                                  && !each.column().says(Cue.RATIO))
                              ? sum
                              : sum.doubted(Accounts.NO_MATCH))
                  .orElse(filed);
        }
        accounts.put(filed, true);
      }
    }
  }

  void addUnread(SheetRow row) {
    row.distinct().stream()
        .filter(Cell::isFigure)
        .forEach(
            cell ->
                accounts.put(
                    Filed.unchecked(
                        "",
                        "unknown",
                        new Item(Column.of(Key.UNKNOWN, ""), cell),
                        quantities,
                        "no header with units was found over it"),
                    true));
  }
}
