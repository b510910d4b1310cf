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

/** What a pack holds: its own files and those that it includes, less what it goes without. */
final class Contents {
  private final RulesFolder folder;
  private final Set<String> notEncoded = new LinkedHashSet<>();
  private final SortedMap<String, DeclaredProperty> properties =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** What each {@code without} names: a file, or a rule in a file. */
  private final Set<Part> named = new LinkedHashSet<>();

  /** For each pack that has been met, its files, each with the rules that are left out of it. */
  private final Map<String, SortedMap<String, Set<String>>> packs = new HashMap<>();

  private final SortedMap<String, Set<String>> files;

  /** The rule is empty for a whole file. */
  private record Part(String path, String rule) {}

  Contents(RulesFolder folder, String id) {
    this.folder = folder;
    this.files = gather(List.of(id));
  }

  /**
   * By name, in any letter case. A pack's own declaration stands before that of one that it
   * includes.
   */
  SortedMap<String, DeclaredProperty> properties() {
    return Collections.unmodifiableSortedMap(properties);
  }

  List<String> notEncoded() {
    return List.copyOf(notEncoded);
  }

  /** What is left out, and did not come back by way of another include. */
  List<String> leftOut() {
    return named.stream()
        .filter(
            part -> !files.containsKey(part.path()) || files.get(part.path()).contains(part.rule()))
        .map(part -> part.rule().isEmpty() ? part.path() : part.rule())
        .distinct()
        .toList();
  }

  /** In the order of their paths, with each pack.yaml. */
  List<SourceText> texts() {
    return files.entrySet().stream()
        .flatMap(file -> text(file.getKey(), file.getValue()).stream())
        .toList();
  }

  /**
   * A rule that is left out is blanked, so that no line moves. A file that has nothing else goes
   * too.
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
  private SortedMap<String, Set<String>> gather(List<String> chain) {
    String id = chain.get(chain.size() - 1);
    SortedMap<String, Set<String>> known = packs.get(id);
    if (known != null) {
      return known;
    }
    Manifest manifest = folder.manifest(id);
    notEncoded.addAll(manifest.notEncoded());
    manifest.properties().forEach(property -> properties.putIfAbsent(property.name(), property));
    List<String> own = folder.ruleFiles(id);
    SortedMap<String, Set<String>> all = new TreeMap<>();
    for (Node.Scalar include : manifest.includes()) {
      included(manifest, include, chain)
          .forEach(
              (path, without) ->
                  all.computeIfAbsent(path, first -> new HashSet<>(without)).retainAll(without));
    }
    List<Part> parts =
        manifest.without().stream().flatMap(name -> find(manifest, name, all).stream()).toList();
    for (Part part : parts) {
      if (part.rule().isEmpty()) {
        all.remove(part.path());
      } else if (all.containsKey(part.path())) {
        all.get(part.path()).add(part.rule());
      }
    }
    named.addAll(parts);
    all.put(manifest.source().path(), Set.of());
    own.forEach(path -> all.put(path, Set.of()));
    packs.put(id, all);
    return all;
  }

  private Map<String, Set<String>> included(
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
              + fix(name, known, "name a pack in the same rules folder, or PACK/FILE.drl"));
    }
    return name.contains("/") ? Map.of(name, Set.of()) : gather(longer);
  }

  /** The included file of a name, or else the included rules of that name. */
  private List<Part> find(Manifest manifest, Node.Scalar typed, Map<String, Set<String>> included) {
    String name = typed.text().strip();
    String path = name.replace('\\', '/');
    List<String> paths = included.keySet().stream().filter(FolderScan::isRuleFile).toList();
    if (paths.contains(path)) {
      return List.of(new Part(path, ""));
    }
    List<Part> rules =
        paths.stream()
            .flatMap(
                each ->
                    RuleFile.of(folder.text(each)).rules().stream()
                        .map(rule -> new Part(each, rule.name())))
            .toList();
    List<Part> found = rules.stream().filter(part -> part.rule().equals(name)).toList();
    if (found.isEmpty()) {
      List<String> known = Stream.concat(paths.stream(), rules.stream().map(Part::rule)).toList();
      throw slip(
          manifest,
          typed,
          "no included pack has a file or rule `"
              + name
              + "` to go without; "
              + fix(
                  name,
                  known,
                  "write PACK/FILE.drl or a rule's name, in quotes if it holds a comma"));
    }
    return found;
  }

  private static String fix(String name, List<String> known, String otherwise) {
    return Spelling.nearest(name, known)
        .map(near -> "did you mean `" + near + "`?")
        .orElse(otherwise);
  }

  private static BrokenRulesException slip(Manifest manifest, Node.Scalar at, String message) {
    return new BrokenRulesException(manifest.source().problem(at.line(), message));
  }
}
