package org.rfcheck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.RfCheck;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.pack.BuiltIn;
import org.rfcheck.pack.RulesFolder;
import picocli.CommandLine.Option;

/**
 * Which rules a command uses. Rules are code, so they are loaded from the working directory only if
 * the user names it.
 */
final class RulesOption {
  private static final String FIXTURES = "fixtures";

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
  static Optional<Path> inInstallation(String name) {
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

  Path defaultFixtures(Terminal terminal, RulesFolder folder) {
    return fixturesFor(named(terminal).flatMap(named -> folder.location()));
  }

  /**
   * The fixtures beside the rules that were named, else those in the working directory, else those
   * that came with rfcheck.
   */
  static Path fixturesFor(Optional<Path> namedRules) {
    Optional<Path> besideRules =
        namedRules.map(location -> location.resolve("..").resolve(FIXTURES).normalize());
    return Stream.of(besideRules, Optional.of(Path.of(FIXTURES)), inInstallation(FIXTURES))
        .flatMap(Optional::stream)
        .filter(Files::isDirectory)
        .findFirst()
        .orElseGet(() -> BuiltIn.folder(FIXTURES));
  }

  private Optional<Path> location(Terminal terminal) {
    return named(terminal).or(() -> inInstallation("rules"));
  }
}
