package org.rfcheck.reader;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Place;
import org.rfcheck.quantity.FiledFigure;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.prose.Equation;
import org.rfcheck.reader.prose.Mention;
import org.rfcheck.reader.prose.Mention.Form;
import org.rfcheck.reader.role.Expected;
import org.rfcheck.reader.role.Field;
import org.rfcheck.reader.role.Filed;
import org.rfcheck.reader.role.RowReadings;
import org.rfcheck.reader.row.Inputs;
import org.rfcheck.reader.row.Quantities;
import org.rfcheck.reader.row.Surroundings;
import org.rfcheck.result.Checks;

/** Accounts for the figures in a document's sentences and lines of working. */
final class TextAccounts {
  private final Accounts accounts;
  private final List<RowReadings> rows;
  private final Quantities quantities;
  private final Pool pool;
  private final Sums sums;
  private static final int MOST_LOOSE = 1_000;

  /** The numbers of the far-field formulas themselves. */
  private static final Pattern CONSTANT = Pattern.compile("2|4|30|3\\.14\\d*");

  /** The results of the sums of ratios that have been met, whose bound is the pack's. */
  private final Set<Cell> ratioSums = new HashSet<>();

  TextAccounts(Accounts accounts, List<RowReadings> rows, Pool pool, Quantities quantities) {
    this.accounts = accounts;
    this.rows = rows;
    this.pool = pool;
    this.quantities = quantities;
    this.sums = accounts.sums();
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
      Filed known = accounts.at(mention.cell());
      if (worked.isPresent() && known != null && isMisapplied(mention, worked.get(), known)) {
        accounts.put(known.doubted(""), false);
      } else if (worked.isPresent()
          && (known == null
              || !worked.get().isNear()
              || known.computed().isEmpty()
              || (!known.isNear() && !known.doubt().isEmpty()))) {
        accounts.put(worked.get(), false);
      } else if (known == null && !accounts.isRead(mention.cell())) {
        conversion(mention)
            .or(() -> bound(mention))
            .or(
                () ->
                    Optional.of(mention)
                        .filter(each -> amongResults.test(each.cell().place()) && !isInput(each))
                        .map(each -> accounts.loose(each.item())))
            .or(() -> confirmed(mention))
            .ifPresent(filed -> accounts.put(filed, false));
      }
    }
  }

  /**
   * Whether a working adds up, but takes only its row's own figures and still does not give the
   * row's result.
   */
  private boolean isMisapplied(Mention mention, Filed worked, Filed known) {
    Equation equation = mention.equation();
    if (equation == null
        || !worked.isNear()
        || known.isNear()
        || known.computed().isEmpty()
        || known.field() != Field.VALUE
        || !known.check().matches("power-density|e-field")) {
      return false;
    }
    Set<Double> own =
        rows.stream()
            .filter(row -> row.id().equals(known.subject()))
            .flatMap(row -> row.inputs().entry().items().stream())
            .flatMap(item -> quantities.figure(item, "").stream())
            .map(FiledFigure::value)
            .collect(Collectors.toSet());
    List<Double> figures =
        equation.numbers().stream()
            .filter(number -> !CONSTANT.matcher(number.toPlainString()).matches())
            .map(BigDecimal::doubleValue)
            .toList();
    return figures.size() > 1 && own.containsAll(figures);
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
                return Optional.of(equation)
                    .filter(
                        each ->
                            each.addsQuotients()
                                && result.family() == Family.NONE
                                && !ratioSums.contains(result.cell()))
                    .flatMap(each -> sums.overWrongLimit(result, filed.figure(), each))
                    .orElseGet(
                        () -> sums.ofTerms(result, filed.figure(), terms, equation.uncertainty()));
              }
              return equation.shape().equals("n/n") && !accounts.isRead(result.cell())
                  ? ratio(result, equation).orElse(filed)
                  : filed;
            });
  }

  /** A wrong figure over its limit gives a wrong ratio. */
  private Optional<Filed> ratio(Item result, Equation equation) {
    return accounts.all().stream()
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

  /** A SAR, or a limit that is stated before the results, counts only if the rows give it. */
  private Optional<Filed> confirmed(Mention mention) {
    boolean sar = mention.item().family() == Family.SAR;
    boolean limit = mention.item().family() == Family.POWER && mention.column().says(Cue.LIMIT);
    return Optional.of(mention)
        .filter(each -> sar || limit)
        .map(each -> accounts.loose(each.item()))
        .filter(filed -> filed.isNear() && (sar || filed.field() == Field.LIMIT));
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
    Filed sum = before == null ? null : accounts.at(before.cell());
    if (before != null
        && sum != null
        && sum.check().equals(Checks.SIMULTANEOUS)
        && !ratioSums.contains(before.cell())
        && mention.cell().stored().matches("1(?:\\.0*)?(?: mW/cm2)?")) {
      sums.asRatios(before).ifPresent(filed -> accounts.put(filed, false));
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
}
