package org.rfcheck.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Problem;

/**
 * Copies folders into a target folder. Either all are copied or none is, and nothing is
 * overwritten.
 */
public final class FolderExport {
  private FolderExport() {}

  public static void copyInto(Path folder, List<Path> sources) throws IOException {
    List<Problem> clashes =
        sources.stream()
            .map(source -> folder.resolve(source.getFileName().toString()))
            .filter(FolderExport::exists)
            .map(
                target ->
                    new Problem(
                        target.toString(),
                        0,
                        "exists already, and is never overwritten; name another folder"))
            .toList();
    if (!clashes.isEmpty()) {
      throw new BadInputException(clashes);
    }
    Deque<Path> created = new ArrayDeque<>();
    try {
      makeFolder(folder.toAbsolutePath(), created);
      copyAll(folder, sources, created);
    } catch (IOException e) {
      deleteAll(created);
      String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
      throw new BadInputException(
          folder.toString(),
          0,
          "cannot be written ("
              + Objects.requireNonNullElse(reason, "permission denied")
              + "); choose another place");
    }
  }

  /**
   * Copies into a hidden temporary folder first, so that even a run that is killed leaves no
   * partial pack.
   */
  private static void copyAll(Path folder, List<Path> sources, Deque<Path> created)
      throws IOException {
    Path draft = Files.createTempDirectory(folder, ".rfcheck-");
    created.push(draft);
    for (Path source : sources) {
      for (Path entry : allPathsIn(source)) {
        Path copy =
            draft
                .resolve(source.getFileName().toString())
                .resolve(source.relativize(entry).toString());
        if (Files.isDirectory(entry)) {
          Files.createDirectory(copy);
        } else {
          Files.write(copy, Files.readAllBytes(entry), StandardOpenOption.CREATE_NEW);
        }
      }
    }
    for (Path source : sources) {
      String name = source.getFileName().toString();
      created.push(Files.move(draft.resolve(name), folder.resolve(name)));
    }
    Files.delete(draft);
  }

  private static void makeFolder(Path folder, Deque<Path> created) throws IOException {
    Path parent = folder.getParent();
    if (parent != null && !exists(folder)) {
      makeFolder(parent, created);
    }
    if (!exists(folder)) {
      created.push(Files.createDirectory(folder));
    } else if (!Files.isDirectory(folder)) {
      throw new IOException(folder + " is not a folder");
    }
  }

  private static void deleteAll(Deque<Path> created) throws IOException {
    for (Path folder : created) {
      List<Path> entries = allPathsIn(folder);
      for (int i = entries.size() - 1; i >= 0; i--) {
        Files.delete(entries.get(i));
      }
    }
  }

  private static List<Path> allPathsIn(Path folder) throws IOException {
    try (Stream<Path> walk = Files.walk(folder)) {
      return walk.toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }
}
