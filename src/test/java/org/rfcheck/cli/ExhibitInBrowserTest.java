package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rfcheck.Chromium;
import org.rfcheck.Samples;

/** Opens the HTML exhibit in headless Chromium. */
class ExhibitInBrowserTest {
  /** The exhibit allows no script, so a page around it does the measuring. */
  private static final String INSPECTOR =
      """
      <iframe src="exhibit.html#step-3-100" width="1100" height="800"></iframe>
      <pre id="seen"></pre>
      <script>
      onload = () => {
        const page = frames[0].document;
        const all = selector => [...page.querySelectorAll(selector)];
        const boxes = all('svg text').map(label => label.getBoundingClientRect());
        const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        seen.textContent = [
          'verdict=' + page.querySelector('.big').innerText,
          'plots=' + all('svg').filter(plot => plot.getBoundingClientRect().height > 50).length,
          'clipped=' + all('td, th').filter(cell => cell.scrollWidth > cell.clientWidth + 1).length,
          'overlapping=' + boxes.filter((a, i) => boxes.slice(0, i).some(b => overlap(a, b))).length,
          'scripts=' + page.scripts.length,
          'fetched=' + frames[0].performance.getEntriesByType('resource').length,
          'traceOpen=' + page.querySelector('details').open
        ].join(' ');
      };
      </script>
      """;

  @TempDir Path folder;

  @Test
  void itShowsWholeAndALinkOpensTheTrace() throws IOException, InterruptedException {
    Path browser = Chromium.required();
    Path device =
        Samples.write(
            folder.resolve("device.yaml"),
            Samples.read(Samples.REFERENCE)
                .replace("product: 3D Printer", "product: <script>document.write(1)</script>"));
    assertThat(Cli.run("check", device, "-o", folder.resolve("exhibit.html")).exit()).isZero();
    assertThat(open(browser, Samples.write(folder.resolve("inspector.html"), INSPECTOR)))
        .contains(
            "verdict=Compliant plots=2 clipped=0 overlapping=0 scripts=0 fetched=0 traceOpen=true");
  }

  private String open(Path browser, Path page) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                browser.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium's sandbox does not start as root.
      command.add("--no-sandbox");
    }
    command.add(page.toUri().toString());
    Path dom = folder.resolve("dom.html");
    Path log = folder.resolve("chromium.log");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("Chromium ended").isTrue();
      assertThat(process.exitValue()).as(Samples.read(log)).isZero();
    } finally {
      process.destroyForcibly();
    }
    return Samples.read(dom);
  }
}
