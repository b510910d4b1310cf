package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rfcheck.cli.Cli;

/** The launcher's exit code is a verdict only if the program gave one. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void install() throws IOException {
    home = folder.resolve("first");
    Samples.copyOfRules(home.resolve("rules"));
    Samples.write(home.resolve(Samples.REFERENCE), Samples.read(Samples.REFERENCE));
    Files.copy(Processes.JAR, Files.createDirectory(home.resolve("lib")).resolve("rfcheck.jar"));
    Files.copy(Path.of("rfcheck"), home.resolve("rfcheck"));
  }

  private static ProcessBuilder launcher(Path install, Object... args) {
    return Processes.command(
        folder,
        Stream.concat(Stream.of("sh", install.resolve("rfcheck")), Stream.of(args)).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, 1 W, 0",
    "RFCHECK_JAVA_OPTS, -XX:+UseSerialGC, 10 W, 1",
    "JAVA_TOOL_OPTIONS, -XX:+NoSuchOption, 1 W, 2",
    "RFCHECK_JAVA_OPTS, -Xmx1k, 1 W, 2",
    "RFCHECK_JAVA_OPTS, -version, 10 W, 2"
  })
  void whateverJavaIsTold(String variable, String value, String power, int exit) throws Exception {
    Path device =
        Samples.write(folder.resolve("d.yaml"), Samples.single("2450 MHz", power, "20 cm"));
    ProcessBuilder builder = launcher(home, "check", "/dev/stdin").redirectInput(device.toFile());
    builder.environment().put(variable, value);

    Cli run = Processes.run(builder);
    assertThat(run.exit()).as(run.err()).isEqualTo(exit);
    assertThat(exit == 2 ? run.err() : run.out())
        .contains(exit == 2 ? "Java did not start" : "Verdict: ");
  }

  /** The time limit is only so that a hang fails the build. */
  @Timeout(300)
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theProgramEndsWithItsLauncher(boolean forcibly) throws Exception {
    Process launcher = launcher(home, "test", "--watch", home.resolve(Samples.REFERENCE)).start();
    assertThat(launcher.inputReader().readLine()).contains("passed");
    ProcessHandle program = launcher.children().findFirst().orElseThrow();
    try {
      if (forcibly) {
        launcher.toHandle().destroyForcibly();
      } else {
        launcher.toHandle().destroy();
      }
      assertThat(launcher.waitFor()).isGreaterThan(128);
      while (program.info().command().isPresent()) {
        Thread.sleep(20);
      }
    } finally {
      program.destroyForcibly();
    }
  }

  @Test
  void aCopiedInstallMakesItsOwnClassArchive() throws Exception {
    Path copy = folder.resolve("second");
    Processes.run(launcher(home, "--version"));
    Processes.run(Processes.command(folder, "cp", "-Rp", home, copy));
    ProcessBuilder builder = launcher(copy, "--version");
    builder.environment().put("RFCHECK_JAVA_OPTS", "-Xlog:class+load");

    assertThat(Processes.run(builder).out())
        .containsPattern("org.rfcheck.cli.Main source: shared objects file");
  }
}
