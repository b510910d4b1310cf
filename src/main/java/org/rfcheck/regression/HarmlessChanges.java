package org.rfcheck.regression;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Tells which changes to an assessment's findings leave its result as it was. */
final class HarmlessChanges {
  private HarmlessChanges() {}

  /**
   * Pairs each caution that is gone with a new caution of the same subject and check, so that a
   * rewording counts as one change.
   */
  static List<FindingChange> withRewordedJoined(List<FindingChange> changes) {
    Map<List<String>, Deque<FindingChange>> gone = new LinkedHashMap<>();
    List<FindingChange> joined = new ArrayList<>();
    changes.stream()
        .filter(change -> change.isCaution() && change.after().isEmpty())
        .forEach(
            change -> gone.computeIfAbsent(key(change), key -> new ArrayDeque<>()).add(change));
    for (FindingChange change : changes) {
      if (change.isCaution() && change.before().isEmpty()) {
        FindingChange old = gone.getOrDefault(key(change), new ArrayDeque<>()).poll();
        joined.add(old == null ? change : new FindingChange(old.before(), change.after()));
      } else if (!change.isCaution() || !change.after().isEmpty()) {
        joined.add(change);
      }
    }
    gone.values().forEach(joined::addAll);
    return joined;
  }

  /**
   * Accepts a new or reworded caution, or a new finding that no verdict or sum of the assessment
   * uses.
   */
  static Predicate<FindingChange> harmlessIn(JsonNode assessment) {
    Set<List<String>> deciding = new HashSet<>();
    for (JsonNode finding : assessment.path("findings")) {
      if (finding.has("verdict")) {
        deciding.add(key(finding, "check"));
        deciding.add(key(finding, "decidedBy"));
        finding.path("terms").forEach(term -> deciding.add(key(term, "check")));
      }
    }
    return change ->
        change.isCaution()
            ? !change.after().isEmpty() && change.moved("message")
            : change.before().isEmpty() && !deciding.contains(key(change));
  }

  private static List<String> key(FindingChange change) {
    return List.of(change.subject(), change.check());
  }

  private static List<String> key(JsonNode finding, String check) {
    return List.of(finding.path("subject").asText(), finding.path(check).asText());
  }
}
