package org.rfcheck.pack;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Decoding;
import org.rfcheck.text.Node;
import org.rfcheck.text.Problem;

/** The files of a rules folder, read once, so that a save in mid-run cannot mix two versions. */
public final class RulesFolder {
  private final @Nullable Path folder;
  private final SortedMap<String, byte[]> files;

  private final SortedMap<String, String> unloadable;

  private RulesFolder(
      @Nullable Path folder,
      SortedMap<String, byte[]> files,
      SortedMap<String, String> unloadable) {
    this.folder = folder;
    this.files = files;
    this.unloadable = unloadable;
  }

  public static RulesFolder builtIn() {
    FolderScan scan = FolderScan.of(BuiltIn.folder("rules"));
    return new RulesFolder(null, scan.files(), scan.unloadable());
  }

  /**
   * Reads a folder of packs, or a folder that {@code rules export} made, whose packs are under
   * {@code rules}.
   */
  public static RulesFolder at(Path given) {
    if (!Files.isDirectory(given)) {
      throw new BadInputException(
          given.toString(),
          0,
          "there is no such rules folder; `rfcheck rules export DIR` makes one");
    }
    Path inner = given.resolve("rules");
    Path folder =
        Files.isDirectory(inner) && !Files.exists(inner.resolve(Manifest.FILE)) ? inner : given;
    FolderScan scan = FolderScan.of(folder);
    return new RulesFolder(folder, scan.files(), scan.unloadable());
  }

  /** Whether another reading of a folder found the same files. */
  public boolean isSameAs(RulesFolder other) {
    return Objects.equals(folder, other.folder)
        && unloadable.equals(other.unloadable)
        && files.keySet().equals(other.files.keySet())
        && files.entrySet().stream()
            .allMatch(file -> Arrays.equals(file.getValue(), other.files.get(file.getKey())));
  }

  /** Each rule file and manifest, as {@code PACK/FILE}. */
  public List<String> paths() {
    return List.copyOf(files.keySet());
  }

  /** Where the packs are, unless they are the built-in ones. */
  public Optional<Path> location() {
    return Optional.ofNullable(folder);
  }

  /** Every pack, in alphabetical order. */
  public List<String> packIds() {
    return files.keySet().stream()
        .map(path -> path.substring(0, path.indexOf('/')))
        .distinct()
        .sorted()
        .toList();
  }

  /** The packs that {@code all} stands for. */
  public List<String> jurisdictions() {
    return packIds().stream().filter(id -> manifest(id).jurisdiction()).toList();
  }

  /** The packs that a report can choose by citing their law. */
  public List<String> citable() {
    return packIds().stream().filter(id -> !manifest(id).citedAs().isEmpty()).toList();
  }

  /** The properties that any pack in the folder declares. */
  public List<String> propertyNames() {
    return packIds().stream()
        .flatMap(id -> manifest(id).properties().stream())
        .map(DeclaredProperty::name)
        .distinct()
        .toList();
  }

  /** Whether a pack exists only to be included by others, and so need not be complete by itself. */
  public boolean isOnlyIncluded(String id) {
    return !manifest(id).jurisdiction()
        && manifest(id).citedAs().isEmpty()
        && packIds().stream()
            .flatMap(other -> includesOf(other).stream())
            .anyMatch(include -> include.text().strip().split("[/\\\\]", -1)[0].equals(id));
  }

  /** A broken pack.yaml is reported when its own pack is loaded, and does not stop the others. */
  private List<Node.Scalar> includesOf(String id) {
    try {
      return manifest(id).includes();
    } catch (BrokenRulesException e) {
      return List.of();
    }
  }

  /** A pack with all that it includes. */
  public Pack pack(String id) {
    if (!packIds().contains(id)) {
      String where = folder == null ? "the built-in rules" : folder.toString();
      String fix =
          packIds().isEmpty()
              ? "name the folder that holds the packs, one folder each"
              : "the packs are " + String.join(", ", packIds());
      throw new BadInputException(where, 0, "there is no pack `" + id + "`; " + fix);
    }
    return Pack.resolve(this, id);
  }

  /** A copy in memory with one file's text changed. Nothing is written to disk. */
  public RulesFolder with(String path, String text) {
    SortedMap<String, byte[]> changed = new TreeMap<>(files);
    changed.put(path, text.getBytes(StandardCharsets.UTF_8));
    return new RulesFolder(folder, changed, unloadable);
  }

  public Manifest manifest(String id) {
    String path = id + "/" + Manifest.FILE;
    if (!files.containsKey(path)) {
      throw broken(
          path,
          "this file is missing; a pack needs it, with at least `id: " + id + "` and a `title`");
    }
    return Manifest.read(id, text(path));
  }

  List<String> ruleFiles(String id) {
    unloadable.forEach(
        (path, why) -> {
          if (path.startsWith(id + "/") || !path.contains("/")) {
            throw broken(path, why);
          }
        });
    return files.keySet().stream()
        .filter(path -> path.startsWith(id + "/") && FolderScan.isRuleFile(path))
        .toList();
  }

  public SourceText text(String path) {
    try {
      String text = Decoding.decode(Objects.requireNonNull(files.get(path)), shownAs(path));
      return new SourceText(path, shownAs(path), Decoding.plainSpaces(text));
    } catch (BadInputException e) {
      throw broken(path, e.problems().get(0).message());
    }
  }

  private BrokenRulesException broken(String path, String message) {
    return new BrokenRulesException(new RuleProblem(new Problem(shownAs(path), 1, message), ""));
  }

  private String shownAs(String path) {
    return folder == null ? path : folder.resolve(path).toString();
  }
}
