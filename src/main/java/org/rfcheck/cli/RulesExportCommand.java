package org.rfcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.rfcheck.cli.terminal.Exit;
import org.rfcheck.cli.terminal.Job;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.output.FolderExport;
import org.rfcheck.pack.BuiltIn;
import org.rfcheck.view.TerminalPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code rfcheck rules export}. */
@Command(
    name = "export",
    description = "Copy the built-in packs and fixtures out for editing. Never overwrites.")
final class RulesExportCommand implements Job {
  @Parameters(paramLabel = "DIR", description = "Gets the folders rules and fixtures.")
  Path folder = Path.of("");

  @Override
  public Exit run(Terminal terminal) throws IOException {
    FolderExport.copyInto(folder, List.of(BuiltIn.folder("rules"), BuiltIn.folder("fixtures")));
    String typed =
        folder.toString().matches("[\\w./\\\\:-]+") ? folder.toString() : "\"" + folder + "\"";
    TerminalPage page =
        new TerminalPage(terminal.colour())
            .line(
                "Wrote the packs to "
                    + folder.resolve("rules")
                    + " and their fixtures to "
                    + folder.resolve("fixtures")
                    + ".")
            .line("Edit a .drl file, then run:")
            .line("  rfcheck rules lint --rules " + typed)
            .line("  rfcheck test --rules " + typed)
            .line("  rfcheck check DEVICE.yaml --rules " + typed)
            .line("To see what an edit changes, export a second copy, OLD, and run:")
            .line("  rfcheck rules diff OLD " + typed);
    terminal.print(page.toString());
    return Exit.OK;
  }
}
