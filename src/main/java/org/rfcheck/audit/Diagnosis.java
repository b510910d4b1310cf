package org.rfcheck.audit;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.engine.CompiledPack.Derived;
import org.rfcheck.fact.Claim;
import org.rfcheck.fact.Slip;
import org.rfcheck.quantity.FiledFigure;
import org.rfcheck.reader.role.Filed;

/**
 * Looks for the slip that reproduces a filed figure. The more combinations are tried, the likelier
 * one fits by chance, so the simplest kind of explanation that fits is the only one given.
 */
final class Diagnosis {
  private static final String UNEXPLAINED = "unexplained";

  /** With fewer digits, some pair of slips would fit almost any figure. */
  private static final int DIGITS_FOR_PAIRS = 3;

  /** In a sum of more transmitters than this, a slip is tried only in all of them at once. */
  private static final int MOST_SOURCES_SINGLY = 12;

  /**
   * A doubtful figure is blamed on a slip only if it is printed to within this share of its value.
   */
  private static final double COARSEST_PRECISION = 0.05;

  /**
   * Each search runs the rules a hundred times or more, so a long list is explained only in part.
   */
  private static final int MOST_EXPLAINED = 200;

  private final CompiledPack pack;
  private final Supplier<CompiledPack> rules;

  /** The slips that explained a figure of each subject. A lab makes the same slip throughout. */
  private final Map<String, SlipCombination> slipsBySubject = new HashMap<>();

  Diagnosis(CompiledPack pack, Supplier<CompiledPack> rules) {
    this.pack = pack;
    this.rules = rules;
  }

  /**
   * Gives each figure that differs its cause. Sums come last, and figures still unexplained get a
   * second try with the slips found so far.
   */
  void explain(List<AuditedFigure> figures) {
    List<Integer> order =
        IntStream.range(0, figures.size())
            .filter(i -> figures.get(i).status() == AuditedFigure.Status.DIFFERS)
            .boxed()
            .sorted(
                Comparator.comparing(
                    i -> figures.get(i).filed().check().matches("radio|simultaneous")))
            .toList();
    order.forEach(i -> figures.set(i, figures.get(i).withCause(UNEXPLAINED, List.of())));
    for (int round = 0; round < 2 && (round == 0 || !slipsBySubject.isEmpty()); round++) {
      order.stream()
          .limit(MOST_EXPLAINED)
          .filter(i -> UNEXPLAINED.equals(figures.get(i).cause()))
          .forEach(i -> figures.set(i, explain(figures.get(i))));
    }
    figures.replaceAll(
        figure ->
            UNEXPLAINED.equals(figure.cause()) && !figure.filed().doubt().isEmpty()
                ? figure.unchecked()
                : figure);
  }

  private AuditedFigure explain(AuditedFigure figure) {
    Filed filed = figure.filed();
    if (filed.computed().isEmpty()) {
      return figure.withCause(
          "not applicable here: " + Objects.requireNonNull(filed.expected().finding()).message(),
          List.of());
    }
    if (filed.isNear() && filed.figure().matches(filed.computed().get())) {
      return figure.withCause("rounded to the other side of the limit", List.of());
    }
    if (!filed.cause().isEmpty()) {
      return figure.withCause(filed.cause(), List.of());
    }
    Reworking reworking = new Reworking(pack, filed);
    FiledFigure printed = filed.figure();
    boolean preciseEnough =
        filed.doubt().isEmpty()
            || printed.most() - printed.least()
                <= 2 * COARSEST_PRECISION * Math.abs(printed.value());
    List<SlipCombination> found =
        printed.digits() == 0 || !preciseEnough ? List.of() : search(filed, reworking);
    if (found.isEmpty()) {
      return figure.withCause(UNEXPLAINED, List.of());
    }
    if (found.size() == 1) {
      slipsBySubject.putIfAbsent(filed.subject(), found.get(0));
    }
    String cause =
        found.stream()
            .map(each -> each.cause(reworking.transmitterCount()))
            .distinct()
            .collect(Collectors.joining("; or "));
    return figure.withCause(
        cause, found.stream().flatMap(each -> each.rules().stream()).distinct().toList());
  }

  private List<SlipCombination> search(Filed filed, Reworking reworking) {
    Claim claim = reworking.claim();
    SlipCombination own =
        claim.subject().isEmpty()
            ? SlipCombination.NONE
            : slipsBySubject.getOrDefault(claim.subject(), SlipCombination.NONE);
    SlipCombination carried =
        claim.sources().stream()
            .map(source -> slipsBySubject.getOrDefault(source.id(), SlipCombination.NONE))
            .reduce(own, SlipCombination::and)
            .inInputsOnly();
    SlipCombination inherited =
        new SlipCombination(
            carried.slips().stream()
                .filter(slip -> reworking.changesFigure(SlipCombination.of(slip)))
                .toList());
    List<Derived<Slip>> all = rules.get().derive(List.of(claim), Slip.class);
    List<Derived<Slip>> slips = all.stream().filter(slip -> !slip.fact().unlikely()).toList();
    List<SlipCombination> everywhere = everywhere(slips).filter(reworking::changesFigure).toList();
    List<SlipCombination> singles =
        Stream.concat(
                everywhere.stream(),
                reworking.transmitterCount() <= MOST_SOURCES_SINGLY
                    ? slips.stream().map(SlipCombination::of).filter(reworking::changesFigure)
                    : Stream.empty())
            .distinct()
            .toList();
    List<Supplier<Stream<SlipCombination>>> rounds =
        List.of(
            () ->
                Stream.of(own, inherited)
                    .filter(each -> !each.slips().isEmpty() && reworking.reproduces(each))
                    .limit(1),
            () -> singles.stream().filter(reworking::reproduces),
            () -> singles.stream().filter(reworking::nearlyReproduces),
            () ->
                inherited.slips().isEmpty()
                    ? Stream.empty()
                    : singles.stream()
                        .filter(each -> shareNoRule(inherited, each))
                        .map(inherited::and)
                        .filter(reworking::reproduces),
            () ->
                all.stream()
                    .filter(slip -> slip.fact().unlikely())
                    .map(SlipCombination::of)
                    .filter(reworking::reproduces),
            () ->
                filed.figure().digits() < DIGITS_FOR_PAIRS + (filed.doubt().isEmpty() ? 0 : 1)
                    ? Stream.empty()
                    : pairs(everywhere).filter(reworking::reproduces));
    for (Supplier<Stream<SlipCombination>> round : rounds) {
      List<SlipCombination> found = withoutSupersets(round.get().toList());
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** Each kind of slip, made in every transmitter that it can be made in. */
  private static Stream<SlipCombination> everywhere(List<Derived<Slip>> slips) {
    return slips.stream()
        .sorted(
            Comparator.comparing((Derived<Slip> slip) -> slip.citation().rule())
                .thenComparing(slip -> slip.fact().cause()))
        .collect(
            Collectors.groupingBy(
                slip -> slip.fact().cause(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(SlipCombination::new);
  }

  private static Stream<SlipCombination> pairs(List<SlipCombination> combinations) {
    return IntStream.range(0, combinations.size())
        .boxed()
        .flatMap(
            i ->
                combinations.subList(i + 1, combinations.size()).stream()
                    .filter(other -> shareNoRule(combinations.get(i), other))
                    .map(combinations.get(i)::and));
  }

  /** The slips of one rule are alternatives, and are not made together. */
  private static boolean shareNoRule(SlipCombination one, SlipCombination other) {
    return Collections.disjoint(one.rules(), other.rules());
  }

  /** If a slip in one transmitter is enough, the same slip in all of them is not listed too. */
  private static List<SlipCombination> withoutSupersets(List<SlipCombination> found) {
    return found.stream()
        .filter(
            each ->
                found.stream()
                    .noneMatch(
                        other ->
                            other.slips().size() < each.slips().size()
                                && each.slips().containsAll(other.slips())))
        .toList();
  }
}
