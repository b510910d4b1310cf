package org.rfcheck.view;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rfcheck.regression.Coverage;
import org.rfcheck.regression.FixtureResult;
import org.rfcheck.regression.Mutant;
import org.rfcheck.regression.Mutation;
import org.rfcheck.text.Words;

/** A run of the fixtures: each failure, then the count. */
public final class TestReport {
  private TestReport() {}

  public static String of(List<FixtureResult> results, boolean colour) {
    TerminalPage page = new TerminalPage(colour);
    List<FixtureResult> failed = results.stream().filter(result -> !result.passed()).toList();
    for (FixtureResult result : failed) {
      page.line(Style.BAD.on("FAIL "), Style.PLAIN.on(result.fixture().name()));
      result.mismatches().stream()
          .flatMap(mismatch -> mismatch.lines().stream())
          .forEach(line -> page.line("  " + line));
      page.line();
    }
    return closing(
        page,
        failed.isEmpty() && !results.isEmpty(),
        (results.size() - failed.size()) + " passed, " + failed.size() + " failed");
  }

  public static String of(Coverage coverage, boolean colour) {
    TerminalPage page = new TerminalPage(colour);
    coverage
        .unfired()
        .forEach(
            rule ->
                page.line(
                    Style.BAD.on("NOT FIRED "),
                    Style.PLAIN.on(rule.source() + " \"" + rule.rule() + "\"")));
    int fired = coverage.rules() - coverage.unfired().size();
    return closing(
        page,
        coverage.unfired().isEmpty(),
        "Coverage: the fixtures fire " + fired + " of " + Words.count(coverage.rules(), "rule"));
  }

  public static String ofTrials(List<Mutation.Trial> trials, boolean colour) {
    TerminalPage page = new TerminalPage(colour);
    Map<Mutation.Fate, List<Mutation.Trial>> fates =
        trials.stream().collect(Collectors.groupingBy(Mutation.Trial::fate));
    List<Mutation.Trial> harmless = fates.getOrDefault(Mutation.Fate.HARMLESS, List.of());
    List<Mutation.Trial> missed = fates.getOrDefault(Mutation.Fate.MISSED, List.of());
    harmless.forEach(
        trial -> page.line(Style.FAINT.on("harmless "), Style.PLAIN.on(change(trial.mutant()))));
    missed.forEach(
        trial ->
            page.line(Style.BAD.on("MISSED   "), Style.PLAIN.on(change(trial.mutant())))
                .line("         " + trial.hint()));
    int caught = trials.size() - harmless.size() - missed.size();
    return closing(
        page,
        missed.isEmpty(),
        "Mutation: of "
            + Words.count(trials.size(), "figure")
            + " raised by a tenth, "
            + caught
            + " caught, "
            + harmless.size()
            + " harmless, "
            + missed.size()
            + " missed");
  }

  private static String change(Mutant mutant) {
    String rule = mutant.rule().rule();
    return mutant.file().path()
        + ":"
        + mutant.line()
        + ": "
        + mutant.figure()
        + " → "
        + mutant.raised()
        + (rule.isEmpty() ? "" : " in \"" + rule + "\"");
  }

  private static String closing(TerminalPage page, boolean passed, String count) {
    return page.line((passed ? Style.GOOD : Style.BAD).on(count)).toString();
  }
}
