package org.rfcheck.cli;

import java.util.ArrayList;
import java.util.List;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.engine.Packs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code rules list} and {@code rules lint} share. */
final class CatalogueOptions {
  @Option(
      names = "--pack",
      paramLabel = "ID",
      split = ",",
      description =
          "Only this pack, with what it includes. Repeat it for several. Default: every pack.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}. Default: text.")
  TextOrJson form = TextOrJson.TEXT;

  @Mixin RulesOption rules = new RulesOption();

  Packs packs(Terminal terminal) {
    return new Packs(RulesCommand.requirePacks(rules.folder(terminal)));
  }

  List<String> chosen(Packs packs) {
    return only.isEmpty() ? packs.folder().packIds() : packs.expand(only);
  }

  boolean json() {
    return form == TextOrJson.JSON;
  }
}
