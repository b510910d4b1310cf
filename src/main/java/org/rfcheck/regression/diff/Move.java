package org.rfcheck.regression.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.regression.FindingChange;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;

/**
 * A device whose result under one pack differs between two versions of the rules.
 *
 * @param place the device's file and line
 * @param findings the findings that changed, without those that merely follow from another change
 */
public record Move(
    String place, String name, String pack, Verdict before, Verdict after, List<Cause> findings) {
  private static final Set<String> MARGIN_CHECKS =
      Set.of(Checks.MINIMUM_DISTANCE, Checks.MAXIMUM_GAIN);
  private static final Set<String> DECIDING_CHECKS =
      Set.of(Checks.DECISION, Checks.RADIO, Checks.SIMULTANEOUS);

  /** What changed, the most serious first. */
  public enum Kind {
    NEW_PASS,
    VERDICT,
    FIGURES
  }

  /**
   * A finding that changed, and the edit that caused the change.
   *
   * @param edit null if the finding traces to no edited rule
   */
  public record Cause(FindingChange finding, @Nullable RuleChange edit) {}

  static Optional<Move> of(
      DeviceEntry entry, Assessment before, Assessment after, List<RuleChange> changes) {
    List<FindingChange> moved =
        FindingChange.between(
                before.findings().stream().map(org.rfcheck.result.Finding::fields).toList(),
                after.findings().stream().map(org.rfcheck.result.Finding::fields).toList())
            .stream()
            .filter(FindingChange::moved)
            .toList();
    if (moved.isEmpty() && before.verdict() == after.verdict()) {
      return Optional.empty();
    }
    EditTracer tracer = new EditTracer(changes, before, after);
    List<Cause> causes =
        worthShowing(moved).stream()
            .sorted(
                Comparator.comparing(Move::isCaution)
                    .thenComparing(finding -> !outcomeChanged(finding)))
            .map(finding -> new Cause(finding, tracer.editBehind(finding).orElse(null)))
            .toList();
    return Optional.of(
        new Move(
            entry.file() + ":" + entry.line(),
            entry.device().name(),
            after.pack().id(),
            before.verdict(),
            after.verdict(),
            causes));
  }

  public Kind kind() {
    if (!before.passes() && after.passes()) {
      return Kind.NEW_PASS;
    }
    return before == after ? Kind.FIGURES : Kind.VERDICT;
  }

  /**
   * Decisions, sums and margins are shown only where no changed comparison explains their change.
   */
  private static List<FindingChange> worthShowing(List<FindingChange> moved) {
    List<FindingChange> shown =
        new ArrayList<>(
            moved.stream()
                .filter(
                    finding ->
                        !MARGIN_CHECKS.contains(finding.check())
                            && !DECIDING_CHECKS.contains(finding.check()))
                .toList());
    for (String check : List.of(Checks.DECISION, Checks.SIMULTANEOUS, Checks.RADIO)) {
      List<FindingChange> earlier = shown.stream().filter(finding -> !isCaution(finding)).toList();
      moved.stream()
          .filter(finding -> finding.check().equals(check))
          .filter(
              finding ->
                  earlier.isEmpty() || (outcomeChanged(finding) && !followsFrom(earlier, finding)))
          .forEach(shown::add);
    }
    return shown.stream().allMatch(Move::isCaution) ? moved : shown;
  }

  private static boolean followsFrom(List<FindingChange> shown, FindingChange finding) {
    boolean ofOneTransmitter = finding.check().equals(Checks.DECISION);
    return !isSumOfSeveral(finding)
        && shown.stream()
            .filter(Move::outcomeChanged)
            .anyMatch(other -> !ofOneTransmitter || other.subject().equals(finding.subject()));
  }

  private static boolean isSumOfSeveral(FindingChange finding) {
    return finding.check().equals(Checks.SIMULTANEOUS)
        && finding.latest().get("terms") instanceof List<?> terms
        && terms.size() > 1;
  }

  private static boolean outcomeChanged(FindingChange finding) {
    return finding.moved("outcome") || finding.moved("verdict");
  }

  private static boolean isCaution(FindingChange finding) {
    return Outcome.CAUTION.toString().equals(finding.latest().get("outcome"));
  }
}
