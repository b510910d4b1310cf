package org.rfcheck.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rfcheck.RfCheck;
import org.rfcheck.engine.RulesFolder;
import picocli.CommandLine.Option;

/**
 * Which rules a command uses. They are code, so they never come from the working directory unasked.
 */
final class RulesOption {
  @Option(
      names = "--rules",
      paramLabel = "DIR",
      description =
          "The rules folder. Default: RFCHECK_RULES, or else the packs that came with rfcheck.")
  @Nullable Path given;

  /** The folder that the user named. */
  Optional<Path> named(Terminal terminal) {
    return Optional.ofNullable(given).or(() -> terminal.variable("RFCHECK_RULES").map(Path::of));
  }

  /** A folder of the checkout or installation whose launcher started this run. */
  static Optional<Path> atHome(String name) {
    return Optional.ofNullable(System.getProperty("rfcheck.home")).map(home -> Path.of(home, name));
  }

  RulesFolder folder(Terminal terminal) {
    return location(terminal).map(RulesFolder::at).orElseGet(RulesFolder::builtIn);
  }

  RfCheck load(Terminal terminal, List<String> packs) {
    String[] ids = packs.toArray(String[]::new);
    return location(terminal)
        .map(rules -> RfCheck.load(rules, ids))
        .orElseGet(() -> RfCheck.load(ids));
  }

  private Optional<Path> location(Terminal terminal) {
    return named(terminal).or(() -> atHome("rules"));
  }
}
