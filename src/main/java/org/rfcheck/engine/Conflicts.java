package org.rfcheck.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.rfcheck.fact.BandPart;
import org.rfcheck.fact.Fact;
import org.rfcheck.fact.Figure;
import org.rfcheck.fact.Grid;
import org.rfcheck.fact.Reading;
import org.rfcheck.fact.Route;
import org.rfcheck.fact.Row;
import org.rfcheck.result.Citation;

/** Refuses a run in which two rules gave what only one may, and names the rule to take out. */
final class Conflicts {
  private final CompiledPack pack;
  private final Trace trace;

  Conflicts(CompiledPack pack, Trace trace) {
    this.pack = pack;
    this.trace = trace;
  }

  /** A figure or grid may be stated only once, or every rule that uses it would fire for both. */
  void refuseWhatIsStatedTwice() {
    refuseDuplicates(trace.facts(Figure.class), Figure::name, "figure");
    List<Grid> grids = trace.facts(Grid.class);
    refuseDuplicates(grids, Grid::name, "grid");
    if (grids.size() > 1) {
      refuseRivalGrids();
    }
  }

  private <T extends Fact> void refuseDuplicates(
      List<T> facts, Function<T, String> name, String noun) {
    Map<String, T> seen = new HashMap<>();
    for (T fact : facts) {
      T first = seen.putIfAbsent(name.apply(fact), fact);
      if (first != null) {
        throw blame(
            first,
            fact,
            other ->
                "states the "
                    + noun
                    + " \""
                    + name.apply(fact)
                    + "\", and so does "
                    + other
                    + "; state it in one place only, as a second one does not replace the first");
      }
    }
  }

  /** The lower of two overlapping rows applies, so a second grid would not replace the first. */
  private void refuseRivalGrids() {
    record Use(Row row, Grid grid) {}
    Map<List<Object>, List<Use>> columns = new HashMap<>();
    for (Row row : trace.facts(Row.class)) {
      List<Grid> grids =
          trace.ancestry(List.of(row)).stream()
              .filter(Grid.class::isInstance)
              .map(Grid.class::cast)
              .toList();
      for (String check : grids.size() == 1 ? row.checks() : List.<String>of()) {
        List<Use> uses =
            columns.computeIfAbsent(
                List.of(row.source(), row.exposure(), check), key -> new ArrayList<>());
        for (Use use : uses) {
          if (!use.grid().equals(grids.get(0)) && overlap(use.row().part(), row.part())) {
            throw blame(
                use.grid(),
                grids.get(0),
                other ->
                    "gives a second grid for "
                        + check
                        + ", and the one at "
                        + other
                        + " would still apply; edit that one, or include the other files of its pack one by one");
          }
        }
        uses.add(new Use(row, grids.get(0)));
      }
    }
  }

  private static boolean overlap(BandPart one, BandPart other) {
    return one.fromMHz() < other.toMHz() && other.fromMHz() < one.toMHz();
  }

  /** Explains a duplicate finding. A second route or reading is blamed first, if there is one. */
  BrokenRulesException secondFinding(
      org.rfcheck.fact.Finding first, org.rfcheck.fact.Finding second) {
    List<Route> routes = factsOfFinding(second, Route.class, route -> route);
    List<Reading> readings = factsOfFinding(second, Reading.class, Reading::route);
    if (routes.size() < 2 && readings.size() < 2) {
      return lateRowOrRepeat(first, second);
    }
    List<? extends Fact> duplicates = routes.size() > 1 ? routes : readings;
    String does = routes.size() > 1 ? "opens a second %s route" : "gives a second %s reading";
    return blame(
        duplicates.get(0),
        duplicates.get(1),
        other ->
            does.replace("%s", second.check())
                + " for "
                + second.subject()
                + " (the first comes from "
                + other
                + "); let only one rule open each route and give its reading, or give this one a check of its own");
  }

  /** The facts of a type that belong to a finding's source and check. */
  private <T> List<T> factsOfFinding(
      org.rfcheck.fact.Finding finding, Class<T> type, Function<T, Route> routeOf) {
    return trace.facts(type).stream()
        .filter(
            fact ->
                routeOf.apply(fact).source().name().equals(finding.subject())
                    && routeOf.apply(fact).check().equals(finding.check()))
        .toList();
  }

  /**
   * With one route and one reading, a row has come after its limit was found, or a rule reports
   * twice.
   */
  private BrokenRulesException lateRowOrRepeat(
      org.rfcheck.fact.Finding first, org.rfcheck.fact.Finding second) {
    Set<Object> known = trace.ancestry(List.of(first));
    Set<Object> grounds = trace.ancestry(List.of(second));
    String what = "a second " + second.check() + " finding for " + second.subject();
    return trace.facts(Row.class).stream()
        .filter(
            row ->
                grounds.contains(row) && !known.contains(row) && trace.ref(row) > trace.ref(first))
        .findFirst()
        .map(
            row ->
                pack.broken(
                    pack.rule(ruleThatAdded(row).rule()),
                    "adds its row after the limit was found, which leads to "
                        + what
                        + "; give it no @stage, or one before `limits`"))
        .orElseGet(
            () ->
                blame(
                    first,
                    second,
                    other ->
                        "gives "
                            + what
                            + " (the first comes from "
                            + other
                            + "); give this one a check of its own"));
  }

  /** Blames the pack's own rule over an included one, and otherwise the one that fired later. */
  private BrokenRulesException blame(Fact earlier, Fact later, UnaryOperator<String> message) {
    Citation first = ruleThatAdded(earlier);
    Citation second = ruleThatAdded(later);
    boolean swap = pack.pack().owns(first.source()) && !pack.pack().owns(second.source());
    return pack.broken(
        pack.rule((swap ? first : second).rule()), message.apply((swap ? second : first).source()));
  }

  private Citation ruleThatAdded(Fact fact) {
    Trace.Step origin = trace.origin(fact);
    return origin == null ? Assessor.PROGRAM : origin.citation();
  }
}
