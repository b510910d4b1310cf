package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rfcheck.Samples;
import org.rfcheck.cli.terminal.Terminal;
import org.w3c.dom.Element;

/** {@code test} with coverage, mutation, JUnit XML and watching, on a small pack of its own. */
class TestOptionsTest {
  @TempDir Path folder;
  private Path rule;

  @BeforeEach
  void addAPack() {
    Samples.copyOfRules(folder.resolve("rules"));
    Samples.write(
        folder.resolve("rules/mine/pack.yaml"), "id: mine\ntitle: Mine\nincludes: [fcc]\n");
    rule =
        Samples.write(
            folder.resolve("rules/mine/mine.drl"),
            """
        rule "Stricter" when $s : Source() $p : BandPart() from $s.within(2000, 3000)
        then insert(row($p).limit(POWER_DENSITY, "0.5", "mW/cm2")); end
        rule "Strictest" when $s : Source() $p : BandPart() from $s.atOrAbove(3000)
        then insert(row($p).limit(POWER_DENSITY, 0.25, "mW/cm2")); end
        """);
    fixture("a", "2500 MHz", "0.500");
  }

  private void fixture(String name, String frequency, String limit) {
    Samples.write(
        folder.resolve("fixtures/" + name + ".yaml"),
        "product: \"<b> & \\e\"\n"
            + Samples.single(frequency, "1 W", "20 cm")
            + "expect: {mine: {findings: [{check: power-density, limit: "
            + limit
            + "}]}}");
  }

  private Cli test(Object... options) {
    return Cli.run(
        Stream.concat(Stream.of("test", "--rules", folder, "--pack", "mine"), Stream.of(options))
            .toArray());
  }

  @Test
  void coverageListsWhatNoFixtureFires() {
    assertThat(test().exit()).isZero();
    Cli run = test("--coverage");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("NOT FIRED mine/mine.drl:3 \"Strictest\"", "1 of 2 rules");
    fixture("b", "3000 MHz", "0.250");
    assertThat(test("--coverage").exit()).isZero();
  }

  @Test
  void mutationFindsTheFiguresThatNoFixtureHolds() {
    Cli weak = test("--mutate");
    assertThat(weak.exit()).isEqualTo(1);
    assertThat(weak.err()).contains("5 of 5 figures");
    assertThat(weak.out())
        .contains(
            "MISSED   mine/mine.drl:1: 2000 → 2200",
            "it would show at 2175 MHz",
            "harmless mine/mine.drl:1: 3000 → 3300",
            "MISSED   mine/mine.drl:4: 0.25 → 0.275",
            "1 caught, 1 harmless, 3 missed");

    fixture("b", "3000 MHz", "0.250");
    fixture("c", "2000 MHz", "0.500");
    Cli strong = test("--mutate");
    assertThat(strong.out()).contains("4 caught, 1 harmless, 0 missed");
    assertThat(strong.exit()).isZero();
  }

  @Test
  void theXmlTellsOfPassesFailuresAndBrokenRules() throws Exception {
    Path xml = folder.resolve("results.xml");
    fixture("b", "3000 MHz", "0.9");
    assertThat(test("--junit", xml).exit()).isEqualTo(1);
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml.toFile())
            .getDocumentElement();
    assertThat(
            List.of(
                suite.getAttribute("tests"),
                suite.getAttribute("failures"),
                suite.getAttribute("errors")))
        .containsExactly("2", "1", "0");
    assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
        .contains("expected 0.9, actual 0.25", "Strictest");

    Samples.edit(rule, "then", "");
    assertThat(test("--junit", xml).exit()).isEqualTo(4);
    assertThat(Samples.read(xml)).contains("errors=\"1\"", "has no `then`");
  }

  @Test
  void watchingSurvivesABrokenSave() throws InterruptedException {
    BlockingQueue<String> runs = new LinkedBlockingQueue<>();
    ByteArrayOutputStream screen =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void flush() {
            if (toString(StandardCharsets.UTF_8).contains("Watching")) {
              runs.add(toString(StandardCharsets.UTF_8));
              reset();
            }
          }
        };
    Terminal terminal =
        new Terminal(
            screen, new PrintStream(screen, true, StandardCharsets.UTF_8), Map.of(), false, false);
    Thread watching =
        new Thread(
            () ->
                Main.run(
                    terminal,
                    verbose -> {},
                    "test",
                    "--watch",
                    "--pack",
                    "mine",
                    "--rules",
                    folder.toString()));
    watching.start();
    try {
      assertThat(runs.poll(2, TimeUnit.MINUTES)).contains("1 passed, 0 failed");
      Samples.edit(rule, "0.5", "0,55");
      assertThat(runs.poll(2, TimeUnit.MINUTES)).contains("mine.drl:2", "decimal point");
      Samples.edit(rule, "0,55", "0.4");
      assertThat(runs.poll(2, TimeUnit.MINUTES)).contains("0 passed, 1 failed");
    } finally {
      watching.interrupt();
      watching.join();
    }
  }
}
