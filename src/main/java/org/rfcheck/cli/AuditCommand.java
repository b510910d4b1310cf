package org.rfcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.rfcheck.audit.Audit;
import org.rfcheck.cli.terminal.Exit;
import org.rfcheck.cli.terminal.Job;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.engine.Packs;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.report.AuditReport;
import org.rfcheck.report.Json;
import org.rfcheck.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rfcheck audit}. */
@Command(
    name = "audit",
    description = "Hold the figures of a filed exhibit against computed ones.",
    sortOptions = false)
final class AuditCommand implements Job {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A device file with `claims`, or a table with its printed results.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--pack",
      paramLabel = "ID",
      description = "The pack that the exhibit was made under. Default: fcc.")
  String pack = Packs.DEFAULT;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
  TextOrJson format = TextOrJson.TEXT;

  @Mixin TableOptions tables = new TableOptions();

  @Mixin RulesOption rules = new RulesOption();

  @Override
  public Exit run(Terminal terminal) throws IOException {
    Packs packs = new Packs(rules.folder(terminal));
    if (!packs.expand(List.of(pack)).equals(List.of(pack))) {
      throw new BadInputException(
          "rfcheck",
          0,
          "an exhibit is audited under one pack; name the one that it was made under");
    }
    packs.get(pack);
    List<Object> records = new ArrayList<>();
    AtomicInteger devices = new AtomicInteger();
    Exit exit;
    try (Stream<PendingDevice> pending = tables.open(inputs)) {
      exit =
          terminal.each(
              pending,
              device -> {
                String gap = devices.getAndIncrement() == 0 ? "" : "\n";
                Audit audit = Audit.of(terminal.read(device), pack, packs);
                if (format == TextOrJson.JSON) {
                  records.add(audit.tree());
                } else {
                  terminal.print(gap + AuditReport.of(audit, device.file(), terminal.colour()));
                }
                return audit.anyDiffers() ? Exit.FAILED : Exit.of(audit.record().verdict());
              });
    }
    if (!records.isEmpty()) {
      terminal.print(Json.pretty(devices.get() == 1 ? records.get(0) : records) + "\n");
    }
    return exit;
  }
}
