package org.rfcheck.regression.diff;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.regression.FindingChange;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Firing;

/** Finds the edited rule that caused a finding to change. */
final class EditTracer {
  private final Map<String, RuleChange> edits = new HashMap<>();
  private final Map<Object, Firing> oldOrigins;
  private final Map<Object, Firing> newOrigins;

  EditTracer(List<RuleChange> changes, Assessment before, Assessment after) {
    changes.stream()
        .filter(change -> change.part() == RuleChange.Part.RULE)
        .forEach(change -> edits.put(change.name(), change));
    this.oldOrigins = firingsByAddedFact(before);
    this.newOrigins = firingsByAddedFact(after);
  }

  /**
   * The rule that the finding cites, if that rule was edited; else the nearest edited rule among
   * those whose facts led to the finding.
   */
  Optional<RuleChange> editBehind(FindingChange finding) {
    return Stream.of(finding.after(), finding.before())
        .flatMap(fields -> Stream.ofNullable(edits.get(String.valueOf(fields.get("rule")))))
        .findFirst()
        .or(() -> nearestEdit(finding.after().get("ref"), newOrigins))
        .or(() -> nearestEdit(finding.before().get("ref"), oldOrigins));
  }

  private Optional<RuleChange> nearestEdit(@Nullable Object ref, Map<Object, Firing> origins) {
    Deque<Object> open = new ArrayDeque<>(Stream.ofNullable(ref).toList());
    Set<Object> seen = new HashSet<>();
    while (!open.isEmpty()) {
      Object next = open.remove();
      Firing origin = seen.add(next) ? origins.get(next) : null;
      if (origin != null) {
        RuleChange edit = edits.get(origin.citation().rule());
        if (edit != null) {
          return Optional.of(edit);
        }
        open.addAll(refs(origin.matched()));
      }
    }
    return Optional.empty();
  }

  private static Map<Object, Firing> firingsByAddedFact(Assessment assessment) {
    Map<Object, Firing> origins = new HashMap<>();
    assessment
        .trace()
        .forEach(firing -> refs(firing.added()).forEach(ref -> origins.put(ref, firing)));
    return origins;
  }

  private static List<Object> refs(List<Map<String, Object>> facts) {
    return facts.stream().flatMap(fact -> Stream.ofNullable(fact.get("ref"))).toList();
  }
}
