package org.rfcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.RfCheck;
import org.rfcheck.batch.Batch;
import org.rfcheck.batch.BatchTally;
import org.rfcheck.batch.OrderedWorkers;
import org.rfcheck.cli.terminal.Exit;
import org.rfcheck.cli.terminal.Job;
import org.rfcheck.cli.terminal.Progress;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.document.format.StandardFonts;
import org.rfcheck.engine.Tasks;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.output.Output;
import org.rfcheck.reader.Laws;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.text.BadInputException;
import org.rfcheck.view.Listing;
import org.rfcheck.view.exhibit.Exhibit;
import org.rfcheck.view.exhibit.Letterhead;
import org.rfcheck.view.exhibit.Stationery;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rfcheck check}. */
@Command(name = "check", description = "Check devices against the rules.", sortOptions = false)
final class CheckCommand implements Job {
  private static final int MOST_JOBS = 256;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE|DIR",
      description = "Device files, tables, reports, or folders of device files and tables.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--pack",
      paramLabel = "ID",
      split = ",",
      description =
          "A pack to check against, or `all`. Repeat it for several. Default: a device's markets, the law that a report cites, or fcc.")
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
      names = "--letterhead",
      paramLabel = "FILE",
      description =
          "For an exhibit: a YAML file with the lab's name, address, logo and signatories.")
  @Nullable Path letterhead;

  @Option(
      names = "--paper",
      paramLabel = "SIZE",
      description = "For an exhibit: a4 or letter. Default: a4.")
  Stationery.@Nullable Paper paper;

  @Option(
      names = "--all",
      description = "In text, show every route that was tried and every margin.")
  boolean everyRoute;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "How many devices to check at once. Default: one for each core.")
  int jobs = Math.min(Runtime.getRuntime().availableProcessors(), MOST_JOBS);

  @Mixin TableOptions tables = new TableOptions();

  @Mixin RulesOption rules = new RulesOption();

  /**
   * The command, if its words are only {@code check} and the names of files. These need no parser,
   * and setting one up takes a tenth of such a run.
   */
  static Optional<CheckCommand> withoutOptions(String... words) {
    if (words.length < 2 || !words[0].equals("check")) {
      return Optional.empty();
    }
    CheckCommand command = new CheckCommand();
    for (int i = 1; i < words.length; i++) {
      if (words[i].startsWith("-")) {
        return Optional.empty();
      }
      try {
        command.inputs.add(Path.of(words[i]));
      } catch (InvalidPathException leftToTheParser) {
        return Optional.empty();
      }
    }
    return Optional.of(command);
  }

  @Override
  public Exit run(Terminal terminal) throws IOException {
    if (jobs < 1 || jobs > MOST_JOBS) {
      throw new BadInputException("rfcheck", 0, "--jobs takes a number from 1 to " + MOST_JOBS);
    }
    Format chosen = Format.choose(format, output);
    Output.refuseToReplaceInput(inputs, output);
    if (chosen == Format.HTML || chosen.isBinary()) {
      return writeExhibit(chosen, terminal);
    }
    if (letterhead != null || paper != null) {
      throw new BadInputException(
          "rfcheck",
          0,
          "--letterhead and --paper are for an exhibit; add -o exhibit.pdf, .docx or .html");
    }
    RfCheck checker = rules.load(terminal, packs);
    try (Stream<PendingDevice> devices = tables.open(inputs, checker.laws());
        Output out = terminal.output(output)) {
      Iterator<PendingDevice> pending = devices.iterator();
      PendingDevice first = pending.next();
      boolean several = pending.hasNext() || Files.isDirectory(inputs.get(0));
      try (Progress progress = progress(terminal, several, checker.laws())) {
        BatchTally tally =
            new Batch(checker, listing(chosen, several, terminal), progress, out)
                .run(OrderedWorkers.startingWith(first, pending), several ? jobs : 1);
        if (several && chosen == Format.TEXT && output == null) {
          terminal.print("\n" + tally + "\n");
        } else if (several) {
          terminal.tell(tally.toString());
        }
        if (chosen == Format.TEXT && packs.contains("all")) {
          tellPacksLeftOutOfAll(checker.laws(), terminal);
        }
        return Exit.of(tally);
      }
    }
  }

  /**
   * Names the packs that {@code --pack all} leaves out. A release may add packs for other laws, and
   * those do not change what {@code all} means.
   */
  private void tellPacksLeftOutOfAll(Laws laws, Terminal terminal) throws IOException {
    List<String> others =
        laws.packs().get().folder().citable().stream()
            .filter(id -> !laws.named().contains(id))
            .toList();
    String text =
        "--pack all leaves out "
            + String.join(", ", others)
            + "; add --pack "
            + String.join(",", others)
            + ".";
    if (!others.isEmpty() && output == null) {
      terminal.print("\n" + text + "\n");
    } else if (!others.isEmpty()) {
      terminal.tell(text);
    }
  }

  /**
   * On a terminal, a second thread counts the devices to give the progress bar its total. Not if an
   * input is a pipe, which can be read only once.
   */
  private Progress progress(Terminal terminal, boolean several, Laws laws) {
    Progress progress = new Progress(terminal, "devices", false);
    if (several
        && terminal.errInteractive()
        && inputs.stream()
            .allMatch(input -> Files.isRegularFile(input) || Files.isDirectory(input))) {
      Tasks.daemon(
              () -> {
                try (Stream<PendingDevice> devices = tables.open(inputs, laws)) {
                  progress.setTotal(devices.count());
                }
              })
          .start();
    }
    return progress;
  }

  private Exit writeExhibit(Format chosen, Terminal terminal) throws IOException {
    if (chosen.isBinary() && output == null && terminal.interactive()) {
      terminal.tell(
          "rfcheck: a "
              + chosen.name()
              + " cannot be shown on a terminal; add -o exhibit."
              + chosen);
      return Exit.BAD_INPUT;
    }
    Output.refuseToReplaceInput(Stream.ofNullable(letterhead).toList(), output);
    Stationery stationery =
        new Stationery(
            letterhead == null ? Letterhead.NONE : Letterhead.read(letterhead, null),
            Objects.requireNonNullElse(paper, Stationery.Paper.A4));
    RfCheck named = rules.load(terminal, packs);
    DeviceEntry entry = onlyDevice(terminal, named.laws());
    RfCheck checker = named.suiting(entry);
    try (Output out = terminal.output(output)) {
      CheckRecord record = checker.check(entry.device());
      Exhibit exhibit = checker.exhibit(record, stationery);
      if (chosen == Format.PDF) {
        StandardFonts.skipSystemScan();
        out.write(
            exhibit.pdf(
                Exhibit.fontFolders(terminal.variable("RFCHECK_FONTS").orElse(null)),
                warning -> terminal.tell("rfcheck: warning: " + warning)));
      } else if (chosen == Format.DOCX) {
        out.write(exhibit.docx());
      } else {
        out.write(exhibit.html());
      }
      out.finish();
      exhibit.advice().forEach(advice -> terminal.tell("Before you file: " + advice));
      return Exit.of(record.verdict());
    }
  }

  private DeviceEntry onlyDevice(Terminal terminal, Laws laws) {
    try (Stream<PendingDevice> devices = tables.open(inputs, laws)) {
      List<PendingDevice> found = devices.limit(2).toList();
      DeviceEntry first = terminal.read(found.get(0));
      if (found.size() > 1) {
        throw new BadInputException(
            found.get(1).file(),
            0,
            "holds a second device, and an exhibit is for one; name one file with one device");
      }
      return first;
    }
  }

  private Listing listing(Format chosen, boolean several, Terminal terminal) {
    return switch (chosen) {
      case TEXT -> new Listing.Text(terminal.colour() && output == null, everyRoute);
      case JSON -> several ? Listing.Records.list() : Listing.Records.one();
      case JSONL -> Listing.Records.lines();
      case CSV -> new Listing.Csv();
      case HTML, PDF, DOCX -> throw new IllegalArgumentException("an exhibit is no listing");
    };
  }
}
