package org.rfcheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.pack.Build;

/** One notice covers all that the runnable jar holds of other people's work. */
class NoticeIT {
  private static String notice;

  @BeforeAll
  static void readTheNotice() throws IOException {
    notice = read(Processes.JAR, "META-INF/THIRD-PARTY");
  }

  @Test
  void theArchiveHasTheSameNotice() throws IOException {
    String name = "rfcheck-" + Build.version();
    assertThat(read(Path.of("target", name + ".zip"), name + "/THIRD-PARTY")).isEqualTo(notice);
  }

  /** A jar on the tests' class path is bundled if the runnable jar has a class or a font of it. */
  @Test
  void everyLibraryInTheJarIsListed() throws IOException {
    Set<String> unclaimed = entries(Processes.JAR, ".*\\.(class|ttf)");
    for (String each : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path jar = Path.of(each);
      if (each.endsWith(".jar")
          && !each.endsWith("rfcheck-" + Build.version() + ".jar")
          && unclaimed.removeAll(entries(jar, ".*"))) {
        Path version = jar.getParent();
        assertThat(notice)
            .contains(
                ":%s\n  Version:  %s\n"
                    .formatted(version.getParent().getFileName(), version.getFileName()));
      }
    }
    assertThat(unclaimed)
        .as("our own classes, and those of our compiled rules")
        .allMatch(name -> name.matches("org/rfcheck/(?!dist/).*|rules/p[0-9a-f]{24}/.*"));
    assertThat(notice).contains("Artifact: org.webjars:ace\n");
  }

  @Test
  void everyNamedLicenceHasOneText() {
    Set<String> named = new TreeSet<>(found("\\[([^]\n]+): the text is in part 3]", notice));
    named.addAll(found("\\[(.+?)]", String.join("\n", found("(?m)^  Licence: (.+)", notice))));
    assertThat(found("(?m)^-{78}\n\\[(.+)]\n-{78}\n\n.+", notice))
        .containsExactlyInAnyOrderElementsOf(named);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Apache   | 3. Grant of Patent License. Subject to
          Ace      | Neither the name of Ajax.org B.V.
          ANTLR 3  | IN NO EVENT SHALL THE AUTHOR BE LIABLE
          ANTLR 4  | Neither name of copyright holders
          curves   | Neither the name of Graph Builder
          DejaVu   | Arev Fonts Copyright
          EPL      | THE ACCOMPANYING PROGRAM IS PROVIDED UNDER THE TERMS
          GPL 3    | The GNU General Public License is a free, copyleft license
          LGPL 2.1 | This is the first released version of the Lesser GPL
          LGPL 3   | 1. Exception to Section 3 of the GNU GPL
          MIT      | obtaining a copy of this software and associated documentation
          MPL      | "Commercial Use" means distribution
          OFL      | The goals of the Open Font License
          """)
  void aLicenceIsSpeltOutOnce(String licence, String words) {
    assertThat(notice.replaceAll("\\s+", " ")).as(licence).containsOnlyOnce(words);
  }

  @Test
  void noticesAndSourcesAreCarried() {
    assertThat(notice)
        .contains("Oliver Siegmar", "QOS.ch", "Liberation Fonts", "BEA Systems")
        .doesNotContain("\0");
    assertThat(found("(?m)^  Licence: .*(?:EPL|MPL|GPL).*\n.*\n(.*)", notice))
        .isNotEmpty()
        .allMatch(line -> line.matches(" +Source: .+:jar:sources"));
  }

  @Test
  void theFilesThatItReplacesAreGone() throws IOException {
    assertThat(entries(Processes.JAR, "(?i).*(licen[cs]e|notice|copying)[^/]*(?<!\\.class|\\.xsb)"))
        .isEmpty();
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(each -> each.group(1)).toList();
  }

  private static Set<String> entries(Path file, String pattern) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(Pattern.compile(pattern).asMatchPredicate())
          .collect(Collectors.toCollection(TreeSet::new));
    }
  }

  private static String read(Path file, String entry) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return new String(zip.getInputStream(zip.getEntry(entry)).readAllBytes(), UTF_8);
    }
  }
}
