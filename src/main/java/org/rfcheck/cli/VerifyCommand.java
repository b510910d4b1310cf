package org.rfcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rfcheck.cli.terminal.Exit;
import org.rfcheck.cli.terminal.Job;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.engine.Packs;
import org.rfcheck.input.SavedRecord;
import org.rfcheck.regression.Verification;
import org.rfcheck.view.VerifyReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code rfcheck verify}. */
@Command(
    name = "verify",
    description = "Run a saved record's device again, and compare everything.")
final class VerifyCommand implements Job {
  @Parameters(
      arity = "1..*",
      paramLabel = "RECORD",
      description = "Records, as `check --format json` or `jsonl` writes them.")
  List<Path> files = new ArrayList<>();

  @Mixin RulesOption rules = new RulesOption();

  @Override
  public Exit run(Terminal terminal) throws IOException {
    Packs packs = new Packs(rules.folder(terminal));
    return terminal.each(
        files.stream(),
        file ->
            terminal.each(
                SavedRecord.read(file).stream(),
                saved -> {
                  Verification result = Verification.of(saved.checked(), packs);
                  terminal.print(VerifyReport.of(result, terminal.colour()));
                  return Exit.failedUnless(result.holds());
                }));
  }
}
