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
import org.rfcheck.web.work.JsonFields;
import org.rfcheck.web.work.Reply;
import org.rfcheck.web.work.Worker;

/** Lists the packs, has a worker try drafts of their files, and saves the drafts. */
final class RuleRoutes {
  private final RulesInUse rules;
  private final DeviceRoutes devices;
  private final ConfinedFolder folder;
  private final Worker trials;

  /** The drafts whose impact was last shown. Only these may be saved. */
  private volatile Map<String, String> reviewed = Map.of();

  RuleRoutes(RulesInUse rules, DeviceRoutes devices, ConfinedFolder folder, Worker trials) {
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
            rules.own().map(confined -> confined.root().toString()).orElse(""),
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

  Reply open(JsonFields body) throws IOException {
    RulesFolder all = rules.folder();
    String path = knownPath(all, body.text("path"));
    Optional<ConfinedFolder> own = rules.own();
    ConfinedFolder.Stored stored =
        own.isPresent()
            ? own.get().read(path)
            : new ConfinedFolder.Stored(all.text(path).text(), "");
    return Reply.json(map("text", stored.text(), "version", stored.version()));
  }

  /** No rule runs, so this needs no worker. A text that does not parse has no tables. */
  static Reply tables(JsonFields body) {
    try {
      return Reply.json(
          map(
              "tables",
              body.text("path").endsWith(Manifest.FILE)
                  ? List.of()
                  : RuleTables.of(RuleFile.of(new SourceText("", "", body.text("text"))))));
    } catch (BrokenRulesException broken) {
      return Reply.json(map("tables", List.of(), "broken", true));
    }
  }

  Reply tryDraft(JsonFields body) throws IOException {
    return trials.ask(
        rules.job(
            "try",
            "pack",
            body.text("pack"),
            "drafts",
            drafts(body),
            "model",
            body.json().path("model")));
  }

  Reply impact(JsonFields body) throws IOException {
    Map<String, String> drafts = drafts(body);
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

  Reply save(JsonFields body) throws IOException {
    ConfinedFolder own = editable();
    Map<String, String> drafts = drafts(body);
    if (!drafts.equals(reviewed)) {
      throw new Refused(
          400, "these drafts have not been tried on the fixtures; review the change first");
    }
    Map<String, String> changed = own.write(drafts, body.textMap("versions"));
    return Reply.json(changed.isEmpty() ? 200 : 409, map("changed", changed));
  }

  Reply useCopy(JsonFields body) throws IOException {
    rules.useCopy(body.has("existing"));
    return list();
  }

  private Map<String, String> drafts(JsonFields body) throws IOException {
    Map<String, String> drafts = body.textMap("drafts");
    if (!drafts.isEmpty()) {
      RulesFolder all = rules.folder();
      for (String path : drafts.keySet()) {
        editable().resolve(knownPath(all, path));
      }
    }
    return drafts;
  }

  private ConfinedFolder editable() {
    return rules
        .own()
        .orElseThrow(
            () ->
                new Refused(
                    403, "the built-in packs are read-only; copy them into the folder first"));
  }

  private static String knownPath(RulesFolder all, String path) {
    if (!all.paths().contains(path)) {
      throw new Refused(404, "no pack has a file " + Excerpt.quoted(path));
    }
    return path;
  }
}
