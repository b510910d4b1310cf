package org.rfcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.rfcheck.cli.terminal.Exit;
import org.rfcheck.cli.terminal.Job;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.engine.Packs;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.pack.BuiltIn;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.regression.diff.Move;
import org.rfcheck.regression.diff.RulesDiff;
import org.rfcheck.text.BadInputException;
import org.rfcheck.view.DiffReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rfcheck rules diff}. */
@Command(
    name = "diff",
    description = "Show what an edit changes: the rules, then the devices whose results move.",
    sortOptions = false)
final class RulesDiffCommand implements Job {
  @Parameters(index = "0", paramLabel = "OLD", description = "The rules folder before the edit.")
  Path before = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "The rules folder after it.")
  Path after = Path.of("");

  @Parameters(
      index = "2..*",
      paramLabel = "FILE|DIR",
      description = "Device files, or folders of them. Default: the fixtures.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--pack",
      paramLabel = "ID",
      split = ",",
      description = "Compare only this pack. Repeat it for several. Default: every pack.")
  List<String> only = new ArrayList<>();

  @Override
  public Exit run(Terminal terminal) throws IOException {
    RulesFolder old = RulesCommand.requirePacks(RulesFolder.at(before));
    RulesFolder now = RulesCommand.requirePacks(RulesFolder.at(after));
    RulesDiff diff = new RulesDiff(new Packs(old), new Packs(now), only);
    List<Path> paths = inputs.isEmpty() ? List.of(fixtures(terminal, now)) : inputs;
    terminal.print(DiffReport.rules(diff.changes(), terminal.colour()));
    Exit exit = Exit.OK;
    List<Move> moves = new ArrayList<>();
    int checked = 0;
    try (Stream<PendingDevice> devices = DeviceFiles.open(paths)) {
      Iterator<PendingDevice> pending = devices.iterator();
      while (pending.hasNext()) {
        try {
          moves.addAll(diff.moves(pending.next().read()));
          checked++;
        } catch (BadInputException e) {
          exit = terminal.tell(e);
        }
      }
    }
    terminal.print(DiffReport.devices(diff, checked, moves, terminal.colour()));
    return exit.and(Exit.failedUnless(diff.changes().isEmpty() && moves.isEmpty()));
  }

  private static Path fixtures(Terminal terminal, RulesFolder rules) {
    Path fixtures = RulesOption.fixturesFor(rules.location());
    boolean builtIn = fixtures.equals(BuiltIn.folder("fixtures"));
    terminal.tell(
        "No devices were named, so these are "
            + (builtIn ? "the built-in fixtures" : "the fixtures in " + fixtures)
            + ".");
    return fixtures;
  }
}
