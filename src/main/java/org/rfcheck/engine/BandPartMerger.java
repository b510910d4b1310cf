package org.rfcheck.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.rfcheck.fact.Fact;
import org.rfcheck.fact.Source;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Message;

/** Merges the findings on the parts of a split band, since a record names only the transmitter. */
final class BandPartMerger {
  private final Map<String, Source> parts = new HashMap<>();

  private BandPartMerger() {}

  static List<Finding> joined(List<Fact> inputs, List<Finding> findings) {
    BandPartMerger merger = new BandPartMerger();
    for (Fact fact : inputs) {
      if (fact instanceof Source source && source.inParts()) {
        merger.parts.put(source.name(), source);
      }
    }
    return merger.parts.isEmpty() ? findings : merger.join(findings);
  }

  private List<Finding> join(List<Finding> findings) {
    Set<List<String>> deciding = new HashSet<>();
    Map<String, Double> decidingRatios = new HashMap<>();
    Map<List<String>, List<Finding>> alike = new LinkedHashMap<>();
    for (Finding finding : findings) {
      if (finding.detail() instanceof Detail.Decided decided) {
        deciding.add(List.of(finding.subject(), decided.decidedBy()));
      }
      String message = finding.outcome() == Outcome.CAUTION ? finding.message() : "";
      alike
          .computeIfAbsent(
              List.of(wholeSubject(finding.subject()), finding.check(), message),
              key -> new ArrayList<>())
          .add(finding);
    }
    for (Finding finding : findings) {
      if (deciding.contains(List.of(finding.subject(), finding.check()))
          && finding.ratio() != null) {
        decidingRatios.put(finding.subject(), finding.ratio());
      }
    }
    Comparator<Finding> worstFirst =
        Comparator.comparing(
                (Finding finding) ->
                    Objects.requireNonNullElse(finding.verdict(), Verdict.COMPLIANT))
            .thenComparing(
                finding -> !deciding.contains(List.of(finding.subject(), finding.check())))
            .thenComparing(finding -> -Objects.requireNonNullElse(finding.ratio(), -1.0))
            .thenComparing(finding -> -decidingRatios.getOrDefault(finding.subject(), 0.0));
    return alike.values().stream()
        .map(each -> merged(Collections.min(each, worstFirst), each))
        .toList();
  }

  /** One finding with the figures of the chosen part. A decision gives the result of every part. */
  private Finding merged(Finding chosen, List<Finding> all) {
    boolean same = all.size() > 1 && all.stream().map(Finding::message).distinct().count() == 1;
    Message message =
        same || chosen.outcome() == Outcome.CAUTION ? chosen.wording() : wordingWithRange(chosen);
    if (chosen.check().equals(Checks.DECISION) && all.size() > 1) {
      message =
          all.stream()
              .map(part -> wordingWithRange(part).ended())
              .reduce(Message.of("judged in two parts."), Message::then);
    }
    Detail detail =
        chosen.detail() instanceof Detail.Decided decided
            ? new Detail.Decided(
                decided.verdict(),
                decided.decidedBy(),
                decided.terms().stream().map(this::term).toList())
            : chosen.detail();
    return new Finding(
        wholeSubject(chosen.subject()),
        chosen.check(),
        chosen.outcome(),
        chosen.numbers(),
        chosen.citation(),
        message,
        detail,
        chosen.ref());
  }

  private Detail.Part term(Detail.Part term) {
    Source part = parts.get(term.subject());
    return part == null
        ? term
        : new Detail.Part(
            part.id(),
            term.check(),
            term.ratio(),
            term.contribution(),
            range(part) + (term.working().isEmpty() ? "" : ", " + term.working()));
  }

  private Message wordingWithRange(Finding finding) {
    Source part = parts.get(finding.subject());
    return part == null ? finding.wording() : Message.of(range(part) + ": ").and(finding.wording());
  }

  private String wholeSubject(String subject) {
    Source part = parts.get(subject);
    return part == null ? subject : part.id();
  }

  private static String range(Source part) {
    return Figures.range(part.lowMHz(), part.highMHz()) + " MHz";
  }
}
