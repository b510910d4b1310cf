package org.rfcheck.web.work;

import static org.rfcheck.result.RecordTree.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.RfCheck;
import org.rfcheck.audit.Audit;
import org.rfcheck.engine.Packs;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.reader.LabReport;
import org.rfcheck.reader.Laws;
import org.rfcheck.reader.Report;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.row.TableSettings;
import org.rfcheck.result.RecordTree;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Message.Kind;
import org.rfcheck.text.Problem;
import org.rfcheck.text.Words;
import org.rfcheck.view.WorkbenchWords;
import org.rfcheck.view.review.Review;

/**
 * Reads a file that was sent: for another program, for the review, or as a table that was pasted.
 */
final class FileJobs {
  /** Each record holds its whole trace, and all of them are in memory at once. */
  private static final int MOST_DEVICES = 200;

  private final Packs packs;
  private final JsonFields job;
  private final Path file;
  private final String name;
  private final List<String> namedPacks;

  FileJobs(Packs packs, JsonFields job) {
    this.packs = packs;
    this.job = job;
    this.file = Path.of(job.text("file"));
    this.name = job.text("name");
    this.namedPacks = job.texts("packs");
  }

  Reply record() {
    return withSendersName(
        () -> {
          RfCheck checker = RfCheck.of(packs, namedPacks);
          return oneOrList(
              entries(checker.laws()).stream()
                  .map(entry -> RecordTree.of(checker.suiting(entry).check(entry.device())))
                  .toList());
        });
  }

  Reply audit() {
    return withSendersName(
        () -> oneOrList(reports().stream().map(entry -> audit(entry).tree(name)).toList()));
  }

  /** A report with nothing to audit still has its columns and its device. */
  Reply review() {
    return withSendersName(
        () -> {
          DeviceEntry entry = reports().get(0);
          Report report = entry.report();
          Map<String, Object> shown =
              map(
                  "columns",
                  report == null ? List.of() : report.columns(),
                  "yaml",
                  report == null ? "" : report.yaml());
          try {
            Audit audit = audit(entry);
            Review review = new Review(audit, entry);
            shown.putAll(
                map(
                    "html",
                    review.html(),
                    "counts",
                    review.counts(),
                    "lead",
                    review.verdictPrefix(),
                    "verdict",
                    audit.record().verdict().toString(),
                    "differs",
                    audit.anyDiffers()));
          } catch (BadInputException e) {
            shown.put("problems", renamed(e).problems().stream().map(Reply::fields).toList());
          }
          return Reply.json(shown);
        });
  }

  /** The device, or else the problems; and with either, the options that would settle more. */
  Reply paste() {
    try {
      DeviceEntry entry =
          DeviceFiles.table(file, settings(), RfCheck.of(packs, namedPacks).laws()).read();
      return Reply.json(
          map(
              "model",
              entry.device().typed(),
              "notes",
              entry.notes().stream().map(WorkbenchWords::of).toList(),
              "options",
              entry.report() instanceof LabReport lab ? lab.settlingOptions() : List.of()));
    } catch (BadInputException e) {
      List<Problem> problems = renamed(e).problems();
      return Reply.json(
          map(
              "problems",
              problems.stream().map(Reply::fields).toList(),
              "options",
              problems.stream()
                  .flatMap(problem -> problem.wording().values(Kind.OPTION).stream())
                  .toList()));
    }
  }

  private Audit audit(DeviceEntry entry) {
    return RfCheck.audit(entry, pack(), packs);
  }

  private @Nullable String pack() {
    return namedPacks.isEmpty() ? null : namedPacks.get(0);
  }

  private List<DeviceEntry> reports() {
    Audit.requireOnePack(namedPacks, packs);
    return entries(new Laws(() -> packs, namedPacks));
  }

  private List<DeviceEntry> entries(Laws laws) {
    List<DeviceEntry> entries = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    try (Stream<PendingDevice> found =
        DeviceFiles.open(List.of(file), settings(), laws, DeviceFiles.InFolders.NOTHING)) {
      List<PendingDevice> pending = found.limit(MOST_DEVICES + 1L).toList();
      if (pending.size() > MOST_DEVICES) {
        throw new BadInputException(
            name,
            0,
            "it holds more than the limit of "
                + MOST_DEVICES
                + " devices for one request; send fewer, or use the command");
      }
      for (PendingDevice device : pending) {
        try {
          entries.add(device.read());
        } catch (BadInputException e) {
          problems.addAll(e.problems());
        }
      }
    }
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
    return entries;
  }

  private TableSettings settings() {
    Map<String, String> options = job.textMap("options");
    Map<Key, String> given = new EnumMap<>(Key.class);
    for (Key key : List.of(Key.DISTANCE, Key.FREQUENCY, Key.GAIN, Key.BODY_PART, Key.EXPOSURE)) {
      if (!options.getOrDefault(key.word(), "").isBlank()) {
        given.put(key, options.get(key.word()));
      }
    }
    String sheet = options.getOrDefault("sheet", "");
    return new TableSettings(
        sheet.isBlank() ? null : sheet,
        job.texts("columns"),
        given,
        Stream.of(TableSettings.Sending.values())
            .filter(way -> Words.of(way).equals(options.get("sending")))
            .findFirst()
            .orElse(TableSettings.Sending.NOT_SAID));
  }

  private static Reply oneOrList(List<Map<String, Object>> records) {
    return Reply.json(records.size() == 1 ? records.get(0) : records);
  }

  /** Runs a job. Its errors give the file's name as sent, and not its temporary path. */
  private Reply withSendersName(Supplier<Reply> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw renamed(e);
    }
  }

  private BadInputException renamed(BadInputException bad) {
    return new BadInputException(
        bad.problems().stream()
            .map(
                problem ->
                    problem.file().equals(file.toString())
                        ? new Problem(name, problem.line(), problem.wording(), problem.missingKey())
                        : problem)
            .toList());
  }
}
