package org.rfcheck.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.RfCheck;
import org.rfcheck.cli.terminal.Exit;
import org.rfcheck.cli.terminal.Job;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.input.SavedRecord;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Words;
import org.rfcheck.view.explain.ExplainReport;
import org.rfcheck.view.explain.Explanation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rfcheck explain}. */
@Command(
    name = "explain",
    description = "Show why, from the verdict down to the input as typed.",
    sortOptions = false)
final class ExplainCommand implements Job {
  @Parameters(
      paramLabel = "FILE",
      description = "A device file, a table, a report or a saved record.")
  Path file;

  @Option(
      names = "--pack",
      paramLabel = "ID",
      split = ",",
      description = "A pack, or `all`. Default: fcc, or all that the record has.")
  List<String> packs = new ArrayList<>();

  @Option(
      names = "--subject",
      paramLabel = "ID",
      description = "Only this transmitter, radio or group.")
  @Nullable String subject;

  @Option(names = "--source", description = "Also print the DRL of each rule that is named.")
  boolean source;

  @Option(names = "--all", description = "Leave no step out.")
  boolean everyStep;

  @Mixin TableOptions tables = new TableOptions();

  @Mixin RulesOption rules = new RulesOption();

  @Override
  public Exit run(Terminal terminal) throws IOException {
    if (SavedRecord.isIn(file)) {
      return terminal.each(
          SavedRecord.read(file).stream(),
          saved -> explain(saved.checked(), packs.contains("all") ? List.of() : packs, terminal));
    }
    RfCheck checker = rules.load(terminal, packs);
    try (Stream<PendingDevice> devices = tables.open(List.of(file), checker.laws())) {
      return terminal.each(
          devices,
          device -> {
            DeviceEntry entry = terminal.read(device);
            return explain(
                SavedRecord.of(device.file(), checker.suiting(entry).check(entry.device())),
                List.of(),
                terminal);
          });
    }
  }

  private Exit explain(SavedRecord record, List<String> only, Terminal terminal)
      throws IOException {
    List<String> recorded =
        record.assessments().stream()
            .map(assessment -> assessment.at("/pack/id").asText())
            .toList();
    if (!recorded.containsAll(only)) {
      throw new BadInputException(
          record.file(),
          0,
          "the record has only "
              + Words.list(recorded)
              + "; leave out --pack, or name one of those");
    }
    Exit exit = Exit.OK;
    for (JsonNode assessment : record.assessments()) {
      if (only.isEmpty() || only.contains(assessment.at("/pack/id").asText())) {
        Explanation explanation = new Explanation(record, assessment, subject, everyStep);
        terminal.print(
            ExplainReport.of(
                explanation,
                source ? rulesOf(assessment, terminal) : List.of(),
                terminal.colour()));
        exit = exit.and(Exit.of(explanation.verdict()));
      }
    }
    return exit;
  }

  /** The local rules are shown for a record only if their hash is the one in the record. */
  private List<RuleText> rulesOf(JsonNode assessment, Terminal terminal) {
    RulesFolder folder = rules.folder(terminal);
    String id = assessment.at("/pack/id").asText();
    Optional<Pack> pack =
        Optional.of(id)
            .filter(folder.packIds()::contains)
            .map(folder::pack)
            .filter(local -> local.info().sha256().equals(assessment.at("/pack/sha256").asText()));
    if (pack.isEmpty()) {
      terminal.tell(
          "rfcheck: the DRL is left out, as the record's pack "
              + id
              + " is not among these rules; name the folder that it was made with in --rules");
    }
    return pack.map(Pack::rules).orElse(List.of());
  }
}
