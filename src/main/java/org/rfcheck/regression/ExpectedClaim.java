package org.rfcheck.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rfcheck.audit.Audit;
import org.rfcheck.audit.AuditedFigure;

/**
 * One line of a fixture's {@code claims}. Its subject, check and field pick the filed figures, and
 * its other keys have to hold for each figure picked.
 */
public record ExpectedClaim(Map<String, String> fields, int line) {
  private static final List<String> SELECTING_KEYS = List.of("subject", "check", "field");

  List<Mismatch> compare(Audit actual) {
    List<Map<String, @Nullable Object>> picked =
        actual.figures().stream()
            .map(AuditedFigure::fields)
            .filter(
                figure ->
                    SELECTING_KEYS.stream()
                        .allMatch(
                            key ->
                                !fields.containsKey(key)
                                    || Objects.equals(fields.get(key), figure.get(key))))
            .toList();
    if (picked.isEmpty()) {
      return List.of(new Mismatch(line, "claim", "a filed figure", "none", null));
    }
    List<Mismatch> mismatches = new ArrayList<>();
    for (Map<String, @Nullable Object> figure : picked) {
      String what = "filed " + figure.get("field") + " of " + figure.get("subject");
      mismatches.addAll(Mismatch.between(line, what, fields, figure, null));
    }
    return mismatches;
  }
}
