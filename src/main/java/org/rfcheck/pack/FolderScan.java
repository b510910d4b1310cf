package org.rfcheck.pack;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.text.Problem;

/**
 * One walk through a rules folder: the files of its packs, and those that look like rules but
 * cannot be loaded.
 */
final class FolderScan extends SimpleFileVisitor<Path> {
  private static final int MOST_FILE_BYTES = 2_000_000;
  private static final Pattern DRL_FILE = Pattern.compile("(?i).*\\.drl");
  private static final Pattern DRL_WITH_TXT_ADDED = Pattern.compile("(?i).*\\.drl\\.txt");
  private static final Pattern UNSUPPORTED_RULE_FORMAT =
      Pattern.compile("(?i).*\\.(drl\\.(xlsx?|csv|docx?|rtf|odt)|dlr|[rg]drl|r?dslr|drt|gdst|dmn)");

  private final Path folder;
  private final SortedMap<String, byte[]> files = new TreeMap<>();
  private final SortedMap<String, String> unloadable = new TreeMap<>();

  private FolderScan(Path folder) {
    this.folder = folder;
  }

  static FolderScan of(Path folder) {
    FolderScan scan = new FolderScan(folder);
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, scan);
    } catch (IOException e) {
      String why =
          e instanceof FileSystemLoopException
              ? e.getMessage() + " is a link to a folder above it; remove it"
              : e.getMessage();
      throw new BrokenRulesException(
          new RuleProblem(
              new Problem(folder.toString(), 0, "the rules cannot be read: " + why), ""));
    }
    return scan;
  }

  /** The bytes of each rule file and manifest, by its path in the folder. */
  SortedMap<String, byte[]> files() {
    return files;
  }

  /** What is wrong with each file whose rules would be ignored, by its path in the folder. */
  SortedMap<String, String> unloadable() {
    return unloadable;
  }

  static boolean isRuleFile(String path) {
    return DRL_FILE.matcher(path).matches();
  }

  @Override
  public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
    return !directory.equals(folder) && isHidden(directory)
        ? FileVisitResult.SKIP_SUBTREE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
    String path = folder.relativize(file).toString().replace('\\', '/');
    if (isHidden(file)) {
      return FileVisitResult.CONTINUE;
    }
    if (DRL_WITH_TXT_ADDED.matcher(path).matches()) {
      unloadable.put(
          path,
          "the editor added .txt to the name, so these rules would be ignored; rename the file to end in .drl");
    } else if (UNSUPPORTED_RULE_FORMAT.matcher(path).matches()) {
      unloadable.put(
          path,
          "only plain DRL is loaded, so these rules would be ignored; save them as text in a file that ends in .drl, or move this file out");
    } else if (isRuleFile(path) && !path.contains("/")) {
      unloadable.put(
          path,
          "this file is in no pack, so its rules would be ignored; move it into the folder of a pack");
    } else if (isRuleFile(path) && !attributes.isRegularFile()) {
      unloadable.put(
          path, "this is a link to nothing, or no ordinary file; restore its rules, or delete it");
    } else if (attributes.isRegularFile()
        && (isRuleFile(path) || path.endsWith("/" + Manifest.FILE))) {
      if (attributes.size() > MOST_FILE_BYTES) {
        throw new IOException(path + " is over " + MOST_FILE_BYTES / 1_000_000 + " MB; split it");
      }
      files.put(path, Files.readAllBytes(file));
    }
    return FileVisitResult.CONTINUE;
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }
}
