package org.rfcheck.cli;

import java.io.IOException;
import org.rfcheck.cli.terminal.Exit;
import org.rfcheck.cli.terminal.Job;
import org.rfcheck.cli.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code rfcheck completion}. */
@Command(
    name = "completion",
    description = "Print the script that completes commands in bash and zsh.")
final class CompletionCommand implements Job {
  @Override
  public Exit run(Terminal terminal) throws IOException {
    CommandLine all = Main.commandLine(new Main(), "");
    terminal.print(AutoComplete.bash(all.getCommandName(), all).replace("\r\n", "\n"));
    return Exit.OK;
  }
}
