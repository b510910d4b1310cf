package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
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
import org.rfcheck.pack.Build;

/**
 * The zip's launcher works wherever it is put, and its exit code is a verdict only if the program
 * gave one.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  @TempDir static Path folder;
  private static Path home;
  private static Cli firstRun;

  /** Unpacks the zip and runs it once, which makes its class archive. */
  @BeforeAll
  static void install() throws Exception {
    Path into = folder.resolve("Program Files/RF tools");
    Path zip = Path.of("target", "rfcheck-" + Build.version() + ".zip");
    try (ZipFile archive = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : archive.stream().filter(each -> !each.isDirectory()).toList()) {
        Path file = into.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(archive.getInputStream(entry), file);
      }
    }
    home = into.resolve("rfcheck-" + Build.version());
    assertThat(home.resolve("rfcheck").toFile().setExecutable(true)).isTrue();
    Path link = Files.createSymbolicLink(folder.resolve("rfcheck"), home.resolve("rfcheck"));
    firstRun =
        Processes.run(Processes.command(folder, link, "check", home.resolve(Samples.REFERENCE)));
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
  void theZipWorksThroughALinkFromAPathWithSpaces() {
    assertThat(home.resolve("workbench.cmd")).content().contains("rfcheck.cmd\" serve ", "\r\n");
    assertThat(home.resolve("rfcheck.cmd")).content().contains("lib\\rfcheck.jar\" %*\r\n");
    assertThat(home.resolve("completion/rfcheck.bash")).content().contains("--pack", "audit");
    assertThat(firstRun.out()).contains("0.97893", "0.1971", "Verdict: compliant");
    assertThat(firstRun).isEqualTo(new Cli(0, firstRun.out(), ""));
  }

  @Test
  void aCopyMakesItsOwnClassArchiveDoesWithoutADamagedOneAndUsesItsOwnRules() throws Exception {
    Path copy = folder.resolve("second");
    Processes.run(Processes.command(folder, "cp", "-Rp", home, copy));
    ProcessBuilder version = launcher(copy, "--version");
    version.environment().put("RFCHECK_JAVA_OPTS", "-Xlog:class+load");
    assertThat(Processes.run(version).out())
        .containsPattern("org.rfcheck.cli.Main source: shared objects file");

    try (Stream<Path> files = Files.list(copy.resolve("lib"))) {
      for (Path classes :
          files.filter(file -> file.toString().matches(".*\\.(jsa|aot)")).toList()) {
        byte[] damaged = Files.readAllBytes(classes);
        Arrays.fill(damaged, damaged.length / 4, damaged.length / 2, (byte) 7);
        Files.delete(classes);
        Files.write(classes, damaged);
      }
    }
    ProcessBuilder check = launcher(copy, "check", home.resolve(Samples.REFERENCE));
    assertThat(Processes.run(check)).isEqualTo(firstRun);

    Samples.edit(copy.resolve("rules").resolve(Samples.TABLE_1), "180", "90");
    assertThat(Processes.run(check).out()).contains("0.48947");
  }
}
