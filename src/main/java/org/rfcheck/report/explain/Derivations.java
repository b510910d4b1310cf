package org.rfcheck.report.explain;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rfcheck.report.Style;

/**
 * A record's trace, read backwards: from a fact to the firing that added it, and on to what that
 * matched.
 */
final class Derivations {
  /** What the device gave. The explanation shows that as it was typed instead. */
  private static final Set<String> INPUTS =
      Set.of("Source", "Device", "Group", "BandPart", "Measurement");

  /** Steps that only hand a figure on. */
  private static final Set<String> MINOR = Set.of("Placement", "Figure", "AvailablePower", "Route");

  /** A record may have been edited into a chain of any length. */
  private static final int MOST_DEPTH = 20;

  private final Map<Integer, JsonNode> origins = new HashMap<>();
  private final Map<Integer, JsonNode> facts = new LinkedHashMap<>();
  private final boolean everyStep;

  Derivations(JsonNode trace, boolean everyStep) {
    this.everyStep = everyStep;
    for (JsonNode firing : trace) {
      for (JsonNode fact : firing.path("added")) {
        origins.put(ref(fact), firing);
        facts.put(ref(fact), fact);
      }
    }
  }

  /** The firing that added a fact, or that added the fact behind a finding. */
  JsonNode origin(JsonNode fact) {
    return origins.getOrDefault(ref(fact), MissingNode.getInstance());
  }

  Stream<JsonNode> matched(JsonNode fact, String type) {
    return origin(fact).path("matched").valueStream().filter(each -> type(each).equals(type));
  }

  Stream<JsonNode> all(String type) {
    return facts.values().stream().filter(fact -> type(fact).equals(type));
  }

  /** A comparison: its limit down to the row, then its reading down to the input. */
  Reason comparison(JsonNode comparison, Reason input) {
    Set<Integer> seen = new HashSet<>();
    List<Reason> because = new ArrayList<>();
    List<Reason> readings =
        matched(comparison, "Reading").flatMap(reading -> step(reading, seen, 0)).toList();
    matched(comparison, "Limit").flatMap(limit -> step(limit, seen, 0)).forEach(because::add);
    for (Reason reading : readings) {
      because.add(
          new Reason(
              reading.text(),
              reading.style(),
              reading.citation(),
              Stream.concat(reading.because().stream(), Stream.of(input)).toList()));
    }
    return new Reason(
        comparison.path("text").asText(),
        Style.PLAIN,
        Reason.citation(origin(comparison)),
        because);
  }

  private Stream<Reason> step(JsonNode fact, Set<Integer> seen, int depth) {
    if (INPUTS.contains(type(fact))
        || depth > MOST_DEPTH
        || (ref(fact) > 0 && !seen.add(ref(fact)))) {
      return Stream.empty();
    }
    JsonNode origin = origin(fact);
    List<Reason> because =
        origin
            .path("matched")
            .valueStream()
            .filter(each -> shown(each, type(fact)))
            .flatMap(each -> step(each, seen, depth + 1))
            .toList();
    return Stream.of(
        new Reason(
            fact.path("text").asText(),
            Style.PLAIN,
            origin.isMissingNode() ? null : Reason.citation(origin),
            because));
  }

  /** A minor step is shown where it holds the limit's figure, opens the route, or is in doubt. */
  private boolean shown(JsonNode fact, String parent) {
    return everyStep
        || !MINOR.contains(type(fact))
        || (type(fact).equals("Figure") && Set.of("Row", "Definition").contains(parent))
        || (type(fact).equals("Route") && parent.equals("Reading"))
        || Reason.citation(origin(fact)).unconfirmed();
  }

  private static int ref(JsonNode fact) {
    return fact.path("ref").asInt();
  }

  private static String type(JsonNode fact) {
    return fact.path("type").asText();
  }
}
