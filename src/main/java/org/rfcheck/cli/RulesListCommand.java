package org.rfcheck.cli;

import java.io.IOException;
import org.rfcheck.cli.terminal.Exit;
import org.rfcheck.cli.terminal.Job;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.engine.Packs;
import org.rfcheck.view.RuleCatalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code rfcheck rules list}. */
@Command(
    name = "list",
    description = "List the rules: clause, name, evidence, file and line.",
    sortOptions = false)
final class RulesListCommand implements Job {
  @Mixin CatalogueOptions options = new CatalogueOptions();

  @Override
  public Exit run(Terminal terminal) throws IOException {
    Packs packs = options.packs(terminal);
    RuleCatalogue catalogue =
        new RuleCatalogue(options.chosen(packs).stream().map(id -> packs.get(id).pack()).toList());
    terminal.print(options.json() ? catalogue.json() : catalogue.text(terminal.colour()));
    return Exit.OK;
  }
}
