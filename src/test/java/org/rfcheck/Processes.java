package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rfcheck.cli.Cli;

/** Runs the built program as a process of its own. */
final class Processes {
  static final Path JAR = Path.of("target/rfcheck.jar").toAbsolutePath();
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** Only so that a hang fails the build. */
  private static final long MOST_MINUTES = 5;

  private Processes() {}

  /** The jar, started with the options of the launcher and a small heap. */
  static ProcessBuilder jar(Path folder, Object... args) {
    return command(
        folder,
        Stream.concat(
                Stream.of(
                    JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseParallelGC", "-Xmx256m", "-jar", JAR),
                Stream.of(args))
            .toArray());
  }

  static ProcessBuilder command(Path folder, Object... words) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(words).map(Object::toString).toList())
            .directory(folder.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder;
  }

  static Cli run(ProcessBuilder builder) throws IOException, InterruptedException {
    return finish(builder.start());
  }

  static Cli finish(Process process) throws InterruptedException {
    try {
      CompletableFuture<String> out = drain(process.getInputStream());
      CompletableFuture<String> err = drain(process.getErrorStream());
      assertThat(process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)).isTrue();
      return new Cli(process.exitValue(), out.join(), err.join());
    } finally {
      process.destroyForcibly();
    }
  }

  private static CompletableFuture<String> drain(InputStream stream) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
          } catch (IOException closed) {
            return "";
          }
        },
        work -> new Thread(work).start());
  }

  /** Waits until a running process has put a file into a folder, or has ended. */
  static void awaitFile(Process process, Path folder, Predicate<java.io.File> wanted)
      throws InterruptedException {
    while (process.isAlive()
        && Stream.ofNullable(folder.toFile().listFiles()).flatMap(Stream::of).noneMatch(wanted)) {
      Thread.sleep(2);
    }
  }
}
