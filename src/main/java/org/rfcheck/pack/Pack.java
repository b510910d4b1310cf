package org.rfcheck.pack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.result.PackInfo;
import org.rfcheck.text.Node;
import org.rfcheck.text.Spelling;

/** A pack's rule files, with those that it includes, in the order of their paths. */
public record Pack(PackInfo info, List<RuleFile> files) {
  public List<RuleText> rules() {
    return files.stream().flatMap(file -> file.rules().stream()).toList();
  }

  /** Its files without those that it includes. */
  public List<RuleFile> ownFiles() {
    return files.stream().filter(file -> owns(file.source().path())).toList();
  }

  /**
   * Whether a place such as {@code PACK/FILE.drl} is in this pack, and not in one that it includes.
   */
  public boolean owns(String path) {
    return path.startsWith(info.id() + "/");
  }

  static Pack resolve(RulesFolder folder, String id) {
    SortedMap<String, SourceText> texts = new TreeMap<>();
    Set<String> notEncoded = new LinkedHashSet<>();
    Manifest manifest = gather(folder, List.of(id), texts, notEncoded);
    List<RuleFile> files = new ArrayList<>();
    List<RuleProblem> problems = new ArrayList<>();
    List<String> hashed = new ArrayList<>();
    for (SourceText text : texts.values()) {
      hashed.add(text.path());
      hashed.add(text.text().stripTrailing());
      try {
        if (!text.path().endsWith("/" + Manifest.FILE)) {
          files.add(RuleFile.of(text));
        }
      } catch (BrokenRulesException e) {
        problems.addAll(e.problems());
      }
    }
    PackInfo info =
        new PackInfo(
            id, manifest.title(), manifest.edition(), List.copyOf(notEncoded), Sha256.of(hashed));
    Pack pack = new Pack(info, List.copyOf(files));
    problems.addAll(pack.namesGivenTwice());
    if (!problems.isEmpty()) {
      throw new BrokenRulesException(problems);
    }
    return pack;
  }

  /** Adds the files of the last pack in a chain of includes. */
  private static Manifest gather(
      RulesFolder folder,
      List<String> chain,
      Map<String, SourceText> texts,
      Set<String> notEncoded) {
    String id = chain.get(chain.size() - 1);
    Manifest manifest = folder.manifest(id);
    if (texts.put(manifest.source().path(), manifest.source()) != null) {
      return manifest;
    }
    notEncoded.addAll(manifest.notEncoded());
    folder.ruleFiles(id).forEach(path -> texts.computeIfAbsent(path, folder::text));
    for (Node.Scalar include : manifest.includes()) {
      String name = include.text().strip().replace('\\', '/');
      List<String> longer = Stream.concat(chain.stream(), Stream.of(name)).toList();
      List<String> known =
          name.contains("/")
              ? folder.ruleFiles(name.substring(0, name.indexOf('/')))
              : folder.packIds();
      if (chain.contains(name)) {
        throw new BrokenRulesException(
            manifest
                .source()
                .problem(
                    include.line(),
                    "the packs include each other in a cycle ("
                        + String.join(" → ", longer)
                        + "); remove one include"));
      }
      if (!known.contains(name)) {
        String fix =
            Spelling.nearest(name, known)
                .map(near -> "did you mean `" + near + "`?")
                .orElse("name a pack in the same rules folder, or PACK/FILE.drl");
        throw new BrokenRulesException(
            manifest
                .source()
                .problem(include.line(), "there is no `" + name + "` to include; " + fix));
      }
      if (name.contains("/")) {
        texts.computeIfAbsent(name, folder::text);
      } else {
        gather(folder, longer, texts, notEncoded);
      }
    }
    return manifest;
  }

  private List<RuleProblem> namesGivenTwice() {
    Map<String, RuleText> seen = new HashMap<>();
    List<RuleProblem> problems = new ArrayList<>();
    for (RuleText rule : rules()) {
      RuleText first = seen.putIfAbsent(rule.name(), rule);
      if (first != null) {
        problems.add(
            rule.problem(
                "is a duplicate: that name is already used at "
                    + first.citation().source()
                    + "; give each rule its own name"));
      }
    }
    return problems;
  }
}
