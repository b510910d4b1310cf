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

/** Copies folders into another, all of them or none, and over nothing. */
public final class Export {
  private Export() {}

  public static void to(Path folder, List<Path> sources) throws IOException {
    List<Problem> taken =
        sources.stream()
            .map(source -> folder.resolve(source.getFileName().toString()))
            .filter(Export::exists)
            .map(
                target ->
                    new Problem(
                        target.toString(),
                        0,
                        "exists already, and is never overwritten; name another folder"))
            .toList();
    if (!taken.isEmpty()) {
      throw new BadInputException(taken);
    }
    Deque<Path> made = new ArrayDeque<>();
    try {
      makeFolder(folder.toAbsolutePath(), made);
      copyAll(folder, sources, made);
    } catch (IOException e) {
      undo(made);
      String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
      throw new BadInputException(
          folder.toString(),
          0,
          "cannot be written ("
              + Objects.requireNonNullElse(reason, "permission denied")
              + "); choose another place");
    }
  }

  /** Copies into a hidden draft first, so that even a run that is killed leaves no partial pack. */
  private static void copyAll(Path folder, List<Path> sources, Deque<Path> made)
      throws IOException {
    Path draft = Files.createTempDirectory(folder, ".rfcheck-");
    made.push(draft);
    for (Path source : sources) {
      for (Path entry : tree(source)) {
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
      made.push(Files.move(draft.resolve(name), folder.resolve(name)));
    }
    Files.delete(draft);
  }

  private static void makeFolder(Path folder, Deque<Path> made) throws IOException {
    Path parent = folder.getParent();
    if (parent != null && !exists(folder)) {
      makeFolder(parent, made);
    }
    if (!exists(folder)) {
      made.push(Files.createDirectory(folder));
    } else if (!Files.isDirectory(folder)) {
      throw new IOException(folder + " is not a folder");
    }
  }

  private static void undo(Deque<Path> made) throws IOException {
    for (Path folder : made) {
      List<Path> entries = tree(folder);
      for (int i = entries.size() - 1; i >= 0; i--) {
        Files.delete(entries.get(i));
      }
    }
  }

  private static List<Path> tree(Path folder) throws IOException {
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
