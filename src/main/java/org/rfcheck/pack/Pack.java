package org.rfcheck.pack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.result.PackInfo;

/**
 * A pack's rule files, with those that it includes, in the order of their paths.
 *
 * @param folder the rules folder that holds this pack
 */
public record Pack(
    PackInfo info,
    List<RuleFile> files,
    SortedMap<String, DeclaredProperty> properties,
    RulesFolder folder) {
  public List<RuleText> rules() {
    return files.stream().flatMap(file -> file.rules().stream()).toList();
  }

  /** The pack's rule files, without those of included packs. */
  public List<RuleFile> ownFiles() {
    return files.stream().filter(file -> owns(file.source().path())).toList();
  }

  /**
   * Whether a path such as {@code PACK/FILE.drl} is in this pack's own folder, and not in an
   * included pack's.
   */
  public boolean owns(String path) {
    return path.startsWith(info.id() + "/");
  }

  static Pack resolve(RulesFolder folder, String id) {
    PackContents contents = new PackContents(folder, id);
    Manifest manifest = folder.manifest(id);
    List<RuleFile> files = new ArrayList<>();
    List<RuleProblem> problems = new ArrayList<>();
    List<String> hashed = new ArrayList<>();
    for (SourceText text : contents.texts()) {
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
            id,
            manifest.title(),
            manifest.edition(),
            contents.notEncoded(),
            Sha256.of(hashed),
            contents.leftOut());
    Pack pack = new Pack(info, List.copyOf(files), contents.properties(), folder);
    problems.addAll(pack.duplicateRuleNames());
    if (!problems.isEmpty()) {
      throw new BrokenRulesException(problems);
    }
    return pack;
  }

  private List<RuleProblem> duplicateRuleNames() {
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
