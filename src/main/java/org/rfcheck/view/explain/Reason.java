package org.rfcheck.view.explain;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.result.Citation;
import org.rfcheck.view.Style;

/**
 * One step of an explanation, and the steps that it rests on.
 *
 * @param citation null for what the user typed
 */
record Reason(String text, Style style, @Nullable Citation citation, List<Reason> because) {
  /** From a firing or a finding of a record. Both name their rule by the same keys. */
  static Citation citation(JsonNode step) {
    return new Citation(
        step.path("rule").asText(),
        step.path("source").asText(),
        step.path("clause").asText(),
        step.path("evidence").asText());
  }

  Stream<Citation> citations() {
    return Stream.concat(Stream.ofNullable(citation), because.stream().flatMap(Reason::citations));
  }
}
