package org.rfcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rfcheck.engine.Packs;
import org.rfcheck.regression.FixtureResult;
import org.rfcheck.regression.Fixtures;
import org.rfcheck.report.TestReport;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Words;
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

  @Mixin RulesOption rules = new RulesOption();

  @Override
  public Exit run(Terminal terminal) throws IOException {
    Packs packs = new Packs(rules.folder(terminal));
    List<Path> paths =
        inputs.isEmpty() ? List.of(rules.defaultFixtures(terminal, packs.folder())) : inputs;
    List<String> chosen = packs.expand(only);
    chosen.forEach(packs::get);
    Fixtures fixtures = Fixtures.read(paths, packs.folder().packIds()).forPacks(chosen);
    List<FixtureResult> results =
        fixtures.all().stream().map(fixture -> FixtureResult.run(fixture, packs)).toList();
    Exit exit =
        fixtures.problems().isEmpty()
            ? Exit.OK
            : terminal.tell(new BadInputException(fixtures.problems()));
    fixtures
        .withoutExpect()
        .forEach(
            entry ->
                terminal.tell(
                    entry.file() + ":" + entry.line() + ": skipped, as it has no `expect`"));
    if (results.isEmpty()) {
      terminal.tell(
          "rfcheck: no fixtures found in "
              + Words.list(paths.stream().map(Path::toString).toList())
              + "; a fixture is a device file with `expect`");
    }
    terminal.print(TestReport.of(results, terminal.colour()));
    return exit.and(
        Exit.failedUnless(!results.isEmpty() && results.stream().allMatch(FixtureResult::passed)));
  }
}
