package org.rfcheck.regression;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Outcome;
import org.rfcheck.text.Words;

/**
 * One line of a fixture's {@code findings}.
 *
 * @param subject null if any subject will do, as long as only one finding has the check
 * @param fields what the finding's fields should be, as written
 */
public record ExpectedFinding(
    @Nullable String subject, String check, boolean absent, Map<String, String> fields, int line) {
  static final List<String> NUMBER_FIELDS =
      List.of(
          "value", "limit", "ratio", "unrounded", "frequencyMHz", "distanceCm", "averagingMinutes");
  static final List<String> TEXT_FIELDS =
      List.of("outcome", "verdict", "unit", "clause", "evidence", "rule", "decidedBy", "message");

  List<Mismatch> compare(Assessment actual) {
    String what = check + (subject == null ? "" : " of " + subject);
    List<Finding> found =
        actual.withCheck(check).stream()
            .filter(finding -> subject == null || subject.equals(finding.subject()))
            .toList();
    if (absent) {
      return found.isEmpty()
          ? List.of()
          : List.of(
              new Mismatch(
                  line, what, "no such finding", found.get(0).outcome().toString(), found.get(0)));
    }
    if (found.isEmpty()) {
      List<String> subjects = actual.withCheck(check).stream().map(Finding::subject).toList();
      return List.of(
          new Mismatch(
              line,
              what,
              "a finding",
              subjects.isEmpty() ? "none" : "only for " + Words.list(subjects),
              null));
    }
    if (found.size() > 1 && found.get(0).outcome() != Outcome.CAUTION) {
      return List.of(
          new Mismatch(
              line, what, "one finding", found.size() + "; add `subject` to say which", null));
    }
    return found.stream()
        .map(finding -> Mismatch.between(line, what, fields, finding.fields(), finding))
        .min(Comparator.comparingInt(List::size))
        .orElseThrow();
  }
}
