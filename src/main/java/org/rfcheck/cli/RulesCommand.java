package org.rfcheck.cli;

import java.nio.file.Path;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.text.BadInputException;
import picocli.CommandLine.Command;

/** {@code rfcheck rules}. */
@Command(
    name = "rules",
    description = "Export, list, lint and compare the rules.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      RulesExportCommand.class,
      RulesListCommand.class,
      RulesLintCommand.class,
      RulesDiffCommand.class
    })
final class RulesCommand {
  /**
   * Refuses a folder with no packs, in which a command would find no mistake and report that all is
   * well.
   */
  static RulesFolder requirePacks(RulesFolder folder) {
    if (folder.packIds().isEmpty()) {
      throw new BadInputException(
          folder.location().map(Path::toString).orElse("rules"),
          0,
          "there are no packs here; name the folder that holds the packs, one folder each");
    }
    return folder;
  }
}
