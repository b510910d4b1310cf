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
   * A figure that may be right for a reason of its own is called wrong only if its digits are this
   * close.
   */
  private static final double TELLING = 0.05;

  /**
   * Each search runs the rules a hundred times or more, so a long list is explained only in part.
   */
  private static final int MOST_EXPLAINED = 200;

  private final CompiledPack pack;
  private final Supplier<CompiledPack> rules;

  /** The slips that explained a figure of each subject. A lab makes the same slip throughout. */
  private final Map<String, Lead> known = new HashMap<>();

  Diagnosis(CompiledPack pack, Supplier<CompiledPack> rules) {
    this.pack = pack;
    this.rules = rules;
  }

  /**
   * Gives each figure that differs its cause. Sums come last, and what is left gets a second try.
   */
  void explain(List<Audited> figures) {
    List<Integer> order =
        IntStream.range(0, figures.size())
            .filter(i -> figures.get(i).status() == Audited.Status.DIFFERS)
            .boxed()
            .sorted(
                Comparator.comparing(
                    i -> figures.get(i).filed().check().matches("radio|simultaneous")))
            .toList();
    order.forEach(i -> figures.set(i, figures.get(i).because(UNEXPLAINED, List.of())));
    for (int round = 0; round < 2 && (round == 0 || !known.isEmpty()); round++) {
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

  private Audited explain(Audited figure) {
    Filed filed = figure.filed();
    if (filed.computed().isEmpty()) {
      return figure.because(
          "not applicable here: " + Objects.requireNonNull(filed.expected().finding()).message(),
          List.of());
    }
    if (filed.isNear() && filed.figure().matches(filed.computed().get())) {
      return figure.because("rounded to the other side of the limit", List.of());
    }
    if (!filed.cause().isEmpty()) {
      return figure.because(filed.cause(), List.of());
    }
    Reworking reworking = new Reworking(pack, filed);
    FiledFigure printed = filed.figure();
    boolean telling =
        filed.doubt().isEmpty()
            || printed.most() - printed.least() <= 2 * TELLING * Math.abs(printed.value());
    List<Lead> found = printed.digits() == 0 || !telling ? List.of() : search(filed, reworking);
    if (found.isEmpty()) {
      return figure.because(UNEXPLAINED, List.of());
    }
    if (found.size() == 1) {
      known.putIfAbsent(filed.subject(), found.get(0));
    }
    String cause =
        found.stream()
            .map(lead -> lead.cause(reworking.sources()))
            .distinct()
            .collect(Collectors.joining("; or "));
    return figure.because(
        cause, found.stream().flatMap(lead -> lead.rules().stream()).distinct().toList());
  }

  private List<Lead> search(Filed filed, Reworking reworking) {
    Claim claim = reworking.claim();
    Lead own =
        claim.subject().isEmpty() ? Lead.NONE : known.getOrDefault(claim.subject(), Lead.NONE);
    Lead carried =
        claim.sources().stream()
            .map(source -> known.getOrDefault(source.id(), Lead.NONE))
            .reduce(own, Lead::and)
            .ofInputs();
    Lead inherited =
        new Lead(carried.slips().stream().filter(slip -> reworking.moves(Lead.of(slip))).toList());
    List<Derived<Slip>> all = rules.get().derive(List.of(claim), Slip.class);
    List<Derived<Slip>> slips = all.stream().filter(slip -> !slip.fact().unlikely()).toList();
    List<Lead> everywhere = everywhere(slips).filter(reworking::moves).toList();
    List<Lead> singles =
        Stream.concat(
                everywhere.stream(),
                reworking.sources() <= MOST_SOURCES_SINGLY
                    ? slips.stream().map(Lead::of).filter(reworking::moves)
                    : Stream.empty())
            .distinct()
            .toList();
    List<Supplier<Stream<Lead>>> rounds =
        List.of(
            () ->
                Stream.of(own, inherited)
                    .filter(lead -> !lead.slips().isEmpty() && reworking.reproduces(lead))
                    .limit(1),
            () -> singles.stream().filter(reworking::reproduces),
            () -> singles.stream().filter(reworking::nearlyReproduces),
            () ->
                inherited.slips().isEmpty()
                    ? Stream.empty()
                    : singles.stream()
                        .filter(lead -> apart(inherited, lead))
                        .map(inherited::and)
                        .filter(reworking::reproduces),
            () ->
                all.stream()
                    .filter(slip -> slip.fact().unlikely())
                    .map(Lead::of)
                    .filter(reworking::reproduces),
            () ->
                filed.figure().digits() < DIGITS_FOR_PAIRS + (filed.doubt().isEmpty() ? 0 : 1)
                    ? Stream.empty()
                    : pairs(everywhere).filter(reworking::reproduces));
    for (Supplier<Stream<Lead>> round : rounds) {
      List<Lead> found = withoutWider(round.get().toList());
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** Each kind of slip, made in every transmitter that it can be made in. */
  private static Stream<Lead> everywhere(List<Derived<Slip>> slips) {
    return slips.stream()
        .sorted(
            Comparator.comparing((Derived<Slip> slip) -> slip.citation().rule())
                .thenComparing(slip -> slip.fact().cause()))
        .collect(
            Collectors.groupingBy(
                slip -> slip.fact().cause(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(Lead::new);
  }

  private static Stream<Lead> pairs(List<Lead> leads) {
    return IntStream.range(0, leads.size())
        .boxed()
        .flatMap(
            i ->
                leads.subList(i + 1, leads.size()).stream()
                    .filter(other -> apart(leads.get(i), other))
                    .map(leads.get(i)::and));
  }

  /** The slips of one rule are alternatives, and are not made together. */
  private static boolean apart(Lead one, Lead other) {
    return Collections.disjoint(one.rules(), other.rules());
  }

  /**
   * If a slip in one transmitter is enough, the same slip in all of them is no other explanation.
   */
  private static List<Lead> withoutWider(List<Lead> found) {
    return found.stream()
        .filter(
            lead ->
                found.stream()
                    .noneMatch(
                        other ->
                            other.slips().size() < lead.slips().size()
                                && lead.slips().containsAll(other.slips())))
        .toList();
  }
}
