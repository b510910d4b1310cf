package org.rfcheck.input;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the device files in a folder and all below it, and any others that are asked for. */
final class FolderScanner extends SimpleFileVisitor<Path> {
  private final Path root;
  private final Predicate<Path> others;
  private final List<Path> found = new ArrayList<>();

  private FolderScanner(Path root, Predicate<Path> others) {
    this.others = others;
    this.root = root;
  }

  /** Sorted alike on every system. What cannot be read is listed too, so that it is reported. */
  static List<Path> deviceFiles(Path root, Predicate<Path> others) throws IOException {
    FolderScanner scanner = new FolderScanner(root, others);
    Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, scanner);
    String separator = root.getFileSystem().getSeparator();
    scanner.found.sort(Comparator.comparing(path -> path.toString().replace(separator, "\0")));
    return scanner.found;
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    return isHidden(folder)
            || (!folder.equals(root) && Files.exists(folder.resolve(DeviceFiles.NO_DEVICES)))
        ? FileVisitResult.SKIP_SUBTREE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (!isHidden(file)
        && !attributes.isOther()
        && !DeviceFiles.isLetterhead(file)
        && (DeviceSplitter.Format.of(file).isPresent() || others.test(file))) {
      found.add(file);
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException cause) {
    if (!isHidden(file) && !(cause instanceof FileSystemLoopException)) {
      found.add(file);
    }
    return FileVisitResult.CONTINUE;
  }

  private boolean isHidden(Path path) {
    return !path.equals(root) && String.valueOf(path.getFileName()).startsWith(".");
  }
}
