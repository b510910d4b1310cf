package org.rfcheck.reader;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.FiledFigure;
import org.rfcheck.reader.Pool.Known;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.prose.Equation;
import org.rfcheck.reader.role.Expected;
import org.rfcheck.reader.role.Field;
import org.rfcheck.reader.role.Filed;
import org.rfcheck.reader.row.Quantities;
import org.rfcheck.result.Checks;
import org.rfcheck.text.Figures;

/** Holds printed sums, and other equations, against their own arithmetic and against the rows. */
final class Sums {
  static final String NOT_RATIOS = "the densities are added up, and not their ratios";

  private static final String EQUATION = "equation";

  private final Pool pool;
  private final Quantities quantities;
  private final Collection<Filed> printed;

  /** The figures that are accounted for so far may turn up again as terms. */
  Sums(Pool pool, Quantities quantities, Collection<Filed> printed) {
    this.pool = pool;
    this.quantities = quantities;
    this.printed = printed;
  }

  /**
   * An equation's right side against its left. Its result may be in another unit than its numbers.
   */
  Optional<Filed> arithmetic(Item result, Equation equation) {
    List<Double> readings = new ArrayList<>(equation.otherReadings());
    readings.add(equation.value());
    List<Double> right = new ArrayList<>();
    for (double value : readings) {
      right.addAll(inUnitOf(result, equation, value));
    }
    // Whole numbers with no unit are a count or a name, such as "2x2 = 2 streams".
    boolean counted =
        equation.tokens().stream()
                .allMatch(token -> token.number().scale() == 0 && token.unit().isEmpty())
            && result.cell().stored().matches("\\d+");
    return quantities
        .figure(result, "")
        .filter(figure -> !counted)
        .map(
            figure -> {
              Filed any =
                  Filed.of(
                          "",
                          Expected.of(
                              EQUATION,
                              "",
                              right.stream().filter(Double::isFinite).toList(),
                              equation.text()),
                          figure,
                          result.cell())
                      .within(equation.uncertainty() / Math.abs(equation.value()));
              List<Double> meant =
                  List.of(
                      any.isNear() ? any.computed().orElseThrow() : right.get(right.size() - 1));
              return Filed.of("", any.expected().giving(meant), figure, result.cell())
                  .within(any.slack())
                  .inTable(false);
            });
  }

  /**
   * What a value may be in the result's unit, the likeliest last. Only some equations give their
   * numbers' units.
   */
  private static List<Double> inUnitOf(Item result, Equation equation, double value) {
    String units =
        equation.tokens().stream()
            .map(Equation.Token::unit)
            .filter(unit -> !unit.isEmpty() && !unit.equals("numeric"))
            .distinct()
            .collect(Collectors.joining("/", "", "2"));
    return switch (result.family()) {
      case POWER ->
          result.unit().startsWith("dB")
              ? List.of(Decibels.fromRatio(value), Decibels.fromRatio(value) + 30, value)
              : List.of(value * 1000, value / 1000, Decibels.toRatio(value), value);
      case PERCENT -> List.of(value * 100, value);
      case LENGTH ->
          IntStream.of(-6, -4, -3, -2, -1, 1, 2, 3, 0)
              .mapToObj(power -> value * Math.pow(10, power))
              .toList();
      case DENSITY ->
          Family.of(units) == Family.DENSITY
              ? FiledFigure.tryParse("1 " + units, result.unit())
                  .map(one -> List.of(value * one.value()))
                  .orElse(List.of(value))
              : result.unit().equals("mW/cm2") && !units.matches(".*\\b(?:W|m)(?:/|2).*")
                  ? List.of(value)
                  : List.of(value * 10, value / 10, value * 1000, value);
      default -> List.of(value);
    };
  }

  /**
   * A sum of densities that is held against 1, as the sum of their ratios; empty if that makes no
   * difference.
   */
  Optional<Filed> asRatios(Item result) {
    List<Known> all =
        pool.sums(List.of(), quantities.figure(result, "").map(FiledFigure::digits).orElse(0));
    return best(result, all)
        .filter(densities -> Family.of(densities.expected().unit()) == Family.DENSITY)
        .flatMap(
            densities ->
                all.stream()
                    .filter(
                        known ->
                            known.subject().equals(densities.subject())
                                && known.expected().unit().equals("1"))
                    .findFirst())
        .flatMap(
            ratios ->
                quantities
                    .figure(result, "")
                    .map(
                        figure ->
                            Filed.of(ratios.subject(), ratios.expected(), figure, result.cell())
                                .because(NOT_RATIOS)))
        .filter(filed -> !filed.isNear());
  }

  /** Whether each term is some row's share of its limit, so that their sum has the pack's bound. */
  boolean areRatios(List<Double> terms, double uncertainty) {
    return terms.stream().allMatch(term -> find(term, uncertainty, true).isPresent());
  }

  /**
   * A sum of quotients in which a density stands over another limit than its own; empty if there is
   * none.
   */
  Optional<Filed> overWrongLimit(Item result, FiledFigure figure, Equation sum) {
    List<Double> right = new ArrayList<>();
    for (int i = 0; i < sum.numbers().size(); i += 2) {
      BigDecimal density = sum.numbers().get(i);
      pool.ofRows(false).stream()
          .filter(
              known ->
                  known.expected().check().equals(Checks.POWER_DENSITY)
                      && known.expected().field() == Field.VALUE
                      && Math.abs(known.expected().value() - density.doubleValue())
                          <= density.ulp().doubleValue())
          .flatMap(known -> ratioOf(known.subject(), Checks.POWER_DENSITY).stream())
          .min(Comparator.comparingDouble(ratio -> Math.abs(ratio - sum.terms().get(right.size()))))
          .ifPresent(right::add);
    }
    if (right.size() < sum.terms().size()) {
      return Optional.empty();
    }
    Expected ratios =
        Expected.of(
            Checks.SIMULTANEOUS,
            "",
            List.of(right.stream().mapToDouble(ratio -> ratio).sum()),
            right.stream().map(Figures::plain).collect(Collectors.joining(" + ")));
    return Optional.of(
            Filed.of(pool.group(), ratios, figure, result.cell())
                .within(sum.uncertainty() / sum.value())
                .because("a density is held against another limit than its own"))
        .filter(filed -> !filed.isNear());
  }

  private Optional<Double> ratioOf(String subject, String check) {
    return pool.ofRows(false).stream()
        .filter(
            known ->
                known.subject().equals(subject)
                    && known.expected().check().equals(check)
                    && known.expected().field() == Field.RATIO)
        .map(known -> known.expected().value())
        .findFirst();
  }

  /** A sum against what the rows give for its terms. */
  Filed ofTerms(Item result, FiledFigure figure, List<Double> terms, double uncertainty) {
    double right = 0;
    double share =
        result.family() == Family.PERCENT
                && Math.abs(figure.value() - terms.stream().mapToDouble(term -> term).sum())
                    < 0.5 * figure.value()
            ? 100
            : 1;
    List<String> shown = new ArrayList<>();
    for (double term : terms) {
      Optional<Double> own = find(term / share, uncertainty / share, false);
      if (own.isEmpty()) {
        return match(result, List.of())
            .orElseGet(
                () ->
                    Filed.unchecked(
                        "",
                        Checks.SIMULTANEOUS,
                        result,
                        quantities,
                        "its term " + Figures.plain(term) + " matches nothing that the rows give"));
      }
      right += own.get();
      shown.add(Figures.plain(own.get()));
    }
    Expected sum =
        Expected.of(
            Checks.SIMULTANEOUS,
            "",
            List.of(right * (result.family() == Family.PERCENT ? 100 : 1)),
            String.join(" + ", shown));
    Filed filed =
        Filed.of(pool.group(), sum, figure, result.cell()).within(uncertainty / sum.value());
    boolean addsUp =
        Math.abs(figure.value() - terms.stream().mapToDouble(term -> term).sum())
            <= uncertainty + figure.most() - figure.least();
    // Where its terms are right as they are printed, so is their sum.
    Filed asPrinted =
        Filed.of(
                pool.group(),
                sum.giving(List.of(terms.stream().mapToDouble(term -> term).sum(), sum.value())),
                figure,
                result.cell())
            .within(filed.slack());
    return filed.isNear()
        ? match(result, List.of()).filter(Filed::matches).orElse(asPrinted)
        : addsUp ? filed.because("it follows from a wrong term") : filed;
  }

  /**
   * The right value of a printed term: a figure that follows from the rows, or a wrong one that
   * stands for it.
   */
  private Optional<Double> find(double term, double uncertainty, boolean ratio) {
    for (Filed filed : printed) {
      Optional<Double> right =
          filed.isNear() || !filed.doubt().isEmpty() ? Optional.empty() : mended(term, filed);
      if (right.isPresent()) {
        return right;
      }
    }
    double last = new BigDecimal(Figures.exact(term)).ulp().doubleValue();
    return Stream.of(pool.ofRows(false), pool.ofPack(), pool.sums(List.of(), 0))
        .flatMap(List::stream)
        .map(Known::expected)
        .filter(
            expected ->
                ratio
                    ? expected.unit().equals("1")
                        && (expected.field() == Field.RATIO
                            || expected.check().matches("radio|simultaneous"))
                    : expected.field() != Field.LIMIT && !expected.check().equals("margin"))
        .flatMap(expected -> expected.values().stream())
        .filter(
            value ->
                Math.abs(value - term)
                    <= Math.max(
                        Math.max(uncertainty, Math.min(last, term)), Filed.ROUNDING * value))
        .min(Comparator.comparingDouble(value -> Math.abs(value - term)));
  }

  /** The right value of a term that is a wrong figure, or the ratio that follows from one. */
  private Optional<Double> mended(double term, Filed wrong) {
    Double right = wrong.computed().orElse(null);
    double figure = wrong.figure().value();
    if (right == null || (wrong.field() != Field.LIMIT && figure == term)) {
      return wrong.computed();
    }
    double error = wrong.field() == Field.LIMIT ? right / figure : figure / right;
    return ratioOf(wrong.subject(), wrong.check())
        .filter(ratio -> Math.abs(ratio * error - term) <= Filed.ROUNDING * term);
  }

  /** A figure against the sums of the rows; first those that stand above it, if any are named. */
  Optional<Filed> match(Item item, List<String> above) {
    int digits =
        above.isEmpty() ? quantities.figure(item, "").map(FiledFigure::digits).orElse(0) : 0;
    return best(
        item, Stream.concat(pool.ofPack().stream(), pool.sums(above, digits).stream()).toList());
  }

  /** The one that a figure matches, or else is near. */
  Optional<Filed> best(Item item, List<Known> known) {
    List<Filed> near =
        known.stream().flatMap(each -> against(item, each).stream()).filter(Filed::isNear).toList();
    return near.stream()
        .filter(Filed::matches)
        .findFirst()
        .or(() -> near.stream().filter(filed -> filed.figure().digits() > 1).findFirst());
  }

  /** Empty if their units do not fit. A bare figure may be a pure number or a density. */
  Optional<Filed> against(Item item, Known known) {
    Expected expected = known.expected();
    Family family = Family.of(expected.unit());
    boolean fits =
        item.family() == family
            || (item.family() == Family.PERCENT
                && family == Family.NONE
                && !expected.check().equals(Checks.SAR_EXCLUSION))
            || (item.family() == Family.NONE
                && !item.column().says(Cue.RATIO)
                && (family == Family.DENSITY || family == Family.E_FIELD));
    return fits
        ? quantities
            .figure(item, expected.unit())
            .map(figure -> Filed.of(known.subject(), expected, figure, item.cell()))
        : Optional.empty();
  }
}
