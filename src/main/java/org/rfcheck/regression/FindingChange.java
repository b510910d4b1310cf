package org.rfcheck.regression;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.result.Outcome;

/**
 * One finding as it is in an old and a new assessment, each as the fields that a record gives it.
 * Using fields lets a fresh result be compared with one read back from JSON.
 *
 * @param before empty if the finding is new
 * @param after empty if it is gone
 */
public record FindingChange(
    Map<String, ? extends @Nullable Object> before, Map<String, ? extends @Nullable Object> after) {
  private static final List<String> RESULT_FIELDS =
      List.of("outcome", "verdict", "decidedBy", "value", "unrounded", "limit", "unit", "ratio");

  /**
   * Smaller differences are ignored, since writing a formula another way can change the last bits
   * of its result.
   */
  private static final double RELATIVE_TOLERANCE = 1e-12;

  /**
   * The findings that differ in any field, in the order of the new assessment, followed by those
   * that are gone.
   */
  public static List<FindingChange> between(
      List<? extends Map<String, ? extends @Nullable Object>> before,
      List<? extends Map<String, ? extends @Nullable Object>> after) {
    Map<List<String>, Map<String, ? extends @Nullable Object>> gone = new LinkedHashMap<>();
    before.forEach(finding -> gone.put(madeUnique(identity(finding), gone.keySet()), finding));
    Set<List<String>> seen = new HashSet<>();
    List<FindingChange> changes = new ArrayList<>();
    for (Map<String, ? extends @Nullable Object> finding : after) {
      List<String> identity = madeUnique(identity(finding), seen);
      seen.add(identity);
      Map<String, ? extends @Nullable Object> old = gone.remove(identity);
      changes.add(new FindingChange(old == null ? Map.of() : old, finding));
    }
    gone.values().forEach(finding -> changes.add(new FindingChange(finding, Map.of())));
    return changes.stream().filter(change -> !change.fields().isEmpty()).toList();
  }

  public String subject() {
    return String.valueOf(latest().get("subject"));
  }

  public String check() {
    return String.valueOf(latest().get("check"));
  }

  public boolean isCaution() {
    return isCaution(latest());
  }

  private static boolean isCaution(Map<String, ? extends @Nullable Object> finding) {
    return Outcome.CAUTION.toString().equals(finding.get("outcome"));
  }

  /** The finding as it is now, or as it was if it is gone. */
  public Map<String, ? extends @Nullable Object> latest() {
    return after.isEmpty() ? before : after;
  }

  /** The names of the fields that differ at all. */
  public List<String> fields() {
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .filter(field -> !same(before.get(field), after.get(field)))
        .toList();
  }

  /**
   * Whether the finding's outcome or a figure differs, and not just its wording or its rule's line.
   */
  public boolean moved() {
    return RESULT_FIELDS.stream().anyMatch(this::moved);
  }

  public boolean moved(String field) {
    if (before.get(field) instanceof Number old && after.get(field) instanceof Number now) {
      double size = Math.min(Math.abs(old.doubleValue()), Math.abs(now.doubleValue()));
      return Math.abs(old.doubleValue() - now.doubleValue()) > RELATIVE_TOLERANCE * size;
    }
    return !same(before.get(field), after.get(field));
  }

  /** A subject may have several cautions of one check, which only their messages tell apart. */
  private static List<String> identity(Map<String, ? extends @Nullable Object> finding) {

    return List.of(
        String.valueOf(finding.get("subject")),
        String.valueOf(finding.get("check")),
        isCaution(finding) ? String.valueOf(finding.get("message")) : "");
  }

  /**
   * Numbers an identity that is already used. A saved record may have been edited to hold a finding
   * twice, and neither copy may hide the other.
   */
  private static List<String> madeUnique(List<String> identity, Set<List<String>> used) {
    List<String> free = identity;
    for (int copy = 2; used.contains(free); copy++) {
      free = Stream.concat(identity.stream(), Stream.of(Integer.toString(copy))).toList();
    }
    return free;
  }

  private static boolean same(@Nullable Object one, @Nullable Object other) {
    if (one instanceof Number a && other instanceof Number b) {
      return a.doubleValue() == b.doubleValue();
    }
    if (one instanceof List<?> a && other instanceof List<?> b) {
      return a.size() == b.size()
          && IntStream.range(0, a.size()).allMatch(i -> same(a.get(i), b.get(i)));
    }
    if (one instanceof Map<?, ?> a && other instanceof Map<?, ?> b) {
      // A term's "working" is only explanatory text, and older records have none.
      return Stream.concat(a.keySet().stream(), b.keySet().stream())
          .filter(key -> !"working".equals(key))
          .allMatch(key -> same(a.get(key), b.get(key)));
    }
    return Objects.equals(one, other);
  }
}
