package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the browser that the tests drive. */
public final class Chromium {
  private static final String NO_BROWSER =
      "Chromium is not on the PATH, so a test in the browser was not run";

  private Chromium() {}

  /** Without one the test is skipped, or in CI fails. */
  public static Path required() {
    Optional<Path> found =
        Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(
                place ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(place, name)))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isEmpty()) {
      System.err.println(NO_BROWSER);
      assertThat(System.getenv("CI")).as(NO_BROWSER).isNull();
    }
    assumeTrue(found.isPresent(), NO_BROWSER);
    return found.orElseThrow();
  }
}
