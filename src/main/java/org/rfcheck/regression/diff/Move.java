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
 * @param place its file and line
 * @param findings those that moved, without those that merely follow from them
 */
public record Move(
    String place, String name, String pack, Verdict before, Verdict after, List<Cause> findings) {
  private static final Set<String> MARGINS = Set.of(Checks.MINIMUM_DISTANCE, Checks.MAXIMUM_GAIN);
  private static final Set<String> DECIDING =
      Set.of(Checks.DECISION, Checks.RADIO, Checks.SIMULTANEOUS);

  /** How much a move matters, most first. */
  public enum Kind {
    NEW_PASS,
    VERDICT,
    FIGURES
  }

  /**
   * A finding that moved.
   *
   * @param edit the rule that it traces to, unless it traces to none that was edited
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
    Blame blame = new Blame(changes, before, after);
    List<Cause> causes =
        telling(moved).stream()
            .sorted(
                Comparator.comparing(Move::isCaution).thenComparing(finding -> !turned(finding)))
            .map(finding -> new Cause(finding, blame.editBehind(finding).orElse(null)))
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

  /** Decisions, sums and margins are shown only where no comparison accounts for them. */
  private static List<FindingChange> telling(List<FindingChange> moved) {
    List<FindingChange> shown =
        new ArrayList<>(
            moved.stream()
                .filter(
                    finding ->
                        !MARGINS.contains(finding.check()) && !DECIDING.contains(finding.check()))
                .toList());
    for (String check : List.of(Checks.DECISION, Checks.SIMULTANEOUS, Checks.RADIO)) {
      List<FindingChange> earlier = shown.stream().filter(finding -> !isCaution(finding)).toList();
      moved.stream()
          .filter(finding -> finding.check().equals(check))
          .filter(
              finding -> earlier.isEmpty() || (turned(finding) && !followsFrom(earlier, finding)))
          .forEach(shown::add);
    }
    return shown.stream().allMatch(Move::isCaution) ? moved : shown;
  }

  private static boolean followsFrom(List<FindingChange> shown, FindingChange finding) {
    boolean ofOneTransmitter = finding.check().equals(Checks.DECISION);
    return !isSumOfSeveral(finding)
        && shown.stream()
            .filter(Move::turned)
            .anyMatch(other -> !ofOneTransmitter || other.subject().equals(finding.subject()));
  }

  private static boolean isSumOfSeveral(FindingChange finding) {
    return finding.check().equals(Checks.SIMULTANEOUS)
        && finding.latest().get("terms") instanceof List<?> terms
        && terms.size() > 1;
  }

  private static boolean turned(FindingChange finding) {
    return finding.moved("outcome") || finding.moved("verdict");
  }

  private static boolean isCaution(FindingChange finding) {
    return Outcome.CAUTION.toString().equals(finding.latest().get("outcome"));
  }
}
