package org.rfcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.cli.terminal.Exit;
import org.rfcheck.cli.terminal.Job;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.engine.Packs;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.output.Output;
import org.rfcheck.reader.Laws;
import org.rfcheck.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rfcheck import}. */
@Command(
    name = "import",
    description = "Turn a lab's table or report into a device file.",
    sortOptions = false)
final class ImportCommand implements Job {
  @Parameters(paramLabel = "FILE", description = "A PDF, DOCX, XLSX, XLS, CSV, TSV or text file.")
  Path table;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the YAML to this file instead of stdout.")
  @Nullable Path output;

  @Option(
      names = "--pack",
      paramLabel = "ID",
      description =
          "The pack that tells what its results are. Default: the law that a report cites, or fcc.")
  @Nullable String pack;

  @Mixin TableOptions tables = new TableOptions();
  @Mixin RulesOption rules = new RulesOption();

  @Override
  public Exit run(Terminal terminal) throws IOException {
    Output.refuseToReplaceInput(List.of(table), output);
    if (output != null && !DeviceFiles.isReadAsYaml(output)) {
      throw new BadInputException(
          output.toString(), 0, "would hold YAML; give it a name that ends in .yaml");
    }
    Packs packs = new Packs(rules.folder(terminal));
    DeviceEntry entry =
        terminal.read(
            DeviceFiles.table(
                table, tables.settings(), new Laws(() -> packs, Stream.ofNullable(pack).toList())));
    terminal.output(output).writeWhole(Objects.requireNonNull(entry.report()).yaml());
    return Exit.OK;
  }
}
