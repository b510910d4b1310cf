package org.rfcheck.regression;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rfcheck.result.Citation;
import org.rfcheck.result.Finding;

/**
 * One thing that a fixture expects and did not get.
 *
 * @param responsible the finding whose rule gave the actual result, if there is one
 */
public record Mismatch(
    int line, String what, String expected, String actual, @Nullable Finding responsible) {
  /** Expected against actual, then the rule responsible. */
  public List<String> lines() {
    String first = "line " + line + ": " + what + ": expected " + expected + ", actual " + actual;
    if (responsible == null) {
      return List.of(first);
    }
    Citation rule = responsible.citation();
    return List.of(
        first, "  rule \"" + rule.rule() + "\" (" + rule.source() + "): " + responsible.message());
  }
}
