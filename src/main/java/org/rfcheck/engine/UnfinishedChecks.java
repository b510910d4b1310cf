package org.rfcheck.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rfcheck.fact.Comparison;
import org.rfcheck.fact.Fact;
import org.rfcheck.fact.Finding;
import org.rfcheck.fact.Measurement;
import org.rfcheck.fact.Reading;
import org.rfcheck.fact.Route;
import org.rfcheck.fact.Row;
import org.rfcheck.fact.Share;
import org.rfcheck.fact.Source;
import org.rfcheck.fact.Term;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Outcome;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;

/**
 * Finds checks that the rules began and did not finish. With a rule missing, a limit that would
 * have been exceeded is never looked at, and another route could pass the source.
 */
final class UnfinishedChecks {
  private record Check(String source, String check) {}

  private final Map<Check, Message> open = new LinkedHashMap<>();
  private final Set<Check> settled = new HashSet<>();

  private UnfinishedChecks() {}

  /** By source name, a message on the first check that was left unfinished. */
  static Map<String, Message> of(List<Fact> facts) {
    UnfinishedChecks finder = new UnfinishedChecks();
    facts.forEach(finder::note);
    finder.noteFurtherTables(facts);
    Map<String, Message> unfinished = new HashMap<>();
    finder.open.forEach(
        (check, what) -> {
          if (!finder.settled.contains(check)) {
            unfinished.putIfAbsent(check.source(), what);
          }
        });
    return unfinished;
  }

  private void note(Fact fact) {
    if (fact instanceof Measurement measured) {
      open.put(
          measurement(measured.source(), measured.quantity()),
          Message.of("no rule of this pack holds its measured ")
              .and(Kind.CHECK, measured.quantity())
              .and(" against a limit."));
    } else if (fact instanceof Route route) {
      note(route);
    } else if (fact instanceof Finding finding && finding.outcome() != Outcome.CAUTION) {
      settled.add(new Check(finding.subject(), finding.check()));
    } else if (fact instanceof Comparison comparison
        && !comparison.exemption()
        && comparison.ownClass()) {
      note(comparison);
    } else if (fact instanceof Share share
        && share.check().equals(Checks.POWER_DENSITY + "-level")) {
      settled.add(measurement(share.source(), Checks.POWER_DENSITY));
    } else if (fact instanceof Term term && term.sum().equals(Share.LIMITS) && term.ownClass()) {
      settled.add(new Check(term.source().name(), Share.LIMITS));
    }
  }

  /** A further table only adds limits, so skipping it would otherwise go unnoticed. */
  private void noteFurtherTables(List<Fact> facts) {
    Map<Source, List<Row>> rows = new HashMap<>();
    for (Fact fact : facts) {
      if (fact instanceof Row row && row.further() && row.ownClass()) {
        rows.computeIfAbsent(row.source(), source -> new ArrayList<>()).add(row);
        noteColumns(row, facts);
      } else if (fact instanceof Term term && term.further()) {
        settled.add(new Check(term.source().name(), "term of " + term.sum()));
      }
    }
    for (Fact fact : rows.isEmpty() ? List.<Fact>of() : facts) {
      if (fact instanceof Reading reading
          && reading.route().open()
          && !reading.route().exemption()) {
        rows.getOrDefault(reading.source(), List.of()).stream()
            .filter(row -> row.takes(reading))
            .map(row -> row.table())
            .forEach(
                table ->
                    open.put(
                        new Check(reading.source().name(), "term of " + table),
                        Message.of("no rule of this pack holds it against the table \"")
                            .and(Kind.CHECK, table)
                            .and("\".")));
      }
    }
  }

  private void noteColumns(Row row, List<Fact> facts) {
    if (!row.forWaves()
        && facts.stream()
            .noneMatch(
                fact ->
                    fact instanceof Route route
                        && !route.exemption()
                        && row.hasColumn(route.check()))) {
      open.put(
          new Check(row.source().name(), "column of " + row.table()),
          Message.of("a row of the table \"")
              .and(Kind.CHECK, row.table())
              .and(
                  "\" has no limit that an evaluation could be held against. Give it one for POWER_DENSITY, E_FIELD, H_FIELD or SAR."));
    }
  }

  private void note(Route route) {
    if (!route.open()) {
      settled.add(measurement(route.source(), route.check()));
    } else if (!route.exemption() || route.statesLimit()) {
      open.put(
          new Check(route.source().name(), route.check()),
          Message.of("no rule of this pack finishes its ")
              .and(Kind.CHECK, route.check())
              .and(
                  " route. Give it a value with .holds(...) or insert(reading($route, ...)) and a limit with insert(row(...).limit(...)), or close it with .needs(...)."));
    }
  }

  private void note(Comparison comparison) {
    Source source = comparison.source();
    if (comparison.trusted()) {
      open.put(
          new Check(source.name(), Share.LIMITS),
          Message.of("no rule of this pack gives its evaluation a term in the sum."));
    }
    if (comparison.reading().measured()) {
      // A density is the plane wave of the fields, so each may stand for the other.
      boolean density =
          comparison.check().equals(Checks.POWER_DENSITY)
              || (!source.fieldMeasured() && !comparison.check().equals(Checks.SAR));
      List<String> checks =
          density
              ? List.of(Checks.E_FIELD, Checks.H_FIELD, Checks.POWER_DENSITY)
              : List.of(comparison.check());
      checks.forEach(check -> settled.add(measurement(source, check)));
    }
  }

  private static Check measurement(Source source, String check) {
    return new Check(source.name(), "measured " + check);
  }
}
