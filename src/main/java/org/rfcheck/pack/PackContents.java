package org.rfcheck.pack;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.text.Node;
import org.rfcheck.text.Spelling;

/**
 * What a pack holds: its own files and those that it includes, less the files and rules that its
 * {@code without} key leaves out.
 */
final class PackContents {
  private final RulesFolder folder;
  private final Set<String> notEncoded = new LinkedHashSet<>();
  private final SortedMap<String, DeclaredProperty> properties =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** What each {@code without} names: a file, or a rule in a file. */
  private final Set<Exclusion> exclusions = new LinkedHashSet<>();

  /**
   * For each pack gathered so far, its files, each with the names of the rules that are left out of
   * that file.
   */
  private final Map<String, SortedMap<String, Set<String>>> filesByPack = new HashMap<>();

  private final SortedMap<String, Set<String>> files;

  /** A file or a rule to leave out. {@code rule} is empty if the whole file is left out. */
  private record Exclusion(String path, String rule) {}

  PackContents(RulesFolder folder, String id) {
    this.folder = folder;
    this.files = gatherFiles(List.of(id));
  }

  /**
   * The declared properties by name, ignoring letter case. A pack's own declaration wins over that
   * of an included pack.
   */
  SortedMap<String, DeclaredProperty> properties() {
    return Collections.unmodifiableSortedMap(properties);
  }

  List<String> notEncoded() {
    return List.copyOf(notEncoded);
  }

  /** The files and rules that are left out, and that no other include brings back. */
  List<String> leftOut() {
    return exclusions.stream()
        .filter(
            exclusion ->
                !files.containsKey(exclusion.path())
                    || files.get(exclusion.path()).contains(exclusion.rule()))
        .map(exclusion -> exclusion.rule().isEmpty() ? exclusion.path() : exclusion.rule())
        .distinct()
        .toList();
  }

  /** The text of each rule file and each pack.yaml, in the order of their paths. */
  List<SourceText> texts() {
    return files.entrySet().stream()
        .flatMap(file -> text(file.getKey(), file.getValue()).stream())
        .toList();
  }

  /**
   * A file's text with the left-out rules blanked, so that no line number changes. Empty if all of
   * the file's rules are left out.
   */
  private Optional<SourceText> text(String path, Set<String> without) {
    SourceText whole = folder.text(path);
    if (without.isEmpty()) {
      return Optional.of(whole);
    }
    RuleFile file = RuleFile.of(whole);
    StringBuilder text = new StringBuilder(whole.text());
    for (RuleText rule : file.rules()) {
      if (without.contains(rule.name())) {
        text.replace(rule.start(), rule.end(), rule.drl().replaceAll("[^\\n]", " "));
      }
    }
    return Optional.of(new SourceText(path, whole.shownAs(), text.toString()))
        .filter(rest -> file.rules().stream().anyMatch(rule -> !without.contains(rule.name())));
  }

  /** The files of the last pack in a chain of includes. */
  private SortedMap<String, Set<String>> gatherFiles(List<String> chain) {
    String id = chain.get(chain.size() - 1);
    SortedMap<String, Set<String>> known = filesByPack.get(id);
    if (known != null) {
      return known;
    }
    Manifest manifest = folder.manifest(id);
    notEncoded.addAll(manifest.notEncoded());
    manifest.properties().forEach(property -> properties.putIfAbsent(property.name(), property));
    List<String> own = folder.ruleFiles(id);
    SortedMap<String, Set<String>> all = new TreeMap<>();
    for (Node.Scalar include : manifest.includes()) {
      includedFiles(manifest, include, chain)
          .forEach(
              (path, without) ->
                  all.computeIfAbsent(path, first -> new HashSet<>(without)).retainAll(without));
    }
    List<Exclusion> ownExclusions =
        manifest.without().stream()
            .flatMap(name -> exclusionsNamed(manifest, name, all).stream())
            .toList();
    for (Exclusion exclusion : ownExclusions) {
      if (exclusion.rule().isEmpty()) {
        all.remove(exclusion.path());
      } else if (all.containsKey(exclusion.path())) {
        all.get(exclusion.path()).add(exclusion.rule());
      }
    }
    exclusions.addAll(ownExclusions);
    all.put(manifest.source().path(), Set.of());
    own.forEach(path -> all.put(path, Set.of()));
    filesByPack.put(id, all);
    return all;
  }

  private Map<String, Set<String>> includedFiles(
      Manifest manifest, Node.Scalar include, List<String> chain) {
    String name = include.text().strip().replace('\\', '/');
    List<String> longer = Stream.concat(chain.stream(), Stream.of(name)).toList();
    List<String> known =
        name.contains("/")
            ? folder.ruleFiles(name.substring(0, name.indexOf('/')))
            : folder.packIds();
    if (chain.contains(name)) {
      throw slip(
          manifest,
          include,
          "the packs include each other in a cycle ("
              + String.join(" → ", longer)
              + "); remove one include");
    }
    if (!known.contains(name)) {
      throw slip(
          manifest,
          include,
          "there is no `"
              + name
              + "` to include; "
              + suggestion(name, known, "name a pack in the same rules folder, or PACK/FILE.drl"));
    }
    return name.contains("/") ? Map.of(name, Set.of()) : gatherFiles(longer);
  }

  /** The included file that has this name, or else the included rules that have it. */
  private List<Exclusion> exclusionsNamed(
      Manifest manifest, Node.Scalar typed, Map<String, Set<String>> included) {
    String name = typed.text().strip();
    String path = name.replace('\\', '/');
    List<String> paths = included.keySet().stream().filter(FolderScan::isRuleFile).toList();
    if (paths.contains(path)) {
      return List.of(new Exclusion(path, ""));
    }
    List<Exclusion> rules =
        paths.stream()
            .flatMap(
                each ->
                    RuleFile.of(folder.text(each)).rules().stream()
                        .map(rule -> new Exclusion(each, rule.name())))
            .toList();
    List<Exclusion> found =
        rules.stream().filter(exclusion -> exclusion.rule().equals(name)).toList();
    if (found.isEmpty()) {
      List<String> known =
          Stream.concat(paths.stream(), rules.stream().map(Exclusion::rule)).toList();
      throw slip(
          manifest,
          typed,
          "no included pack has a file or rule `"
              + name
              + "` to go without; "
              + suggestion(
                  name,
                  known,
                  "write PACK/FILE.drl or a rule's name, in quotes if it holds a comma"));
    }
    return found;
  }

  private static String suggestion(String name, List<String> known, String otherwise) {
    return Spelling.nearest(name, known)
        .map(near -> "did you mean `" + near + "`?")
        .orElse(otherwise);
  }

  private static BrokenRulesException slip(Manifest manifest, Node.Scalar at, String message) {
    return new BrokenRulesException(manifest.source().problem(at.line(), message));
  }
}
