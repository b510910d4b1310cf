package org.rfcheck.web;

import static org.rfcheck.result.RecordTree.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rfcheck.audit.Audit;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.pack.Manifest;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.text.Excerpt;
import org.rfcheck.web.edit.RuleTables;
import org.rfcheck.web.work.Ask;
import org.rfcheck.web.work.Reply;
import org.rfcheck.web.work.Worker;

/** Shows the packs, has drafts of their files tried, and saves those. */
final class RuleRoutes {
  private final RulesInUse rules;
  private final DeviceRoutes devices;
  private final Fence folder;
  private final Worker trials;

  /** The drafts whose effect was last shown, with the rules loading. Only these may be saved. */
  private volatile Map<String, String> reviewed = Map.of();

  RuleRoutes(RulesInUse rules, DeviceRoutes devices, Fence folder, Worker trials) {
    this.rules = rules;
    this.devices = devices;
    this.folder = folder;
    this.trials = trials;
  }

  Reply list() {
    RulesFolder all = rules.folder();
    return Reply.json(
        map(
            "own",
            rules.own().map(fence -> fence.root().toString()).orElse(""),
            "hasCopy",
            rules.hasCopy(),
            "copy",
            RulesInUse.COPY,
            "roles",
            Stream.of(Key.values()).filter(key -> key != Key.UNKNOWN).map(Key::word).toList(),
            "packs",
            all.packIds().stream().map(id -> pack(all, id)).toList()));
  }

  /** A broken pack is listed too, since this is where it gets mended. */
  private static Map<String, Object> pack(RulesFolder all, String id) {
    List<String> own = all.paths().stream().filter(path -> path.startsWith(id + "/")).toList();
    try {
      Pack pack = all.pack(id);
      return map(
          "id",
          id,
          "title",
          pack.info().title(),
          "market",
          !all.isOnlyIncluded(id) && !id.equals(Audit.PACK),
          "properties",
          List.copyOf(pack.properties().values()),
          "files",
          Stream.concat(own.stream(), pack.files().stream().map(file -> file.source().path()))
              .distinct()
              .toList(),
          "first",
          pack.files().stream()
              .max(Comparator.comparingLong(RuleRoutes::rows))
              .map(file -> file.source().path())
              .orElse(own.get(0)));
    } catch (BrokenRulesException broken) {
      return map(
          "id",
          id,
          "title",
          id,
          "market",
          true,
          "properties",
          List.of(),
          "files",
          own,
          "first",
          own.get(0));
    }
  }

  private static long rows(RuleFile file) {
    return file.tokens().stream().filter(token -> token.is("limit") || token.is("atMHz")).count();
  }

  Reply open(Ask ask) throws IOException {
    RulesFolder all = rules.folder();
    String path = known(all, ask.text("path"));
    Optional<Fence> own = rules.own();
    Fence.Stored stored =
        own.isPresent() ? own.get().read(path) : new Fence.Stored(all.text(path).text(), "");
    return Reply.json(map("text", stored.text(), "version", stored.version()));
  }

  /** No rule runs, so this needs no worker. A text with a slip has no tables until it is mended. */
  static Reply tables(Ask ask) {
    try {
      return Reply.json(
          map(
              "tables",
              ask.text("path").endsWith(Manifest.FILE)
                  ? List.of()
                  : RuleTables.of(RuleFile.of(new SourceText("", "", ask.text("text"))))));
    } catch (BrokenRulesException slip) {
      return Reply.json(map("tables", List.of(), "broken", true));
    }
  }

  Reply tryDraft(Ask ask) throws IOException {
    return trials.ask(
        rules.job(
            "try",
            "pack",
            ask.text("pack"),
            "drafts",
            drafts(ask),
            "model",
            ask.json().path("model")));
  }

  Reply impact(Ask ask) throws IOException {
    Map<String, String> drafts = drafts(ask);
    reviewed = Map.of();
    Reply reply =
        trials.ask(
            rules.job(
                "impact",
                "drafts",
                drafts,
                "folder",
                folder.root().toString(),
                "devices",
                devices.files().stream().map(Path::toString).toList(),
                "fixtures",
                rules.fixtures().map(Path::toString).orElse("")));
    if (reply.status() == 200) {
      reviewed = drafts;
    }
    return reply;
  }

  Reply stop() {
    trials.interrupt();
    return Reply.json(map());
  }

  Reply save(Ask ask) throws IOException {
    Fence own = editable();
    Map<String, String> drafts = drafts(ask);
    if (!drafts.equals(reviewed)) {
      throw new Refused(
          400, "these drafts have not been tried on the fixtures; review the change first");
    }
    Map<String, String> changed = own.write(drafts, ask.named("versions"));
    return Reply.json(changed.isEmpty() ? 200 : 409, map("changed", changed));
  }

  Reply useCopy(Ask ask) throws IOException {
    rules.useCopy(ask.has("existing"));
    return list();
  }

  private Map<String, String> drafts(Ask ask) throws IOException {
    Map<String, String> drafts = ask.named("drafts");
    if (!drafts.isEmpty()) {
      RulesFolder all = rules.folder();
      for (String path : drafts.keySet()) {
        editable().resolve(known(all, path));
      }
    }
    return drafts;
  }

  private Fence editable() {
    return rules
        .own()
        .orElseThrow(
            () ->
                new Refused(
                    403, "the built-in packs are read-only; copy them into the folder first"));
  }

  private static String known(RulesFolder all, String path) {
    if (!all.paths().contains(path)) {
      throw new Refused(404, "no pack has a file " + Excerpt.quoted(path));
    }
    return path;
  }
}
