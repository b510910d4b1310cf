package org.rfcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.RfCheck;
import org.rfcheck.input.PendingDevice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rfcheck check}. */
@Command(name = "check", description = "Check devices against the rules.", sortOptions = false)
final class CheckCommand implements Job {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE|DIR",
      description = "Device files, tables, or folders of them.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--pack",
      paramLabel = "ID",
      split = ",",
      description = "A pack to check against, or `all`. Repeat it for several. Default: fcc.")
  List<String> packs = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "One of ${COMPLETION-CANDIDATES}. Default: text, or what -o's extension implies.")
  @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file instead of stdout.")
  @Nullable Path output;

  @Option(
      names = "--all",
      description = "In text, show every route that was tried and every margin.")
  boolean everyRoute;

  @Mixin TableOptions tables = new TableOptions();

  @Mixin RulesOption rules = new RulesOption();

  @Override
  public Exit run(Terminal terminal) throws IOException {
    Format chosen = Format.choose(format, output);
    Output.refuseToReplace(inputs, output);
    RfCheck checker = rules.load(terminal, packs);
    try (Stream<PendingDevice> devices = tables.open(inputs);
        Output out = Output.open(terminal, output)) {
      Iterator<PendingDevice> pending = devices.iterator();
      PendingDevice first = pending.next();
      boolean several = pending.hasNext() || Files.isDirectory(inputs.get(0));
      Batch batch = new Batch(checker, listing(chosen, several, terminal), terminal, out);
      batch.add(first);
      while (pending.hasNext()) {
        batch.add(pending.next());
      }
      return batch.finish();
    }
  }

  private Listing listing(Format chosen, boolean several, Terminal terminal) {
    return switch (chosen) {
      case TEXT -> new Listing.Text(terminal.colour() && output == null, everyRoute);
      case JSON -> several ? new Listing.JsonList() : new Listing.JsonRecord();
      case JSONL -> new Listing.JsonLines();
    };
  }
}
