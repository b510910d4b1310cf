package org.rfcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rfcheck.cli.terminal.Exit;
import org.rfcheck.cli.terminal.Job;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.output.Output;
import org.rfcheck.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rfcheck import}. */
@Command(
    name = "import",
    description = "Turn a lab's table into a device file.",
    sortOptions = false)
final class ImportCommand implements Job {
  @Parameters(paramLabel = "TABLE", description = "A CSV, TSV or XLSX file.")
  Path table;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the YAML to this file instead of stdout.")
  @Nullable Path output;

  @Mixin TableOptions tables = new TableOptions();

  @Override
  public Exit run(Terminal terminal) throws IOException {
    Output.refuseToReplace(List.of(table), output);
    if (output != null && !DeviceFiles.isReadAsYaml(output)) {
      throw new BadInputException(
          output.toString(), 0, "would hold YAML; give it a name that ends in .yaml");
    }
    DeviceEntry entry = terminal.read(DeviceFiles.table(table, tables.settings()));
    terminal.output(output).writeWhole(Objects.requireNonNull(entry.yaml()));
    return Exit.OK;
  }
}
