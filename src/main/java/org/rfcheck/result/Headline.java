package org.rfcheck.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.quantity.Decibels;

/**
 * The one share of a limit that sums up a device: the largest of its sums and of the routes that
 * decide its transmitters. A sum may be less than one of its rows, since a source can enter it by
 * another route.
 *
 * @param finding the sum or route whose ratio it is
 * @param exemption whether it is a share of a threshold, and not of a limit
 * @param marginDb how much more power would reach the bound; null for fields, whose ratio is not
 *     one of powers
 */
public record Headline(
    Finding finding, double share, boolean exemption, @Nullable Double marginDb) {
  private static final Set<String> FIELDS = Set.of(Checks.E_FIELD, Checks.H_FIELD);

  private static final Set<String> FIELD_UNITS = Set.of("V/m", "A/m", "uT");

  /** None for a device that is undetermined, or that fails for a reason with no figure. */
  static Optional<Headline> of(Assessment assessment) {
    Map<String, List<Finding>> bySubject = assessment.bySubject();
    Stream<Finding> routes =
        assessment.withCheck(Checks.DECISION).stream()
            .filter(Headline::decides)
            .flatMap(
                decision ->
                    bySubject.getOrDefault(decision.subject(), List.of()).stream()
                        .filter(
                            route ->
                                decision.detail() instanceof Detail.Decided decided
                                    && route.check().equals(decided.decidedBy())));
    Stream<Finding> sums =
        Stream.of(Checks.SIMULTANEOUS, Checks.RADIO)
            .flatMap(check -> assessment.withCheck(check).stream())
            .filter(Headline::decides);
    Verdict verdict = assessment.verdict();
    return Stream.concat(sums, routes)
        .flatMap(finding -> Stream.ofNullable(finding.ratio()).map(ratio -> of(finding, ratio)))
        .reduce((first, next) -> next.share > first.share ? next : first)
        .filter(
            headline ->
                verdict.passes() || (verdict == Verdict.NOT_COMPLIANT && headline.share > 1));
  }

  private static Headline of(Finding finding, double share) {
    boolean fields =
        (finding.numbers() != null && FIELD_UNITS.contains(finding.numbers().unit()))
            || finding.terms().stream()
                .anyMatch(
                    term -> FIELDS.contains(term.check()) || term.working().endsWith("squared"));
    return new Headline(
        finding,
        share,
        finding.exemption() || finding.verdict() == Verdict.EXEMPT,
        fields || share == 0 ? null : 0 - Decibels.fromRatio(share));
  }

  private static boolean decides(Finding finding) {
    return finding.verdict() != Verdict.UNDETERMINED;
  }

  Map<String, Object> fields() {
    Map<String, Object> fields =
        RecordTree.map(
            "subject",
            finding.subject(),
            "check",
            finding.check(),
            "share",
            share,
            "exemption",
            exemption);
    if (marginDb != null) {
      fields.put("marginDb", marginDb);
    }
    return fields;
  }
}
