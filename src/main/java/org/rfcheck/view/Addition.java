package org.rfcheck.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.rfcheck.result.Detail;
import org.rfcheck.text.Figures;

/** The terms of a sum, written out so that a reader can add them up. */
public final class Addition {
  private Addition() {}

  /**
   * The addends as text: {@code 0.1039 [wifi]}, or for chains in phase {@code (√0.2 [a] + √0.2
   * [b])²}. A mode is left out if a worse one counts in its place.
   *
   * @param radio a transmitter's radio, by its id
   * @param label the text in a term's brackets
   */
  public static List<String> addends(
      List<Detail.Part> terms, UnaryOperator<String> radio, Function<Detail.Part, String> label) {
    Map<String, List<Detail.Part>> radios =
        terms.stream()
            .filter(term -> !term.passedOver())
            .collect(
                Collectors.groupingBy(
                    term -> radio.apply(term.subject()), LinkedHashMap::new, Collectors.toList()));
    Function<Detail.Part, String> text =
        term -> Figures.ratio(term.ratio()) + " [" + label.apply(term) + "]";
    List<String> addends = new ArrayList<>();
    for (List<Detail.Part> chains : radios.values()) {
      if (chains.stream().anyMatch(Detail.Part::inPhase)) {
        Map<String, List<String>> parts =
            chains.stream()
                .collect(
                    Collectors.groupingBy(
                        Detail.Part::subject,
                        LinkedHashMap::new,
                        Collectors.mapping(text, Collectors.toList())));
        addends.add(
            parts.values().stream()
                .map(own -> own.size() == 1 ? own.get(0) : "(" + String.join(" + ", own) + ")")
                .collect(Collectors.joining(" + √", "(√", ")²")));
      } else {
        chains.stream().map(text).forEach(addends::add);
      }
    }
    return addends;
  }
}
