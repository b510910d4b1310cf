package org.rfcheck.view.explain;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.fact.Share;
import org.rfcheck.fact.Sum;
import org.rfcheck.fact.Term;
import org.rfcheck.result.Detail;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Words;
import org.rfcheck.view.Addition;
import org.rfcheck.view.Style;

/** The arithmetic of a sum: how its terms add up, and how each was chosen. */
final class SumSteps {
  private final Derivations derivations;
  private final Map<String, String> radios = new HashMap<>();
  private final Map<List<String>, List<JsonNode>> shares;

  SumSteps(Derivations derivations, Map<String, List<String>> transmittersOfRadios) {
    this.derivations = derivations;
    transmittersOfRadios.forEach((radio, ids) -> ids.forEach(id -> radios.put(id, radio)));
    this.shares = derivations.all(Share.class).collect(Collectors.groupingBy(SumSteps::choiceKey));
  }

  /** The terms of the sum that decided a group, or came nearest to deciding it, by transmitter. */
  Map<String, JsonNode> terms(JsonNode group) {
    Map<String, JsonNode> terms = new HashMap<>();
    String name = group.path("decidedBy").asText();
    derivations
        .matched(group, Sum.class)
        .filter(sum -> sum.path("name").asText().equals(name))
        .limit(1)
        .flatMap(sum -> derivations.matched(sum, Term.class))
        .forEach(term -> terms.put(term.path("source").asText(), term));
    return terms;
  }

  /**
   * "0.1971 = 0.1039 [wifi] + 0.0932 [bt]", and which modes do not count.
   *
   * @param subject a transmitter or radio; all other radios are then shown as one figure
   */
  Stream<Reason> addition(JsonNode finding, @Nullable String subject) {
    List<Detail.Part> all = finding.path("terms").valueStream().map(SumSteps::part).toList();
    if (all.size() < 2 || !finding.path("value").isNumber()) {
      return Stream.empty();
    }
    Predicate<Detail.Part> wanted =
        term -> subject == null || radio(term.subject()).equals(radio(subject));
    List<Detail.Part> terms = all.stream().filter(wanted).toList();
    List<String> addends =
        new ArrayList<>(Addition.addends(terms, this::radio, Detail.Part::subject));
    if (terms.size() < all.size()) {
      addends.add(
          Figures.ratio(
                  all.stream().filter(wanted.negate()).mapToDouble(Detail.Part::contribution).sum())
              + " [the other radios]");
    }
    List<String> others =
        terms.stream()
            .filter(Detail.Part::passedOver)
            .map(term -> term.subject() + " (" + Figures.ratio(term.ratio()) + ")")
            .toList();
    String total =
        Figures.against(finding.path("value").asDouble(), finding.path("limit").asDouble()).value();
    String text =
        total
            + " = "
            + String.join(" + ", addends)
            + (others.isEmpty() ? "" : "; a larger term counts in place of " + Words.list(others));
    return Stream.of(new Reason(text, Style.STRONG, null, List.of()));
  }

  /** A term or share as "0.098 by sar-threshold", with its working if it has one. */
  static String amount(JsonNode share) {
    String working = share.path("working").asText();
    return Figures.ratio(share.path("ratio").asDouble())
        + " by "
        + share.path("check").asText()
        + (working.isEmpty() ? "" : " (" + working + ")");
  }

  /** Why a term counts, if its source had other shares for the same sum. */
  Stream<Reason> choice(JsonNode term) {
    double chosen = term.path("ratio").asDouble();
    List<JsonNode> offered = shares.getOrDefault(choiceKey(term), List.of());
    List<JsonNode> others =
        offered.stream().filter(share -> !amount(share).equals(amount(term))).toList();
    if (others.isEmpty()) {
      return Stream.empty();
    }
    String why =
        others.stream().allMatch(share -> share.path("ratio").asDouble() >= chosen)
            ? ", as the smallest"
            : others.stream().allMatch(share -> share.path("ratio").asDouble() <= chosen)
                ? ", as the largest"
                : "";
    String text =
        amount(term)
            + " counts"
            + why
            + ", and not "
            + String.join(" or ", others.stream().map(SumSteps::amount).distinct().toList());
    return Stream.of(
        new Reason(text, Style.PLAIN, Reason.citation(derivations.origin(term)), List.of()));
  }

  /**
   * The same for all shares among which one term is chosen. Shares of the limits are chosen
   * separately for each class of exposure.
   */
  private static List<String> choiceKey(JsonNode share) {
    String sum = share.path("sum").asText();
    return List.of(
        share.path("source").asText(),
        sum,
        sum.equals(Share.LIMITS) ? share.path("exposure").asText() : "");
  }

  private String radio(String id) {
    return radios.getOrDefault(id, id);
  }

  private static Detail.Part part(JsonNode term) {
    return new Detail.Part(
        term.path("subject").asText(),
        term.path("check").asText(),
        term.path("ratio").asDouble(),
        term.path("contribution").asDouble());
  }
}
