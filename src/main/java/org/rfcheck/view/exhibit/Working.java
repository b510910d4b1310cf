package org.rfcheck.view.exhibit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.rfcheck.device.Transmitter;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Numbers;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Words;
import org.rfcheck.view.FindingsBySubject;

/**
 * One transmitter's arithmetic under one pack.
 *
 * @param number its place in the device file, by which tables and plots name it
 * @param summed the checks that give it a term in some sum
 */
record Working(
    int number, Transmitter transmitter, FindingsBySubject subjects, Set<String> summed) {
  Optional<Finding> find(String check) {
    return subjects.find(transmitter.id(), check);
  }

  Verdict verdict() {
    return subjects.verdict(transmitter.id());
  }

  Optional<Finding> deciding() {
    return subjects.deciding(transmitter.id()).filter(route -> route.numbers() != null);
  }

  /**
   * The routes that are worked in full: the deciding one, those in sums, and all measured or
   * predicted limits.
   */
  List<Finding> applied() {
    Optional<Finding> deciding = deciding();
    return subjects.routes(transmitter.id()).stream()
        .filter(route -> route.numbers() != null && route.detail() instanceof Detail.Compared)
        .filter(
            route ->
                deciding.equals(Optional.of(route))
                    || summed.contains(route.check())
                    || !route.exemption())
        .toList();
  }

  List<Finding> others() {
    List<Finding> applied = applied();
    return subjects.routes(transmitter.id()).stream()
        .filter(route -> !applied.contains(route))
        .toList();
  }

  String eirp() {
    return find(Checks.EIRP).map(Finding::value).map(Figures::plain).orElse("–");
  }

  String maximumGain() {
    return find(Checks.MAXIMUM_GAIN)
        .map(Finding::value)
        .map(dbi -> Figures.roundedDown(dbi, 2) + " dBi")
        .orElse("–");
  }

  String minimumDistance() {
    return find(Checks.MINIMUM_DISTANCE).map(Evaluation::centimetres).orElse("–");
  }

  /** The quantity that its row in the results shows, with the unit. */
  String quantity() {
    return deciding()
        .map(
            route ->
                Wording.check(route.check())
                    + (Wording.unit(route).isEmpty() ? "" : " (" + Wording.unit(route) + ")"))
        .orElse("No route applies");
  }

  /** The steps to the EIRP. */
  List<Line> power() {
    return find(Checks.EIRP).map(Finding::detail).orElse(null) instanceof Detail.Worked worked
        ? worked.steps().stream().map(step -> new Line(step.name(), step.arithmetic())).toList()
        : List.of();
  }

  List<Line> figures() {
    return subjects.figures(transmitter.id()).stream()
        .map(
            figure ->
                new Line(
                    Wording.check(figure.check()),
                    FindingsBySubject.amount(figure) + ": " + figure.message()))
        .toList();
  }

  /** The check behind each line of {@link #figures()}. */
  List<String> figureChecks() {
    return subjects.figures(transmitter.id()).stream().map(Finding::check).toList();
  }

  /** An applied route's value, limit and ratio. */
  static List<Line> comparison(Finding route) {
    Detail.Compared compared = (Detail.Compared) Objects.requireNonNull(route.detail());
    Numbers numbers = Objects.requireNonNull(route.numbers());
    String value = Figures.withUnit(numbers.shown().value(), numbers.unit());
    String limit = Figures.withUnit(numbers.shown().limit(), numbers.unit());
    String unrounded =
        numbers.unrounded() == null
            ? ""
            : " (" + Figures.result(numbers.unrounded()) + " without rounding)";
    String formula = compared.tabled() ? "" : ", from " + compared.formula();
    String joint = compared.equation() ? " = " : ": ";
    double ratio = Objects.requireNonNullElse(numbers.ratio(), 0.0);
    return List.of(
        new Line(Wording.check(route.check()), compared.working() + joint + value + unrounded),
        new Line(
            Words.capitalised(Wording.bound(route.exemption())),
            limit
                + " at "
                + Figures.plain(compared.frequencyMHz())
                + " MHz"
                + formula
                + " ("
                + route.citation().clause()
                + ")"),
        new Line(
            "Ratio",
            numbers.shown().value()
                + " / "
                + numbers.shown().limit()
                + " = "
                + Figures.ratio(ratio)
                + (ratio > 1 ? ", over the " : ", within the ")
                + Wording.bound(route.exemption())
                + (ratio <= 1 && route.outcome() != Outcome.MET
                    ? "; " + Wording.forRegulator(route)
                    : "")));
  }
}
