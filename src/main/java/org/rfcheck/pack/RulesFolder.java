package org.rfcheck.pack;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
  private static final int MOST_FILE_BYTES = 2_000_000;
  private static final int MOST_DEPTH = 4;
  private static final Pattern PACK_FILE =
      Pattern.compile(".*/(pack\\.yaml|.*\\.(?i:drl|drl\\.txt))");

  private final @Nullable Path folder;
  private final SortedMap<String, byte[]> files;

  private RulesFolder(@Nullable Path folder, SortedMap<String, byte[]> files) {
    this.folder = folder;
    this.files = files;
  }

  public static RulesFolder builtIn() {
    return new RulesFolder(null, read(BuiltIn.folder("rules")));
  }

  /**
   * A folder of packs, or one that {@code rules export} made, which has them under {@code rules}.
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
    return new RulesFolder(folder, read(folder));
  }

  private static SortedMap<String, byte[]> read(Path folder) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(folder, MOST_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        String path = folder.relativize(file).toString().replace('\\', '/');
        if (!("/" + path).contains("/.") && PACK_FILE.matcher(path).matches()) {
          if (Files.size(file) > MOST_FILE_BYTES) {
            throw new IOException(
                path + " is over " + MOST_FILE_BYTES / 1_000_000 + " MB; split it");
          }
          files.put(path, Files.readAllBytes(file));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BrokenRulesException(
          new RuleProblem(
              new Problem(folder.toString(), 0, "the rules cannot be read: " + e.getMessage()),
              ""));
    }
    return files;
  }

  /** Where the packs are, unless they are the built-in ones. */
  public Optional<Path> location() {
    return Optional.ofNullable(folder);
  }

  /** Every pack, in alphabetical order. */
  public List<String> packIds() {
    return files.keySet().stream()
        .filter(
            path -> path.contains("/") && (isRuleFile(path) || path.endsWith("/" + Manifest.FILE)))
        .map(path -> path.substring(0, path.indexOf('/')))
        .distinct()
        .sorted()
        .toList();
  }

  /** The packs that {@code all} stands for. */
  public List<String> jurisdictions() {
    return packIds().stream().filter(id -> manifest(id).jurisdiction()).toList();
  }

  /** Whether a pack is there only as a part of others, and so need not be whole by itself. */
  public boolean isOnlyIncluded(String id) {
    return !manifest(id).jurisdiction()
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

  /** The same folder with one file's text changed. Nothing is written. */
  public RulesFolder with(String path, String text) {
    SortedMap<String, byte[]> changed = new TreeMap<>(files);
    changed.put(path, text.getBytes(StandardCharsets.UTF_8));
    return new RulesFolder(folder, changed);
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
    List<String> paths = files.keySet().stream().filter(path -> path.startsWith(id + "/")).toList();
    for (String path : paths) {
      if (path.toLowerCase(Locale.ROOT).endsWith(".drl.txt")) {
        throw broken(
            path,
            "the editor added .txt to the name, so these rules would be ignored; rename the file to end in .drl");
      }
    }
    return paths.stream().filter(RulesFolder::isRuleFile).toList();
  }

  SourceText text(String path) {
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

  private static boolean isRuleFile(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".drl");
  }
}
