package org.rfcheck.web.work;

import static org.rfcheck.result.RecordTree.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.audit.Audit;
import org.rfcheck.device.Device;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.engine.Packs;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.lint.Lint;
import org.rfcheck.pack.BuiltIn;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.regression.Fixture;
import org.rfcheck.regression.FixtureResult;
import org.rfcheck.regression.Fixtures;
import org.rfcheck.regression.diff.Move;
import org.rfcheck.regression.diff.RulesDiff;
import org.rfcheck.result.Assessment;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Problem;
import org.rfcheck.text.Words;
import org.rfcheck.view.ChangeText;

/** Tries drafts of rule files. Nothing is written. */
final class RuleJobs {
  private static final int MOST_LISTED = 100;

  private @Nullable Packs lastDraft;

  /**
   * What is wrong with the text, and what becomes of the open device. This is quick enough to
   * follow typing.
   */
  Reply tryDraft(Packs saved, JsonFields job) {
    Packs draft = draft(saved, job);
    String pack = job.text("pack");
    List<RuleProblem> problems = Lint.ofText(draft, List.of(pack)).problems();
    Map<String, Object> shown =
        map("problems", problems.stream().map(problem -> placed(problem, draft)).toList());
    if (job.has("model") && !draft.folder().isOnlyIncluded(pack) && !pack.equals(Audit.PACK)) {
      try {
        Device device = new Form(job.tree("model")).read().device();
        shown.put("after", verdictAndShare(draft.get(pack).assess(device)));
        shown.put("before", verdictAndShare(saved.get(pack).assess(device)));
      } catch (BrokenRulesException e) {
        if (problems.isEmpty() && !shown.containsKey("after")) {
          shown.put(
              "problems", e.problems().stream().map(problem -> placed(problem, draft)).toList());
        }
      } catch (BadInputException unfinished) {
        shown.put("device", "has mistakes");
      }
    }
    return Reply.json(shown);
  }

  /**
   * What the drafts change for the folder's devices and the fixtures, and which fixtures then fail.
   */
  Reply impact(Packs saved, JsonFields job) {
    Packs draft = draft(saved, job);
    List<String> changed =
        draft.folder().packIds().stream()
            .filter(id -> !hash(draft, id).equals(hash(saved, id)) || hash(draft, id).isEmpty())
            .toList();
    List<RuleProblem> problems = Lint.of(draft, changed).problems();
    Map<String, Object> shown =
        map(
            "packs",
            changed,
            "problems",
            problems.stream().map(problem -> placed(problem, draft)).toList(),
            "loads",
            changed.stream().allMatch(id -> loads(draft, id)));
    if (changed.stream().allMatch(id -> loads(draft, id))) {
      Path folder =
          job.text("fixtures").isEmpty()
              ? BuiltIn.folder("fixtures")
              : Path.of(job.text("fixtures"));
      Fixtures fixtures = Fixtures.read(List.of(folder), draft.folder().packIds());
      List<String> judged =
          changed.stream()
              .filter(id -> !draft.folder().isOnlyIncluded(id) && !id.equals(Audit.PACK))
              .toList();
      List<String> compared = judged.stream().filter(id -> loads(saved, id)).toList();
      shown.put("uncompared", judged.stream().filter(id -> !compared.contains(id)).toList());
      shown.putAll(moves(saved, draft, compared, job, fixtures, folder));
      List<Fixture> run = changed.isEmpty() ? List.of() : fixtures.forPacks(changed).all();
      List<FixtureResult> failed =
          run.stream()
              .map(fixture -> FixtureResult.run(fixture, draft))
              .filter(result -> !result.passed())
              .toList();
      shown.put(
          "fixtures",
          map(
              "run",
              run.size(),
              "failed",
              failed.size(),
              "unread",
              fixtures.problems().stream().limit(MOST_LISTED).map(Problem::toString).toList(),
              "failures",
              failed.stream()
                  .limit(MOST_LISTED)
                  .map(
                      result ->
                          map(
                              "name",
                              relativeTo(folder, result.fixture().name()),
                              "lines",
                              result.mismatches().stream()
                                  .limit(3)
                                  .map(mismatch -> mismatch.lines().get(0))
                                  .toList()))
                  .toList()));
    }
    return Reply.json(shown);
  }

  private static Map<String, Object> moves(
      Packs saved,
      Packs draft,
      List<String> packs,
      JsonFields job,
      Fixtures fixtures,
      Path folder) {
    List<String> unread = new ArrayList<>();
    Map<Move.Kind, List<Map<String, Object>>> byKind = new EnumMap<>(Move.Kind.class);
    RulesDiff diff = packs.isEmpty() ? null : new RulesDiff(saved, draft, packs);
    Path home = Path.of(job.text("folder"));
    int count = 0;
    try (Stream<PendingDevice> own =
        DeviceFiles.open(job.texts("devices").stream().map(Path::of).toList())) {
      for (PendingDevice pending : own.toList()) {
        try {
          addMoves(diff, pending.read(), home, "device", byKind);
          count++;
        } catch (BadInputException e) {
          unread.add(relativeTo(home, e.problems().get(0).toString()));
        }
      }
    }
    Map<String, DeviceEntry> entries = new LinkedHashMap<>();
    fixtures
        .all()
        .forEach(
            fixture ->
                entries.putIfAbsent(
                    fixture.entry().file() + ":" + fixture.entry().line(), fixture.entry()));
    entries.values().forEach(entry -> addMoves(diff, entry, folder, "fixture", byKind));
    return map(
        "devices",
        count,
        "fixtureDevices",
        entries.size(),
        "unread",
        unread,
        "moves",
        Stream.of(Move.Kind.values())
            .map(
                kind ->
                    map(
                        "kind",
                        Words.of(kind),
                        "count",
                        byKind.getOrDefault(kind, List.of()).size(),
                        "own",
                        byKind.getOrDefault(kind, List.of()).stream()
                            .filter(move -> "device".equals(move.get("from")))
                            .count(),
                        "listed",
                        byKind.getOrDefault(kind, List.of()).stream().limit(MOST_LISTED).toList()))
            .toList());
  }

  private static void addMoves(
      @Nullable RulesDiff diff,
      DeviceEntry entry,
      Path folder,
      String from,
      Map<Move.Kind, List<Map<String, Object>>> byKind) {
    for (Move move : diff == null ? List.<Move>of() : diff.moves(entry)) {
      byKind
          .computeIfAbsent(move.kind(), kind -> new ArrayList<>())
          .add(
              map(
                  "from",
                  from,
                  "place",
                  relativeTo(folder, move.place()),
                  "name",
                  move.name(),
                  "pack",
                  move.pack(),
                  "before",
                  move.before().toString(),
                  "after",
                  move.after().toString(),
                  "lines",
                  move.findings().stream()
                      .limit(2)
                      .map(
                          cause ->
                              cause.finding().subject()
                                  + ", "
                                  + cause.finding().check()
                                  + ": "
                                  + ChangeText.of(cause.finding()))
                      .toList()));
    }
  }

  /**
   * The packs with the drafts applied. The last are kept, as both jobs ask about the same drafts.
   */
  private Packs draft(Packs saved, JsonFields job) {
    RulesFolder folder = saved.folder();
    for (Map.Entry<String, String> file : job.textMap("drafts").entrySet()) {
      folder = folder.with(file.getKey(), file.getValue());
    }
    Packs known = lastDraft;
    lastDraft =
        folder.isSameAs(saved.folder())
            ? saved
            : known != null && folder.isSameAs(known.folder()) ? known : new Packs(folder);
    return lastDraft;
  }

  private static String hash(Packs packs, String id) {
    try {
      return packs.folder().pack(id).info().sha256();
    } catch (BrokenRulesException broken) {
      return "";
    }
  }

  private static boolean loads(Packs packs, String id) {
    try {
      packs.get(id);
      return true;
    } catch (BrokenRulesException broken) {
      return false;
    }
  }

  private static Map<String, Object> verdictAndShare(Assessment assessment) {
    return map(
        "verdict",
        assessment.verdict().toString(),
        "share",
        assessment.headline().map(headline -> Figures.percent(headline.share())).orElse(""));
  }

  private static Map<String, Object> placed(RuleProblem found, Packs packs) {
    Problem problem = found.problem();
    return Reply.fields(
        new Problem(
            packs
                .folder()
                .location()
                .map(folder -> relativeTo(folder, problem.file()))
                .orElse(problem.file()),
            problem.line(),
            problem.message()));
  }

  private static String relativeTo(Path folder, String place) {
    String prefix = folder.toString();
    return place.startsWith(prefix) && place.length() > prefix.length()
        ? place.substring(prefix.length() + 1).replace('\\', '/')
        : place;
  }
}
