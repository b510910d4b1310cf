package org.rfcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.RfCheck;
import org.rfcheck.audit.Audit;
import org.rfcheck.cli.terminal.Exit;
import org.rfcheck.cli.terminal.Job;
import org.rfcheck.cli.terminal.Progress;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.engine.Packs;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.output.Output;
import org.rfcheck.reader.Laws;
import org.rfcheck.result.RecordTree;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Message;
import org.rfcheck.view.AuditReport;
import org.rfcheck.view.AuditSummary;
import org.rfcheck.view.Json;
import org.rfcheck.view.review.Review;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rfcheck audit}. */
@Command(
    name = "audit",
    description = "Work out every figure of a lab's report, and find the wrong ones.",
    sortOptions = false)
final class AuditCommand implements Job {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE|DIR",
      description =
          "Reports (PDF, DOCX, workbook, CSV or text), device files with `claims`, or folders of them.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--pack",
      paramLabel = "ID",
      description =
          "The pack that the exhibit was made under. Default: the law that a report cites, or fcc.")
  @Nullable String pack;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text, json, jsonl, csv, or html for the review page. Default: text, or what -o's extension implies.")
  @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file instead of stdout.")
  @Nullable Path output;

  @Mixin TableOptions tables = new TableOptions();
  @Mixin RulesOption rules = new RulesOption();

  private int written;

  @Override
  public Exit run(Terminal terminal) throws IOException {
    Format chosen = Format.choose(format, output);
    if (chosen.isBinary()) {
      throw new BadInputException(
          "rfcheck",
          0,
          "an audit is not written as PDF or DOCX; for the review page, add -o review.html");
    }
    Output.refuseToReplaceInput(inputs, output);
    Packs packs = new Packs(rules.folder(terminal));
    List<String> named = Stream.ofNullable(pack).toList();
    Audit.requireOnePack(named, packs);
    // Load the pack while the reports are read, since reading a PDF takes as long. Most reports are
    // under the default pack.
    packs.loadAhead(Objects.requireNonNullElse(pack, Packs.DEFAULT));
    List<PendingDevice> pending;
    try (Stream<PendingDevice> found =
        DeviceFiles.open(
            inputs,
            tables.settings(),
            new Laws(() -> packs, named),
            DeviceFiles.InFolders.REPORTS)) {
      pending = found.toList();
    }
    boolean several = pending.size() > 1 || Files.isDirectory(inputs.get(0));
    if (chosen == Format.HTML && pending.size() > 1) {
      throw new BadInputException(
          pending.get(1).file(),
          0,
          "is a second report, and a review page is for one; name one file, or use --format csv");
    }
    Output.refuseToReplaceInput(
        pending.stream().map(PendingDevice::file).distinct().map(Path::of).toList(), output);
    return auditAll(pending, packs, chosen, several, terminal);
  }

  private Exit auditAll(
      List<PendingDevice> pending, Packs packs, Format chosen, boolean several, Terminal terminal)
      throws IOException {
    Exit exit = Exit.OK;
    boolean list = chosen == Format.JSON && pending.size() > 1;
    try (Output out = terminal.output(output);
        Progress progress = new Progress(terminal, "reports", several)) {
      progress.setTotal(pending.size());
      long done = 0;
      for (PendingDevice device : pending) {
        try {
          DeviceEntry entry = device.read();
          // In a summary, the notes on hundreds of reports would hide the errors. The text view
          // prints the cautions itself, so they are not repeated here.
          entry.messages().stream()
              .filter(note -> chosen == Format.TEXT ? !Audit.isCaution(note) : !several)
              .map(Message::text)
              .forEach(progress::tell);
          Audit audit = RfCheck.audit(entry, pack, packs);

          progress.clear();
          write(view(audit, entry, chosen, terminal.colour() && output == null), chosen, list, out);
          exit = exit.and(exitCode(audit));
        } catch (BadInputException e) {
          progress.clear();
          exit = exit.and(terminal.tell(e));
          writeError(device.file(), String.valueOf(e.getMessage()), chosen, several, out);
        }
        progress.show(++done);
      }
      out.write(written > 0 && list ? "\n]\n" : "");
      out.flush();
      if (written > 0) {
        out.finish();
      }
    }
    return exit;
  }

  private static Exit exitCode(Audit audit) {
    return audit.anyDiffers()
        ? Exit.FAILED
        : Exit.of(audit.record().verdict()).and(audit.isIncomplete() ? Exit.UNDETERMINED : Exit.OK);
  }

  private static String view(Audit audit, DeviceEntry entry, Format chosen, boolean colour) {
    return switch (chosen) {
      case JSON -> Json.pretty(audit.tree(entry.file()));
      case JSONL -> Json.ONE_LINE.text(audit.tree(entry.file())) + "\n";
      case CSV -> AuditSummary.row(entry.file(), audit);
      case HTML -> new Review(audit, entry).html();
      case TEXT, PDF, DOCX -> AuditReport.of(audit, entry.file(), colour);
    };
  }

  private void writeError(String file, String message, Format chosen, boolean several, Output out)
      throws IOException {
    if (several && (chosen == Format.CSV || chosen == Format.JSONL)) {
      write(
          chosen == Format.CSV
              ? AuditSummary.error(file, message)
              : Json.ONE_LINE.text(RecordTree.error(file, message)) + "\n",
          chosen,
          false,
          out);
    }
  }

  private void write(String text, Format chosen, boolean list, Output out) throws IOException {
    boolean first = written++ == 0;
    out.write(
        switch (chosen) {
          case JSON -> list ? (first ? "[\n" : ",\n") + text : text + "\n";
          case CSV -> (first ? AuditSummary.HEADER : "") + text;
          case TEXT -> (first ? "" : "\n") + text;
          default -> text;
        });
    out.flush();
  }
}
