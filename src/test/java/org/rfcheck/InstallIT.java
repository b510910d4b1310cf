package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rfcheck.cli.Cli;
import org.rfcheck.pack.Build;

/** The jar works wherever it is put. */
@DisabledOnOs(OS.WINDOWS)
class InstallIT {
  private static final Path REFERENCE = Samples.REFERENCE.toAbsolutePath();

  @TempDir Path folder;

  /** This Java, and those from 17 on that are installed beside it. */
  static Stream<Path> javas() throws IOException {
    Set<Path> javas = new TreeSet<>(List.of(Processes.JAVA.toRealPath()));
    try (Stream<Path> homes = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      for (Path home :
          homes
              .filter(
                  each ->
                      Files.isExecutable(each.resolve("bin/java"))
                          && Files.exists(each.resolve("release")))
              .toList()) {
        if (Pattern.compile("JAVA_VERSION=\"(1[7-9]|2[0-5])")
            .matcher(Samples.read(home.resolve("release")))
            .find()) {
          javas.add(home.resolve("bin/java").toRealPath());
        }
      }
    }
    return javas.stream();
  }

  @ParameterizedTest
  @MethodSource("javas")
  void theJarAloneDoesEveryJobWithNoNoiseOnStderr(Path java) throws Exception {
    Path jar = Files.copy(Processes.JAR, folder.resolve("my copy.jar"));
    Files.copy(REFERENCE, folder.resolve("d.yaml"));
    Map<String, String> jobs = new LinkedHashMap<>();
    jobs.put("check d.yaml", "Verdict: compliant");
    jobs.put("check d.yaml -o record.json", "");
    jobs.put("check d.yaml -o exhibit.pdf", "");
    jobs.put("check d.yaml -o exhibit.docx", "");
    jobs.put("explain record.json --source", "180/f^2");
    jobs.put("verify record.json", "reproduced");
    jobs.put("rules export my", "my/rules");
    jobs.put("test --pack audit", ", 0 failed");
    for (Map.Entry<String, String> job : jobs.entrySet()) {
      ProcessBuilder builder =
          Processes.command(
              folder,
              Stream.concat(
                      Stream.of(java, "-XX:TieredStopAtLevel=1", "-jar", jar),
                      Stream.of(job.getKey().split(" ", -1)))
                  .toArray());
      builder.environment().put("RFCHECK_CACHE", folder.resolve("cache").toString());
      Cli run = Processes.run(builder);
      // An exhibit comes with one line of advice for this device.
      assertThat(run.err())
          .as(job.getKey())
          .matches(job.getKey().contains("exhibit") ? "Before you file: nfc: .*\\R" : "");
      assertThat(run.exit()).as(job.getKey()).isZero();
      assertThat(run.out()).contains(job.getValue());
    }
    assertThat(folder.resolve("record.json"))
        .hasContent(Cli.run("check", REFERENCE, "--format", "json").out());
  }

  @Test
  void aPlainCheckLoadsNoPdfOrSpreadsheetClass() throws Exception {
    Cli run =
        Processes.run(
            Processes.command(
                folder,
                Processes.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-verbose:class",
                "-jar",
                Processes.JAR,
                "check",
                REFERENCE));
    assertThat(run.out())
        .contains("org.rfcheck.view.TextReport")
        .doesNotContain(
            "pdfbox", "openhtmltopdf", "gg.jte", "org.apache.poi", "fastcsv", "logback");
  }

  @Test
  void theLogIsShownOnRequest() throws Exception {
    assertThat(Processes.run(Processes.jar(folder, "check", REFERENCE, "-v")).err())
        .contains("pack fcc is ready");
  }

  @Test
  void theLibraryBringsNoLoggingSetUp() throws IOException {
    try (JarFile library = new JarFile("target/rfcheck-" + Build.version() + ".jar")) {
      assertThat(library.stream().map(ZipEntry::getName))
          .contains("org/rfcheck/RfCheck.class")
          .noneMatch(name -> name.startsWith("logback") || name.startsWith("ch/qos"));
    }
    assertThat(Samples.read(Path.of("pom.xml")))
        .containsPattern(
            "logback-classic</artifactId>\\s*<version>[^<]+</version>\\s*<optional>true");
  }
}
