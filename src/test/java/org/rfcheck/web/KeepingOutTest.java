package org.rfcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rfcheck.Samples;
import org.rfcheck.web.Client.Answer;

/** Who gets into the workbench, and which files it touches. */
class KeepingOutTest {
  private static final byte[] NOTHING = {};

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

  @Test
  void listensOnLoopbackWithATokenForEachRun() throws IOException {
    assertThat(workbench.address()).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=[0-9a-f]{48}");
    try (Workbench other = new Workbench(folder, null, null, 0)) {
      String theirs = "Authorization: Bearer " + new Client(other.address()).token();
      assertThat(client.send("POST /internal/devices", NOTHING, client.host(), theirs).status())
          .isEqualTo(401);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GET /",
        "GET /?token=",
        "GET /?token=0",
        "GET /files/",
        "GET /files/0/main.js",
        "GET /favicon.ico",
        "POST /api/check?name=a.yaml",
        "POST /api/audit?name=a.csv",
        "POST /internal/devices",
        "POST /internal/rules/copy",
        "OPTIONS /api/check"
      })
  void everyRequestNeedsTheToken(String line) throws IOException {
    Answer answer = client.send(line, NOTHING, client.host());
    assertThat(answer.status()).isEqualTo(401);
    assertThat(answer.body()).doesNotContain(client.token());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Host: 127.0.0.1:PORT         | Origin: http://127.0.0.1:PORT  | 200
      Host: localhost:PORT         | Accept: */*                    | 200
      Host: other.example:PORT     | Accept: */*                    | 403
      Host: 127.0.0.1              | Accept: */*                    | 403
      Accept: */*                  | Accept-Language: en            | 403
      Host: 127.0.0.1:PORT         | Host: other.example            | 403
      Host: 127.0.0.1:PORT         | Origin: http://other.example   | 403
      Host: 127.0.0.1:PORT         | Origin: http://127.0.0.1:1     | 403
      Host: 127.0.0.1:PORT         | Origin: null                   | 403
      """)
  void aForeignHostOrOriginIsRefusedEvenWithTheToken(String one, String other, int status)
      throws IOException {
    String headers = (one + "\r\n" + other).replace("PORT", "" + client.address().getPort());
    assertThat(client.send("POST /internal/devices", NOTHING, headers, client.bearer()).status())
        .isEqualTo(status);
  }

  @Test
  void thePageMayRunOnlyItsOwnScripts() throws IOException {
    Answer page = client.send("GET /?token=" + client.token(), NOTHING, client.host());
    assertThat(page.status()).isEqualTo(200);
    assertThat(page.head())
        .contains(
            "default-src 'none'; script-src 'self'; style-src 'self'",
            "frame-ancestors 'none'",
            "nosniff")
        .doesNotContain("unsafe", "access-control");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../Gate.class", "..%2fGate.class", "../../cli/logback.xml", "ace/../main.js"})
  void servesOnlyThePagesOwnFiles(String file) throws IOException {
    assertThat(
            client
                .send("GET /files/" + client.token() + "/" + file, NOTHING, client.host())
                .status())
        .isEqualTo(404);
  }

  @Test
  void touchesNothingOutsideTheFolder() throws IOException {
    Path outside = Samples.write(root.resolve("outside/secret.yaml"), "model: secret\n");
    Files.createSymbolicLink(folder.resolve("link.yaml"), outside);
    Files.createSymbolicLink(folder.resolve("dangling.yaml"), outside.resolveSibling("new.yaml"));
    Files.createSymbolicLink(folder.resolve("door"), outside.getParent());
    for (String path :
        List.of(
            "../outside/secret.yaml",
            "a/../../outside/new.yaml",
            "..\\outside\\secret.yaml",
            outside.toString(),
            "C:secret.yaml",
            "link.yaml",
            "dangling.yaml",
            "door/secret.yaml",
            "door/new.yaml",
            ".hidden/a.yaml")) {
      assertThat(client.ask("devices/open", "path", path).status()).as(path).isEqualTo(403);
      assertThat(client.ask("devices/save", "path", path, "text", "model: x").status())
          .as(path)
          .isEqualTo(403);
    }
    assertThat(client.ask("devices").json().path("files")).isEmpty();
    assertThat(client.ask("rules/open", "path", "../../outside/secret.yaml").status())
        .isEqualTo(404);
    assertThat(outside.getParent().toFile().list()).containsExactly("secret.yaml");
    assertThat(outside).hasContent("model: secret\n");
  }

  @Test
  void aLetterheadTakesNoLogoFromOutside() throws IOException {
    Files.copy(Path.of("docs/workbench.png"), root.resolve("outside.png"));
    Answer answer =
        client.ask(
            "devices/save", "path", "letterhead.yaml", "text", "name: A\nlogo: ../outside.png\n");
    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.body()).contains("beside the letterhead");
  }

  @ParameterizedTest
  @ValueSource(strings = {"own-rules/rules/fcc/a.drl", "pack.yaml", "run.sh"})
  void savesOnlyDeviceFilesAsDevices(String path) throws IOException {
    assertThat(client.ask("devices/save", "path", path, "text", "model: x").status())
        .isEqualTo(400);
    assertThat(folder.resolve(path)).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "/api/check?name=a.yaml, 4",
    "/api/audit?name=a.pdf, 100",
    "/internal/review/upload?name=a.xls, 32",
    "/internal/devices/check, 12"
  })
  void aBodyThatIsTooLongIsRefusedUnread(String target, int megabytes) throws IOException {
    Answer answer =
        client.send(
            "POST " + target,
            NOTHING,
            client.host(),
            client.bearer(),
            "Content-Length: " + ((megabytes << 20) + 1));
    assertThat(answer.status()).isEqualTo(413);
    assertThat(answer.body()).contains("limit of " + megabytes + " MB");
  }

  @Test
  void soIsOneThatDoesNotSayHowLongItIs() throws IOException {
    String chunks = ("100000\r\n" + " ".repeat(1 << 20) + "\r\n").repeat(5) + "0\r\n\r\n";
    assertThat(
            client
                .send(
                    "POST /api/check?name=a.yaml",
                    chunks.getBytes(StandardCharsets.UTF_8),
                    client.host(),
                    client.bearer(),
                    "Transfer-Encoding: chunked")
                .status())
        .isEqualTo(413);
  }
}
