package org.rfcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.cli.terminal.Exit;
import org.rfcheck.cli.terminal.FileWatch;
import org.rfcheck.cli.terminal.Job;
import org.rfcheck.cli.terminal.Progress;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.engine.Packs;
import org.rfcheck.output.Output;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.regression.Coverage;
import org.rfcheck.regression.FixtureResult;
import org.rfcheck.regression.Fixtures;
import org.rfcheck.regression.Mutant;
import org.rfcheck.regression.Mutation;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Problem;
import org.rfcheck.text.Words;
import org.rfcheck.view.JunitReport;
import org.rfcheck.view.TestReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rfcheck test}. */
@Command(
    name = "test",
    description = "Run the fixtures: devices with the results that they should give.",
    sortOptions = false)
final class TestCommand implements Job {
  @Parameters(
      paramLabel = "FILE|DIR",
      description = "Fixture files, or folders of them. Default: the fixtures folder.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--pack",
      paramLabel = "ID",
      split = ",",
      description = "Test only this pack. Repeat it for several.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--coverage",
      description = "List the rules that no fixture fires, and fail if there are any.")
  boolean coverage;

  @Option(
      names = "--mutate",
      description =
          "Raise each figure by a tenth, one at a time, and fail if the fixtures miss it.")
  boolean mutate;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also write the results as JUnit XML.")
  @Nullable Path junit;

  @Option(names = "--watch", description = "Run again whenever a rule or fixture is saved.")
  boolean watch;

  @Mixin RulesOption rules = new RulesOption();

  @Override
  public Exit run(Terminal terminal) throws IOException, InterruptedException {
    Output.refuseToReplaceInput(inputs, junit);
    RulesFolder folder = rules.folder(terminal);
    List<Path> paths = inputs.isEmpty() ? List.of(rules.defaultFixtures(terminal, folder)) : inputs;
    if (watch) {
      return FileWatch.forever(
          Stream.concat(folder.location().stream(), paths.stream()).toList(),
          again -> runOnce(rules.folder(again), paths, again),
          terminal);
    }
    return runOnce(folder, paths, terminal);
  }

  /**
   * The XML is written whatever happens, so that a CI system never shows an earlier run's results.
   */
  private Exit runOnce(RulesFolder folder, List<Path> paths, Terminal terminal) throws IOException {
    JunitReport report = new JunitReport();
    Exit exit;
    try {
      exit = Job.withWatchdog(() -> test(new Packs(folder), paths, report, terminal));
    } catch (BrokenRulesException e) {
      e.problems().forEach(problem -> report.add(problem.problem()));
      exit = terminal.tell(e);
    } catch (BadInputException e) {
      e.problems().forEach(report::add);
      exit = terminal.tell(e);
    }
    if (junit != null) {
      terminal.output(junit).writeWhole(report.xml());
    }
    return exit;
  }

  private Exit test(Packs packs, List<Path> paths, JunitReport report, Terminal terminal)
      throws IOException {
    List<String> named = packs.expand(only);
    List<String> tested = named.isEmpty() ? packs.folder().packIds() : named;
    if (!named.isEmpty() || inputs.isEmpty()) {
      tested.forEach(packs::get);
    }
    // A mutant in a shared file may be caught by the fixtures of any pack that includes it.
    Fixtures fixtures =
        Fixtures.read(paths, packs.folder().packIds()).forPacks(mutate ? List.of() : named);
    List<FixtureResult> results =
        fixtures.all().stream().map(fixture -> FixtureResult.run(fixture, packs)).toList();
    Exit exit = tellWhatDidNotRun(fixtures, paths, report, terminal);
    results.forEach(report::add);
    terminal.print(TestReport.of(results, terminal.colour()));
    exit = exit.and(Exit.failedUnless(results.stream().allMatch(FixtureResult::passed)));
    boolean passed = exit == Exit.OK;
    if (coverage) {
      Coverage fired = Coverage.of(packs.folder(), tested, results);
      report.add(fired);
      terminal.print(TestReport.of(fired, terminal.colour()));
      exit = exit.and(Exit.failedUnless(fired.unfired().isEmpty()));
    }
    if (mutate && !passed) {
      terminal.tell("rfcheck: --mutate needs fixtures that pass to start from");
    }
    return mutate && passed
        ? exit.and(mutate(new Mutation(packs, results), tested, terminal))
        : exit;
  }

  private static Exit tellWhatDidNotRun(
      Fixtures fixtures, List<Path> paths, JunitReport report, Terminal terminal) {
    fixtures
        .withoutExpect()
        .forEach(
            entry ->
                terminal.tell(
                    entry.file() + ":" + entry.line() + ": skipped, as it has no `expect`"));
    fixtures.problems().forEach(report::add);
    if (!fixtures.problems().isEmpty()) {
      return terminal.tell(new BadInputException(fixtures.problems()));
    }
    if (fixtures.all().isEmpty()) {
      Problem none =
          new Problem(
              Words.list(paths.stream().map(Path::toString).toList()),
              0,
              "no fixtures found; a fixture is a device file with `expect` for the pack");
      report.add(none);
      terminal.tell(none.toString());
    }
    return Exit.failedUnless(!fixtures.all().isEmpty());
  }

  private static Exit mutate(Mutation mutation, List<String> packs, Terminal terminal)
      throws IOException {
    List<Mutant> mutants = mutation.mutants(packs);
    List<Mutation.Trial> trials = new ArrayList<>();
    try (Progress progress = new Progress(terminal, "figures tried", true)) {
      progress.setTotal(mutants.size());
      for (Mutant mutant : mutants) {
        trials.add(mutation.test(mutant));
        progress.show(trials.size());
      }
    }
    terminal.print(TestReport.ofTrials(trials, terminal.colour()));
    return Exit.failedUnless(
        trials.stream().noneMatch(trial -> trial.fate() == Mutation.Fate.MISSED));
  }
}
