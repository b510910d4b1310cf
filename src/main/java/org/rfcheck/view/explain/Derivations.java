package org.rfcheck.view.explain;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.engine.compile.Vocabulary;
import org.rfcheck.fact.AvailablePower;
import org.rfcheck.fact.BandPart;
import org.rfcheck.fact.Definition;
import org.rfcheck.fact.Fact;
import org.rfcheck.fact.Figure;
import org.rfcheck.fact.Group;
import org.rfcheck.fact.Limit;
import org.rfcheck.fact.Measurement;
import org.rfcheck.fact.Placement;
import org.rfcheck.fact.Reading;
import org.rfcheck.fact.Route;
import org.rfcheck.fact.Row;
import org.rfcheck.fact.Source;
import org.rfcheck.result.Citation;
import org.rfcheck.view.Style;

/**
 * A record's trace, read backwards: from a fact to the firing that added it, and on to what that
 * matched.
 */
final class Derivations {
  /** The facts that come from the device file. The explanation shows the typed input instead. */
  private static final Set<Class<? extends Fact>> INPUTS =
      Set.of(
          Source.class,
          org.rfcheck.fact.Device.class,
          Group.class,
          BandPart.class,
          Measurement.class);

  /** Steps that only pass a figure on. */
  private static final Set<Class<? extends Fact>> MINOR =
      Set.of(Placement.class, Figure.class, AvailablePower.class, Route.class);

  /** A record names the type of a fact as rules do. */
  private static final Map<String, Class<?>> TYPES =
      Vocabulary.FACTS.stream().collect(Collectors.toMap(Class::getSimpleName, type -> type));

  /** An edited record may hold a chain of firings of any length. */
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

  Stream<JsonNode> matched(JsonNode fact, Class<? extends Fact> type) {
    return origin(fact).path("matched").valueStream().filter(each -> type(each).equals(type));
  }

  Stream<JsonNode> all(Class<? extends Fact> type) {
    return facts.values().stream().filter(fact -> type(fact).equals(type));
  }

  /** The rule behind a routine step of the method; null unless every step is to be shown. */
  @Nullable Citation citationIfEveryStep(JsonNode firing) {
    return everyStep ? Reason.citation(firing) : null;
  }

  /** A comparison: its limit traced to the table's row, then its reading traced to the input. */
  Reason comparison(JsonNode comparison, List<Reason> input) {
    Set<Integer> seen = new HashSet<>();
    List<Reason> because = new ArrayList<>();
    List<Reason> readings =
        matched(comparison, Reading.class).flatMap(reading -> step(reading, seen, 0)).toList();
    matched(comparison, Limit.class).flatMap(limit -> step(limit, seen, 0)).forEach(because::add);
    for (Reason reading : readings) {
      because.add(
          new Reason(
              reading.text(),
              reading.style(),
              reading.citation(),
              Stream.concat(reading.because().stream(), input.stream()).toList()));
    }
    return new Reason(
        comparison.path("text").asText(),
        Style.PLAIN,
        citationIfEveryStep(origin(comparison)),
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
            origin.isMissingNode()
                ? null
                : type(fact) == Limit.class ? citationIfEveryStep(origin) : Reason.citation(origin),
            because));
  }

  /** A minor step is shown where it holds the limit's figure, or its rule is unconfirmed. */
  private boolean shown(JsonNode fact, Class<?> parent) {
    return everyStep
        || !MINOR.contains(type(fact))
        || (type(fact).equals(Figure.class) && Set.of(Row.class, Definition.class).contains(parent))
        || Reason.citation(origin(fact)).unconfirmed();
  }

  private static int ref(JsonNode fact) {
    return fact.path("ref").asInt();
  }

  private static Class<?> type(JsonNode fact) {
    return TYPES.getOrDefault(fact.path("type").asText(), Object.class);
  }
}
