package org.rfcheck.input.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rfcheck.input.document.Cell;
import org.rfcheck.input.document.Place;
import org.rfcheck.input.document.SheetRow;
import org.rfcheck.input.report.Pool.Known;
import org.rfcheck.input.report.layout.Column;
import org.rfcheck.input.report.layout.Cue;
import org.rfcheck.input.report.layout.Entry;
import org.rfcheck.input.report.layout.Equation;
import org.rfcheck.input.report.layout.Family;
import org.rfcheck.input.report.layout.Item;
import org.rfcheck.input.report.layout.Key;
import org.rfcheck.input.report.layout.Mention;
import org.rfcheck.input.report.layout.Mention.Form;
import org.rfcheck.input.report.layout.Table;
import org.rfcheck.input.report.role.Expected;
import org.rfcheck.input.report.role.Field;
import org.rfcheck.input.report.role.Filed;
import org.rfcheck.input.report.role.Inputs;
import org.rfcheck.input.report.role.Quantities;
import org.rfcheck.input.report.role.RowReadings;
import org.rfcheck.input.report.role.Surroundings;
import org.rfcheck.input.report.role.TableRoles;
import org.rfcheck.quantity.FiledFigure;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.result.Checks;
import org.rfcheck.text.Figures;

/** Accounts for every figure in the part of a document that holds its results. */
final class Accounts {
  private static final String NO_MATCH = "it matches nothing that the rows give";
  private static final int MOST_LOOSE = 1_000;

  private final List<RowReadings> rows;
  private final Quantities quantities;
  private final Pool pool;
  private final Sums sums;
  private final Map<Cell, Filed> figures = new LinkedHashMap<>();
  private final Set<Cell> inputs = new HashSet<>();

  /** The results of the sums of ratios that have been met, whose bound is the pack's. */
  private final Set<Cell> ratioSums = new HashSet<>();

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
    inputs.addAll(items.keySet());
    boolean grid = main && (!table.table().inText() || table.table().start().kind().isSheet());
    byCell.forEach(
        (cell, all) -> {
          Item item = Objects.requireNonNull(items.get(cell));
          // A cell that is merged over rows holds the result of any of them, or their sum.
          Filed filed = all.stream().filter(Filed::isNear).findFirst().orElse(all.get(0));
          boolean maySum =
              item.key().kind() != Key.Kind.EMISSION
                  && item.key() != Key.GAIN
                  && (all.size() > 1
                      || item.column().says(Cue.SUM)
                      || table.table().inText()
                      || filed.computed().isEmpty()
                      || isAlone(item, table));
          Optional<Filed> other =
              filed.isNear() || !maySum || filed.field() == Field.LIMIT
                  ? Optional.empty()
                  : sums.match(
                      item, all.size() > 1 ? all.stream().map(Filed::subject).toList() : List.of());
          if (main || filed.computed().isPresent()) {
            figures.put(cell, other.orElse(filed).inTable(grid));
          }
        });
    if (main) {
      table
          .unread()
          .forEach(
              entry ->
                  entry.items().stream()
                      .filter(item -> item.key().kind() == Key.Kind.CLAIM && item.cell().isFigure())
                      .forEach(item -> put(loose(item), true)));
      addTotals(table);
    }
  }

  /** In CSV, a cell that was merged over rows stands in the first of them alone. */
  private static boolean isAlone(Item item, TableRoles table) {
    return table.table().figures(item.column()).size() < table.rows().size();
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
        filed.ifPresent(
            found ->
                figures.merge(item.cell(), found, (first, next) -> first.isNear() ? first : next));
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
        return own.orElseGet(() -> loose(item));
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
        .orElseGet(() -> loose(item));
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

  /** A table with results and no powers, such as one of ratios that send together. */
  void addResults(Table table) {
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
        Filed filed = loose(item);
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
                              : sum.doubted(NO_MATCH))
                  .orElse(filed);
        }
        put(filed, true);
      }
    }
  }

  void addUnread(SheetRow row) {
    row.distinct().stream()
        .filter(Cell::isFigure)
        .forEach(
            cell ->
                put(
                    Filed.unchecked(
                        "",
                        "unknown",
                        new Item(Column.of(Key.UNKNOWN, ""), cell),
                        quantities,
                        "no header with units was found over it"),
                    true));
  }

  /**
   * Equations and conversions hold wherever they stand. Other figures count only among the results.
   */
  void addText(List<Mention> mentions, Predicate<Place> amongResults) {
    for (Mention mention :
        mentions.stream()
            .filter(each -> each.form() != Form.QUOTED && each.form() != Form.OPERAND)
            .limit(MOST_LOOSE)
            .toList()) {
      Optional<Filed> worked =
          Optional.ofNullable(mention.equation())
              .flatMap(equation -> equation(mention.item(), equation));
      Filed known = figures.get(mention.cell());
      if (worked.isPresent()
          && (known == null
              || !worked.get().isNear()
              || known.computed().isEmpty()
              || (!known.isNear() && !known.doubt().isEmpty()))) {
        put(worked.get(), false);
      } else if (known == null && !inputs.contains(mention.cell())) {
        conversion(mention)
            .or(() -> bound(mention))
            .or(
                () ->
                    Optional.of(mention)
                        .filter(each -> amongResults.test(each.cell().place()) && !isInput(each))
                        .map(each -> loose(each.item())))
            .ifPresent(filed -> put(filed, false));
      }
    }
  }

  private Optional<Filed> equation(Item result, Equation equation) {
    List<Double> terms = equation.terms();
    boolean sum =
        terms.size() > 1
            && terms.stream().allMatch(term -> term > 0)
            && Set.of(Family.NONE, Family.PERCENT, Family.DENSITY).contains(result.family());
    if (sum && result.family() == Family.NONE && sums.areRatios(terms, equation.uncertainty())) {
      ratioSums.add(result.cell());
    }
    return sums.arithmetic(result, equation)
        .map(
            filed -> {
              if (!filed.isNear()) {
                return sum ? filed.about(pool.group()) : filed;
              }
              if (sum) {
                return sums.ofTerms(result, filed.figure(), terms, equation.uncertainty());
              }
              return equation.shape().equals("n/n") && !inputs.contains(result.cell())
                  ? ratio(result, equation).orElse(filed)
                  : filed;
            });
  }

  /** A wrong figure over its limit gives a wrong ratio. */
  private Optional<Filed> ratio(Item result, Equation equation) {
    return figures.values().stream()
        .filter(
            filed ->
                !filed.isNear()
                    && filed.field() == Field.VALUE
                    && filed.figure().value() == equation.numbers().get(0).doubleValue())
        .flatMap(
            wrong ->
                pool.ofRows(false).stream()
                    .filter(
                        known ->
                            known.subject().equals(wrong.subject())
                                && known.expected().check().equals(wrong.check())
                                && known.expected().field() == Field.RATIO)
                    .flatMap(known -> sums.against(result, known).stream())
                    .map(filed -> filed.doubted(wrong.doubt())))
        .findFirst();
  }

  private Optional<Filed> conversion(Mention mention) {
    Item before = mention.before();
    String unit =
        switch (mention.item().family()) {
          case POWER -> "mW";
          case DENSITY -> "mW/cm2";
          case E_FIELD -> "V/m";
          case GAIN -> "dBi";
          default -> "";
        };
    if (before == null || !mention.restates() || unit.isEmpty()) {
      return Optional.empty();
    }
    return quantities
        .figure(before, unit)
        .flatMap(
            from ->
                quantities
                    .figure(mention.item(), unit)
                    .map(
                        figure ->
                            Filed.of(
                                    "",
                                    Expected.of(
                                        Checks.CONVERSION,
                                        unit,
                                        List.of(from.value()),
                                        from.typed()),
                                    figure,
                                    mention.cell())
                                .within(
                                    from.decimals() > 0
                                        ? (from.most() - from.value()) / Math.abs(from.value())
                                        : 0)));
  }

  private Optional<Filed> bound(Mention mention) {
    Item before = mention.before();
    Filed sum = before == null ? null : figures.get(before.cell());
    if (before != null
        && sum != null
        && sum.check().equals(Checks.SIMULTANEOUS)
        && !ratioSums.contains(before.cell())
        && mention.cell().stored().matches("1(?:\\.0*)?(?: mW/cm2)?")) {
      sums.asRatios(before).ifPresent(filed -> put(filed, false));
    }
    if (before == null
        || !ratioSums.contains(before.cell())
        || mention.item().family() != Family.NONE) {
      return Optional.empty();
    }
    return pool.bound().flatMap(bound -> sums.against(mention.item(), bound));
  }

  /**
   * Whether a figure says again what some row has as an input, or is no figure of exposure at all.
   */
  private boolean isInput(Mention mention) {
    Item item = mention.item();
    if (mention.key() == Key.IGNORE
        || Set.of(Family.DECIBELS, Family.SAR).contains(item.family())
        || mention.key() == Key.DUTY_CYCLE) {
      return true;
    }
    Stream<Inputs> all = rows.stream().map(RowReadings::inputs);
    return switch (item.family()) {
      case FREQUENCY ->
          Surroundings.isBandName(mention)
              || quantities
                  .as(item, Key.FREQUENCY, item.column().unit())
                  .map(stated -> QuantityParser.PLAIN.band(stated.text()))
                  .filter(band -> all.noneMatch(row -> row.band().isNear(band)))
                  .isEmpty();
      case LENGTH ->
          item.column().says(Cue.LIMIT)
              || isAmong(
                  item,
                  "cm",
                  all.flatMap(
                      row ->
                          Stream.of(Key.DISTANCE, Key.MEASURED_AT)
                              .flatMap(
                                  key ->
                                      Stream.concat(
                                          Stream.ofNullable(row.values().get(key)),
                                          row.options().getOrDefault(key, List.of()).stream()))));
      case GAIN ->
          isAmong(
              item,
              "dBi",
              all.flatMap(row -> row.options().getOrDefault(Key.GAIN, List.of()).stream()));
      case POWER, E_FIELD ->
          mention.key() != Key.RESULT
              && isAmong(
                  item,
                  item.family() == Family.POWER ? "mW" : "V/m",
                  all.flatMap(row -> row.entry().items().stream())
                      .filter(each -> each.key().kind() == Key.Kind.EMISSION)
                      .flatMap(each -> quantities.printed(each).stream()));
      default -> mention.key() != Key.RESULT;
    };
  }

  private boolean isAmong(Item item, String unit, Stream<String> texts) {
    return quantities
        .figure(item, unit)
        .map(
            figure ->
                texts
                    .flatMap(
                        text ->
                            FiledFigure.tryParse(text.replaceFirst("^[<>≤≥] ?", ""), unit).stream())
                    .anyMatch(
                        other -> figure.matches(other.value()) || other.matches(figure.value())))
        .orElse(true);
  }

  /**
   * A figure that stands in no row is whatever it matches: a row's result, a sum, or a figure that
   * is printed again.
   */
  private Filed loose(Item item) {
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

  private void put(Filed filed, boolean inTable) {
    figures.put(Objects.requireNonNull(filed.cell()), filed.inTable(inTable));
  }
}
