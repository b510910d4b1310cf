package org.rfcheck.cli.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rfcheck.text.Words;

/**
 * Runs a job again whenever a file is saved. It compares the files' times and sizes, which works
 * with every editor's way of saving, and on network drives.
 */
public final class FileWatch {
  private static final long POLL_MILLIS = 250;
  private static final Pattern WATCHED =
      Pattern.compile("(?i)[^.].*\\.(drl|ya?ml|json|jsonl|ndjson)");

  private FileWatch() {}

  /** Ends only by an interrupt. */
  public static Exit forever(List<Path> paths, Job job, Terminal terminal)
      throws InterruptedException {
    Set<String> tested = null;
    Set<String> seen = snapshot(paths);
    while (true) {
      Set<String> now = snapshot(paths);
      // An editor may save in several steps, so the files have to hold still for a moment.
      if (now.equals(seen) && !now.equals(tested)) {
        tested = now;
        Job.attempt(job, terminal);
        terminal.tell(
            "Watching "
                + Words.list(paths.stream().map(Path::toString).toList())
                + "; Ctrl-C stops.");
        terminal.tell("");
      }
      seen = now;
      Thread.sleep(POLL_MILLIS);
    }
  }

  private static Set<String> snapshot(List<Path> paths) {
    Set<String> stamps = new HashSet<>();
    for (Path path : paths) {
      try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file :
            files
                .filter(each -> WATCHED.matcher(String.valueOf(each.getFileName())).matches())
                .toList()) {
          BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
          stamps.add(file + " " + attributes.lastModifiedTime() + " " + attributes.size());
        }
      } catch (IOException | UncheckedIOException e) {
        stamps.add(path + " is not readable");
      }
    }
    return stamps;
  }
}
