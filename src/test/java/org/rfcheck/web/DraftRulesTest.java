package org.rfcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rfcheck.Samples;
import org.rfcheck.cli.Cli;
import org.rfcheck.web.Client.Answer;

/** Trying and saving edits to the rules. */
class DraftRulesTest {
  private static final String HEAD =
      "rule \"Added\" @clause(\"None\") @evidence(policy)\nwhen\n    Device()\nthen\n";

  /** 1000 mW / (4π × 400 cm²) = 0.19894 mW/cm², which is 33.16% of 900/1500. */
  private static final Map<String, Object> DEVICE =
      Map.of(
          "distance",
          "20 cm",
          "transmitters",
          List.of(Map.of("id", "a", "frequency", "900 MHz", "eirp", "1 W")));

  @TempDir Path folder;
  private Workbench workbench;
  private Client client;

  @BeforeEach
  void start() throws IOException {
    workbench = new Workbench(folder, null, null, 0);
    client = new Client(workbench.address());
  }

  @AfterEach
  void stop() throws IOException {
    workbench.close();
  }

  private String table() throws IOException {
    return client.ask("rules/open", "path", Samples.TABLE_1).json().path("text").asText();
  }

  private String share() throws IOException {
    return client.ask("devices/check", "model", DEVICE).json().at("/markets/0/share").asText();
  }

  private Answer tryOut(String text) throws IOException {
    return client.ask(
        "rules/try", "pack", "fcc", "model", DEVICE, "drafts", Map.of(Samples.TABLE_1, text));
  }

  @Test
  void rulesInTheFolderAreUsedOnlyWhenAskedFor() throws IOException {
    Path rules = Samples.copyOfRules(folder.resolve("own-rules/rules"));
    Samples.edit(rules.resolve(Samples.TABLE_1), "f/1500", "f/3000");
    assertThat(share()).isEqualTo("33.16%");
    assertThat(tryOut(table()).status()).isEqualTo(403);
    assertThat(client.ask("rules/copy").status()).isEqualTo(400);
    assertThat(share()).isEqualTo("33.16%");
    client.ask("rules/copy", "existing", true);
    assertThat(share()).isEqualTo("66.31%");
  }

  @Test
  void aCopyThatLeadsOutOfTheFolderIsNotUsed(@TempDir Path elsewhere) throws IOException {
    Files.createSymbolicLink(
        Files.createDirectory(folder.resolve("own-rules")).resolve("rules"),
        Samples.copyOfRules(elsewhere.resolve("rules")));
    assertThat(client.ask("rules/copy", "existing", true).status()).isEqualTo(403);
    assertThat(client.ask("rules").json().path("own").asText()).isEmpty();
  }

  @Test
  void anEditIsSavedOnlyAfterItsEffectWasShown() throws IOException {
    Samples.write(
        folder.resolve("strong.yaml"),
        "distance: 20 cm\ntransmitters: [{id: a, frequency: 900 MHz, eirp: 4 W}]\n");
    client.ask("rules/copy");
    assertThat(Cli.run("check", folder).out())
        .as("the copy's fixtures are no devices")
        .doesNotContain("own-rules");
    Samples.keepOnly(folder.resolve("own-rules/fixtures"), "fcc/table-1-power-density.yaml");
    JsonNode open = client.ask("rules/open", "path", Samples.TABLE_1).json();
    Map<String, String> drafts =
        Map.of(Samples.TABLE_1, open.path("text").asText().replace("f/1500", "f/750"));
    Object[] save = {
      "drafts", drafts, "versions", Map.of(Samples.TABLE_1, open.path("version").asText())
    };
    assertThat(client.ask("rules/save", save).status()).isEqualTo(400);

    JsonNode impact = client.ask("rules/impact", "drafts", drafts).json();
    assertThat(impact.at("/moves/0/kind").asText()).isEqualTo("new-pass");
    assertThat(impact.at("/moves/0/listed/0/place").asText()).startsWith("strong.yaml");
    assertThat(impact.at("/fixtures/failed").asInt()).isPositive();
    assertThat(share()).isEqualTo("33.16%");

    Path file = folder.resolve("own-rules/rules").resolve(Samples.TABLE_1);
    Samples.write(file, open.path("text").asText() + "// Someone else's.\n");
    assertThat(client.ask("rules/save", save).status()).isEqualTo(409);
    Samples.write(file, open.path("text").asText());
    assertThat(client.ask("rules/save", save).status()).isEqualTo(200);
    assertThat(file).hasContent(drafts.get(Samples.TABLE_1));
    assertThat(share()).isEqualTo("16.58%");
  }

  @Test
  void aRuleThatLoopsIsEndedWithItsProcess() throws Exception {
    client.ask("rules/copy");
    String table = table();
    assertThat(share()).isEqualTo("33.16%");
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    assertThat(tryOut(table.replace("f/1500", "f/(")).json().at("/problems/0/line").asInt())
        .isEqualTo(Samples.lineOf(Path.of("rules", Samples.TABLE_1), "f/1500"));
    ProcessHandle worker =
        ProcessHandle.current()
            .children()
            .filter(child -> !before.contains(child))
            .findFirst()
            .orElseThrow();

    FutureTask<Answer> looping =
        new FutureTask<>(
            () ->
                tryOut(
                    table
                        + HEAD
                        + "    while (System.nanoTime() != 0) { java.util.concurrent.locks.LockSupport.park(); }\nend\n"));
    new Thread(looping).start();
    assertThat(share()).isEqualTo("33.16%");
    assertThat(looping.get().body()).contains("Added");
    assertThat(worker.onExit()).succeedsWithin(Duration.ofMinutes(1));

    assertThat(tryOut(table + HEAD + "    System.exit(0);\nend\n").body())
        .contains("a rule ended the program");
    assertThat(tryOut(table.replace("f/1500", "f/3000")).json().at("/after/share").asText())
        .isEqualTo("66.31%");
  }
}
