package org.rfcheck.cli;

import java.io.IOException;
import java.util.List;
import org.rfcheck.cli.terminal.Exit;
import org.rfcheck.cli.terminal.Job;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.engine.Packs;
import org.rfcheck.lint.Lint;
import org.rfcheck.view.LintReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code rfcheck rules lint}. */
@Command(
    name = "lint",
    description = "Find mistakes in the rules, also those that compile.",
    sortOptions = false)
final class RulesLintCommand implements Job {
  @Mixin CatalogueOptions options = new CatalogueOptions();

  @Override
  public Exit run(Terminal terminal) throws IOException {
    List<String> ids = List.of();
    Lint lint;
    try {
      Packs packs = options.packs(terminal);
      ids = options.chosen(packs);
      lint = Lint.of(packs, ids);
    } catch (BrokenRulesException e) {
      lint = new Lint(e.problems(), 0);
    }
    terminal.print(
        options.json() ? LintReport.json(lint) : LintReport.text(lint, ids, terminal.colour()));
    return lint.problems().isEmpty() ? Exit.OK : Exit.BROKEN_RULES;
  }
}
