package org.rfcheck.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.fact.Slip;
import org.rfcheck.result.Citation;
import org.rfcheck.text.Words;

/** One or more slips, to be tried together. */
record SlipCombination(List<CompiledPack.Derived<Slip>> slips) {
  static final SlipCombination NONE = new SlipCombination(List.of());

  static SlipCombination of(CompiledPack.Derived<Slip> slip) {
    return new SlipCombination(List.of(slip));
  }

  SlipCombination and(SlipCombination other) {
    return new SlipCombination(
        Stream.concat(slips.stream(), other.slips.stream()).distinct().toList());
  }

  Slip combined() {
    return slips.stream().map(CompiledPack.Derived::fact).reduce(Slip.slip(""), Slip::and);
  }

  List<Citation> rules() {
    return slips.stream().map(CompiledPack.Derived::citation).distinct().toList();
  }

  /** Without the slips that were made in a printed figure, and so do not carry over to another. */
  SlipCombination inInputsOnly() {
    return new SlipCombination(slips.stream().filter(slip -> slip.fact().factor() == 1).toList());
  }

  /**
   * The slips in words: first those made in the figure itself, then those in its inputs.
   *
   * @param sources how many transmitters the figure is about; a slip in only some of them names
   *     those
   */
  String cause(int sources) {
    Map<String, Set<String>> inputs = new LinkedHashMap<>();
    List<String> inFigure = new ArrayList<>();
    for (CompiledPack.Derived<Slip> derived : slips) {
      Slip slip = derived.fact();
      if (slip.factor() == 1) {
        inputs
            .computeIfAbsent(slip.cause(), cause -> new TreeSet<>())
            .addAll(slip.changes().keySet());
      } else {
        inFigure.add(slip.cause());
      }
    }
    List<String> inInputs = new ArrayList<>();
    inputs.forEach(
        (cause, ids) ->
            inInputs.add(
                ids.isEmpty() || ids.size() == sources
                    ? cause
                    : cause + " in " + Words.list(List.copyOf(ids))));
    return Stream.of(inFigure, inInputs)
        .filter(causes -> !causes.isEmpty())
        .map(causes -> String.join(", and ", causes))
        .collect(Collectors.joining(", after "));
  }
}
