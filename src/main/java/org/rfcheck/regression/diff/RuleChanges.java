package org.rfcheck.regression.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rfcheck.pack.Manifest;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.regression.diff.RuleChange.Kind;
import org.rfcheck.regression.diff.RuleChange.Line;
import org.rfcheck.regression.diff.RuleChange.Part;

/** Compares the text of a pack in two rules folders, token by token. */
public final class RuleChanges {
  private RuleChanges() {}

  /**
   * What differs in a pack and in all that it includes. At least one of the two folders has to have
   * the pack.
   */
  public static List<RuleChange> inPack(String id, RulesFolder before, RulesFolder after) {
    boolean wasThere = before.packIds().contains(id);
    if (!wasThere || !after.packIds().contains(id)) {
      Pack only = (wasThere ? before : after).pack(id);
      return List.of(
          new RuleChange(
              wasThere ? Kind.REMOVED : Kind.ADDED, Part.PACK, id, only.info().title(), List.of()));
    }
    Pack old = before.pack(id);
    Pack now = after.pack(id);
    List<RuleChange> changes = new ArrayList<>(inManifest(before.manifest(id), after.manifest(id)));
    changes.addAll(inCode(old, now));
    changes.addAll(inRules(old, now));
    return changes;
  }

  private static List<RuleChange> inManifest(Manifest before, Manifest after) {
    List<String> old = settingLines(before);
    List<String> now = settingLines(after);
    List<Line> lines =
        Stream.concat(
                old.stream()
                    .filter(text -> !now.contains(text))
                    .map(text -> new Line(true, 0, text)),
                now.stream()
                    .filter(text -> !old.contains(text))
                    .map(text -> new Line(false, 0, text)))
            .toList();
    String path = after.source().path();
    return lines.isEmpty()
        ? List.of()
        : List.of(new RuleChange(Kind.CHANGED, Part.MANIFEST, path, path, lines));
  }

  private static List<String> settingLines(Manifest manifest) {
    List<String> statements =
        new ArrayList<>(
            List.of(
                "title: " + manifest.title(),
                "edition: " + manifest.edition(),
                "jurisdiction: " + manifest.jurisdiction()));
    manifest.includes().forEach(include -> statements.add("includes: " + include.text().strip()));
    manifest.without().forEach(part -> statements.add("without: " + part.text().strip()));
    manifest.citedAs().forEach(phrase -> statements.add("citedAs: " + phrase));
    manifest.notEncoded().forEach(clause -> statements.add("notEncoded: " + clause));
    return statements;
  }

  private static List<RuleChange> inRules(Pack before, Pack after) {
    Map<String, RuleText> gone = new LinkedHashMap<>();
    before.rules().forEach(rule -> gone.put(rule.name(), rule));
    List<RuleChange> changes = new ArrayList<>();
    for (RuleText rule : after.rules()) {
      RuleText old = gone.remove(rule.name());
      List<Line> lines =
          old == null
              ? List.of()
              : ChangedLines.between(old.file(), old.tokens(), rule.file(), rule.tokens());
      if (old == null || !lines.isEmpty()) {
        changes.add(change(old == null ? Kind.ADDED : Kind.CHANGED, rule, lines));
      }
    }
    gone.values().forEach(rule -> changes.add(change(Kind.REMOVED, rule, List.of())));
    return changes;
  }

  private static RuleChange change(Kind kind, RuleText rule, List<Line> lines) {
    return new RuleChange(kind, Part.RULE, rule.name(), rule.citation().source(), lines);
  }

  private static List<RuleChange> inCode(Pack before, Pack after) {
    Map<String, RuleFile> old = codeNotIn(before, after);
    Map<String, RuleFile> now = codeNotIn(after, before);
    Set<String> paths = new TreeSet<>(old.keySet());
    paths.addAll(now.keySet());
    List<RuleChange> changes = new ArrayList<>();
    for (String path : paths) {
      RuleFile none = new RuleFile(new SourceText(path, path, ""), List.of(), List.of());
      RuleFile from = old.getOrDefault(path, none);
      RuleFile to = now.getOrDefault(path, none);
      List<Line> lines =
          ChangedLines.between(from.source(), from.otherTokens(), to.source(), to.otherTokens());
      if (!lines.isEmpty()) {
        changes.add(new RuleChange(Kind.CHANGED, Part.CODE, path, path, lines));
      }
    }
    return changes;
  }

  /** A pack's files by path, without those that the other pack has under another name. */
  private static Map<String, RuleFile> codeNotIn(Pack pack, Pack other) {
    Map<String, RuleFile> files = new HashMap<>();
    pack.files().forEach(file -> files.put(file.source().path(), file));
    Set<List<String>> renamed =
        other.files().stream()
            .filter(file -> !files.containsKey(file.source().path()))
            .map(file -> ChangedLines.texts(file.otherTokens()))
            .collect(Collectors.toSet());
    Set<String> otherPaths =
        other.files().stream().map(file -> file.source().path()).collect(Collectors.toSet());
    files
        .values()
        .removeIf(
            file ->
                !otherPaths.contains(file.source().path())
                    && renamed.contains(ChangedLines.texts(file.otherTokens())));
    return files;
  }
}
