package org.rfcheck.fact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * How sources add up: the parts of a band add, the chains of one radio and mode add, a radio is its
 * worst mode, and radios add. The total is exactly the same in any order of the terms.
 */
final class Superposition {
  private final Map<String, Map<String, Chains>> radios = new LinkedHashMap<>();
  private final Map<String, Chains> worstModes = new HashMap<>();
  private final ToDoubleFunction<Term> size;
  private final Set<Source> counted = new HashSet<>();
  private final double total;

  /** The chains of one radio and mode. */
  private static final class Chains {
    private final Map<String, Double> byTransmitter = new HashMap<>();
    private boolean inPhase;
    private double plainSum;
    private double total;

    void computeTotal() {
      List<Double> sizes = List.copyOf(byTransmitter.values());
      plainSum = sum(sizes);
      double amplitude = sum(sizes.stream().map(Math::sqrt).toList());
      total = inPhase && sizes.size() > 1 ? amplitude * amplitude : plainSum;
    }
  }

  Superposition(List<Term> terms, ToDoubleFunction<Term> size, Predicate<Term> inPhase) {
    this.size = size;
    for (Term term : terms) {
      Source source = term.source();
      counted.add(source);
      Chains chains =
          radios
              .computeIfAbsent(source.radio(), radio -> new TreeMap<>())
              .computeIfAbsent(source.mode(), mode -> new Chains());
      chains.byTransmitter.merge(source.id(), size.applyAsDouble(term), Double::sum);
      chains.inPhase |= inPhase.test(term);
    }
    List<Double> totals = new ArrayList<>();
    radios.forEach(
        (radio, modes) -> {
          modes.values().forEach(Chains::computeTotal);
          Chains worst =
              Collections.max(modes.values(), Comparator.comparingDouble(chains -> chains.total));
          worstModes.put(radio, worst);
          totals.add(worst.total);
        });
    total = sum(totals);
  }

  double total() {
    return total;
  }

  /** How much of the total a term makes up. */
  double contribution(Term term) {
    Chains chains = chainsOf(term);
    boolean counts =
        counted.contains(term.source())
            && chains.equals(worstModes.get(term.source().radio()))
            && chains.plainSum > 0;
    return counts ? size.applyAsDouble(term) * (chains.total / chains.plainSum) : 0;
  }

  /**
   * By what factor a term may grow before the total passes a limit; zero if it is past it anyway.
   */
  double headroom(Term term, double limit) {
    Chains chains = chainsOf(term);
    Chains worst = Objects.requireNonNull(worstModes.get(term.source().radio()));
    double allowed = limit - (total - worst.total);
    boolean anotherModeFails =
        worst.total > allowed
            && modesOf(term).values().stream()
                .anyMatch(mode -> !mode.equals(chains) && mode.total > allowed);
    double own = size.applyAsDouble(term);
    if (allowed <= 0 || anotherModeFails) {
      return 0;
    }
    if (chains.inPhase) {
      double amplitude = Math.sqrt(allowed) - (Math.sqrt(chains.total) - Math.sqrt(own));
      return amplitude > 0 ? amplitude * amplitude / own : 0;
    }
    return Math.max(0, (allowed - (chains.total - own)) / own);
  }

  private Map<String, Chains> modesOf(Term term) {
    return Objects.requireNonNull(radios.get(term.source().radio()));
  }

  private Chains chainsOf(Term term) {
    return Objects.requireNonNull(modesOf(term).get(term.source().mode()));
  }

  private static double sum(List<Double> values) {
    Double[] sorted = values.toArray(Double[]::new);
    Arrays.sort(sorted);
    double sum = 0;
    for (double value : sorted) {
      sum += value;
    }
    return sum;
  }
}
