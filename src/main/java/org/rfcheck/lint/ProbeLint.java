package org.rfcheck.lint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.engine.probe.Probe;
import org.rfcheck.engine.probe.TableProber;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.pack.drl.Token;
import org.rfcheck.quantity.Band;
import org.rfcheck.result.Citation;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Words;

/** Finds what only running a pack shows: a rule that throws, and a gap inside a table. */
final class ProbeLint {
  /**
   * The bands of radios that send together, to exercise the rules that add up shares and decide.
   */
  private static final List<Band> SIMULTANEOUS_BANDS =
      List.of(new Band(13.56, 13.56), new Band(900, 930), new Band(2400, 2500));

  private record FileLine(SourceText file, int line) {}

  private record Gap(FileLine fileLine, double fromMHz, double toMHz) {}

  private ProbeLint() {}

  static List<RuleProblem> problems(CompiledPack pack) {
    Map<List<Object>, RuleProblem> thrown = new LinkedHashMap<>();
    Map<Gap, List<TableProber.Hole>> gaps = new LinkedHashMap<>();
    for (Probe probe : Probe.all()) {
      try {
        for (TableProber.Hole hole : TableProber.holes(pack, probe)) {
          FileLine fileLine = lineOfEdge(pack.pack(), hole.above().citation(), hole.toMHz());
          gaps.computeIfAbsent(
                  new Gap(fileLine, hole.fromMHz(), hole.toMHz()), key -> new ArrayList<>())
              .add(hole);
        }
        pack.assess(probe.device(SIMULTANEOUS_BANDS));
      } catch (BrokenRulesException e) {
        e.problems()
            .forEach(
                found ->
                    thrown.putIfAbsent(
                        List.of(found.problem().file(), found.problem().line()), found));
      }
    }
    List<RuleProblem> problems = new ArrayList<>(thrown.values());
    gaps.forEach(
        (gap, holes) ->
            problems.add(gap.fileLine().file().problem(gap.fileLine().line(), gapMessage(holes))));
    return problems;
  }

  private static String gapMessage(List<TableProber.Hole> holes) {
    TableProber.Hole hole = holes.get(0);
    Citation below = hole.below().citation();
    return "there is a gap in the table: no row gives "
        + Words.list(holes.stream().map(TableProber.Hole::check).distinct().toList())
        + " at "
        + Figures.range(hole.fromMHz(), hole.toMHz())
        + " MHz, between this row and \""
        + below.rule()
        + "\" ("
        + below.source()
        + "); "
        + (hole.fromMHz() == hole.toMHz()
            ? "let one of them hold the edge, as within(...) does"
            : "make their edges meet, or add the missing row");
  }

  /**
   * The line that states a row's edge frequency: in the rule that the row cites, or else in another
   * rule of the same file.
   */
  private static FileLine lineOfEdge(Pack pack, Citation row, double edge) {
    RuleText cited =
        pack.rules().stream()
            .filter(rule -> rule.name().equals(row.rule()))
            .findFirst()
            .orElse(pack.rules().get(0));
    Stream<RuleText> beside =
        pack.rules().stream().filter(rule -> rule.file().equals(cited.file()));
    int line =
        Stream.concat(Stream.of(cited), beside)
            .flatMap(rule -> rule.tokens().subList(rule.when(), rule.then()).stream())
            .filter(
                token ->
                    token.text().matches("\\d+(\\.\\d*)?([eE][-+]?\\d+)?")
                        && Double.parseDouble(token.text()) == edge)
            .map(Token::line)
            .findFirst()
            .orElse(cited.line());
    return new FileLine(cited.file(), line);
  }
}
