package org.rfcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rfcheck.Samples;
import org.rfcheck.cli.Cli;
import org.rfcheck.web.Client.Answer;

/** The public routes, and those that keep the folder's devices. */
class RoutesTest {

  @TempDir static Path root;
  private static Path folder;
  private static Workbench workbench;
  private static Client client;

  @BeforeAll
  static void start() throws IOException {
    folder = Files.createDirectory(root.resolve("devices"));
    workbench = new Workbench(folder, null, null, 0);
    client = new Client(workbench.address());
  }

  @AfterAll
  static void stop() throws IOException {
    workbench.close();
  }

  private static Answer post(String target, String body) throws IOException {
    return client.post(target, body.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void checkGivesTheCommandsRecord() throws IOException {
    Answer answer =
        client.post(
            "/api/check?name=device.yaml&pack=fcc&pack=eu", Files.readAllBytes(Samples.REFERENCE));
    assertThat(answer.status()).isEqualTo(200);
    assertThat(answer.json())
        .isEqualTo(
            Cli.run("check", Samples.REFERENCE, "--pack", "fcc", "--pack", "eu", "--format", "json")
                .json());
  }

  @Test
  void auditGivesTheCommandsJson() throws IOException {
    Path report = Path.of("docs/sample-report.pdf");
    Answer answer = client.post("/api/audit?name=sample-report.pdf", Files.readAllBytes(report));
    assertThat(answer.json())
        .isEqualTo(
            Samples.json(
                Cli.run("audit", report, "--format", "json")
                    .out()
                    .replace("docs/sample", "sample")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /api/check?name=mine.yaml           | 3     | "file":"mine.yaml","line":3
      /api/check?name=../../mine.yaml     | 3     | "file":"mine.yaml","line":3
      /api/check?name=a.yaml&pack=fc      | 3 dBi | fcc
      /api/check                          | 3 dBi | ?name=
      /api/check?name=a.pdf               | 3 dBi | "file":"a.pdf"
      /api/audit?name=a.yaml&pack=all     | 3 dBi | one pack
      /internal/devices/check             | 3 dBi | not valid JSON
      """)
  void badInputGetsItsProblems(String target, String gain, String expected) throws IOException {
    Answer answer =
        post(
            target,
            "distance: 20 cm\ntransmitters:\n  - {id: a, frequency: 915 MHz, power: 1 W, gain: "
                + gain
                + "}\n");
    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.json().path("problems").toString())
        .contains(expected)
        .doesNotContain("Exception");
  }

  @Test
  void aMistakeLeadsToItsCell() throws IOException {
    Map<String, String> good = Map.of("id", "a", "frequency", "915 MHz", "eirp", "1 W");
    Map<String, String> bad = Map.of("id", "b", "frequency", "915 MHz", "eirp", "1 furlong");
    JsonNode answer =
        client
            .ask(
                "devices/check",
                "model",
                Map.of("distance", "20 cm", "transmitters", List.of(good, bad)))
            .json();
    assertThat(answer.at("/problems/0/path").toString()).isEqualTo("[\"transmitters\",1,\"eirp\"]");
    assertThat(answer.path("markets")).isEmpty();
  }

  @Test
  void aKeyThatIsMissingIsNamedBesideTheMessage() throws IOException {
    Map<String, String> row = Map.of("id", "a", "frequency", "915 MHz", "eirp", "1 W");
    JsonNode answer =
        client.ask("devices/check", "model", Map.of("transmitters", List.of(row))).json();
    assertThat(answer.at("/problems/0/missing").asText()).isEqualTo("distance");
  }

  @Test
  void whatATableLeavesOpenComesWithTheOptionsThatSettleIt() throws IOException {
    String table = "Mode\tFrequency (MHz)\tEIRP (W)\nA\t2450\t3\nB\t5800\t3\n";
    JsonNode noDistance = post("/internal/devices/paste?name=pasted.tsv", table).json();
    assertThat(noDistance.path("options").toString()).contains("\"distance\"");

    // Each row is 0.597 of its limit at 20 cm, so the verdict depends on whether they add up.
    JsonNode pasted = post("/internal/devices/paste?name=pasted.tsv&distance=20cm", table).json();
    assertThat(pasted.path("options").toString()).contains("\"together\"");

    Map<String, String> model = Map.of("unsettled", pasted.at("/model/unsettled").asText());
    JsonNode unsettled = client.ask("devices/check", "model", model).json().path("unsettled");
    assertThat(unsettled.path("options").toString()).contains("\"together\"");
    assertThat(unsettled.path("message").asText()).contains("“All at once”").doesNotContain("--");
  }

  @Test
  void aFileThatChangedElsewhereIsNotOverwrittenUnasked() throws IOException {
    Path file = Samples.write(folder.resolve("shared.yaml"), "model: first\n");
    String version =
        client.ask("devices/open", "path", "shared.yaml").json().path("version").asText();
    Samples.write(file, "model: theirs\n");
    for (String from : List.of(version, "")) {
      assertThat(
              client
                  .ask(
                      "devices/save",
                      "path",
                      "shared.yaml",
                      "text",
                      "model: mine\n",
                      "version",
                      from)
                  .status())
          .isEqualTo(409);
    }
    assertThat(file).hasContent("model: theirs\n");
    String theirs =
        client.ask("devices/open", "path", "shared.yaml").json().path("version").asText();
    assertThat(
            client
                .ask(
                    "devices/save",
                    "path",
                    "shared.yaml",
                    "text",
                    "model: mine\n",
                    "version",
                    theirs)
                .status())
        .isEqualTo(200);
    assertThat(file).hasContent("model: mine\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void aSaveKeepsTheFormThatWindowsGaveTheFile(String charset) throws IOException {
    String text = "\uFEFF# Größe\r\nmodel: A\r\ndistance: 20 cm  # as mounted\r\n";
    Path file = Files.write(folder.resolve("windows.yaml"), text.getBytes(charset));
    JsonNode open = client.ask("devices/open", "path", "windows.yaml").json();
    client.ask(
        "devices/save",
        "path",
        "windows.yaml",
        "text",
        open.path("text").asText(),
        "version",
        open.path("version").asText(),
        "model",
        Map.of("model", "A", "distance", "25 cm"));
    assertThat(file).hasBinaryContent(text.replace("20 cm", "25 cm").getBytes(charset));
  }

  @Test
  void serveNeedsAFolder() {
    Cli run = Cli.run("serve", root.resolve("missing"), "--no-browser");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("there is no such folder");
    assertThat(Cli.run("serve", folder, "--no-browser", "--port", client.address().getPort()).err())
        .contains("is taken");
  }
}
