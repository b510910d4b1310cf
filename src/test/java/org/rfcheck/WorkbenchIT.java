package org.rfcheck;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rfcheck.cli.Cli;

/** Whole jobs in the workbench, served by the built jar and done in Chromium by keyboard alone. */
class WorkbenchIT {
  /** Only so that a hang fails the build. */
  private static final int MOST_MILLISECONDS = 120_000;

  private static final int MOST_TABS = 200;

  /** 2 W at 20 cm is 0.3979 mW/cm², which is 66.31% of 900/1500. */
  private static final String GATEWAY =
      """
      # Measured in May.
      product: Gateway
      distance: 20 cm
      transmitters:
        - id: lora  # the only radio
          frequency: 900 MHz
          eirp: 2 W
      expect:
        fcc: {verdict: compliant}
      """;

  private static Playwright playwright;
  private static Browser browser;

  @TempDir Path folder;
  private final List<String> errors = new ArrayList<>();
  private Process server;
  private BrowserContext context;
  private Page page;

  @BeforeAll
  static void startBrowser() {
    Path chromium = Chromium.required();
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium));
    PlaywrightAssertions.setDefaultAssertionTimeout(MOST_MILLISECONDS);
  }

  @AfterAll
  static void stopBrowser() {
    if (playwright != null) {
      playwright.close();
    }
  }

  private void serve() throws IOException {
    server = Processes.jar(folder, "serve", "--port", 0, "--no-browser").start();
    context =
        browser.newContext(
            new Browser.NewContextOptions()
                .setPermissions(List.of("clipboard-read", "clipboard-write")));
    context.setDefaultTimeout(MOST_MILLISECONDS);
    page = context.newPage();
    page.onPageError(errors::add);
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            errors.add(message.text());
          }
        });
    page.onDialog(Dialog::accept);
    page.navigate(server.inputReader().readLine());
  }

  /** A server that is stopped leaves no worker behind. */
  @AfterEach
  void stop() {
    List<ProcessHandle> workers = server.descendants().toList();
    context.close();
    server.destroy();
    workers.forEach(worker -> assertThat(worker.onExit()).succeedsWithin(Duration.ofMinutes(1)));
    assertThat(errors).isEmpty();
  }

  /** Presses Tab until the focus is there. */
  private void tabTo(String selector) {
    Locator wanted = page.locator(selector + ":enabled:visible").first();
    String step =
        "e => e === document.activeElement ? '' : e.compareDocumentPosition(document.activeElement) & 4 ? 'Shift+Tab' : 'Tab'";
    for (int presses = 0; presses < MOST_TABS && !wanted.evaluate(step).equals(""); presses++) {
      press((String) wanted.evaluate(step));
    }
    assertThat(wanted).isFocused();
  }

  private void choose(String label) {
    tabTo("button:text-is('" + label + "')");
    press("Enter");
  }

  private void press(String... keys) {
    List.of(keys).forEach(page.keyboard()::press);
  }

  private void type(String selector, String text) {
    tabTo(selector);
    press("Control+a");
    page.keyboard().type(text);
  }

  private void paste(String text) {
    page.evaluate("text => navigator.clipboard.writeText(text)", text);
    press("Control+v");
  }

  private void shows(String selector, String text) {
    assertThat(page.locator(selector)).containsText(text);
  }

  /** 32 dBm is 0.3153 mW/cm² against 0.61, and 24 dBm is 0.0500 against 1: together 56.69%. */
  @Test
  void pasteATableAndDownloadItsPdf() throws IOException {
    serve();
    shows("#examples", "Qi charger");
    choose("New device");
    assertThat(page.getByLabel("Transmitter, row 1")).isFocused();
    paste("Radio\tFreq. (MHz)\tPower (dBm)\tGain (dBi)\nLoRa\t915\t27\t5\nWi-Fi\t2437\t21\t3\n");
    type("dialog input", "20\n");
    shows("#verdicts", "Compliant56.69%");

    tabTo("td.result + td.result button");
    press("Enter");
    shows("dialog", "1584.9 mW / (4π × (20 cm)²) = 0.3153 mW/cm²");
    shows("dialog", ".limit(POWER_DENSITY, \"f/1500\", \"mW/cm2\")");
    press("Escape");

    Path pdf = page.waitForDownload(() -> choose("PDF")).path();
    try (PDDocument exhibit = Loader.loadPDF(pdf.toFile())) {
      assertThat(new PDFTextStripper().getText(exhibit)).contains("Compliant", "56.69%", "LoRa");
    }
    assertThat(folder).isEmptyDirectory();
    press("Control+s");
    type("dialog input", "hub\n");
    shows("#toast", "Saved hub.yaml");
    assertThat(Cli.run("check", folder.resolve("hub.yaml")).out()).contains("compliant, at 56.69%");
  }

  /** Each row is 3 W at 20 cm, or 59.68% of its limit, so the verdict turns on whether they add. */
  @Test
  void aPastedTableThatLeavesSomethingOpenIsAskedAbout() throws IOException {
    serve();
    shows("#examples", "Qi charger");
    choose("New device");
    assertThat(page.getByLabel("Transmitter, row 1")).isFocused();
    paste("Mode\tFrequency (MHz)\tNotes\nA\t2450\tno power\n");
    shows("dialog", "was added. Mend the table");
    press("Escape");
    // The page shows a refusal by throwing it, so the browser reports this one too.
    page.waitForCondition(() -> errors.removeIf(error -> error.startsWith("Refusal: no table")));

    tabTo("[aria-label='Transmitter, row 1']");
    paste("Mode\tFrequency (MHz)\tEIRP (W)\nA\t2450\t3\nB\t5800\t3\n");
    type("dialog input", "20\n");
    shows("dialog", "Do these rows send together?");
    choose("Leave it open");
    shows("#device-notes .notice", "“All at once”");
    shows("#device-notes .notice", "Give each row that sends with another a radio of its own");
    shows("#verdicts", "Undetermined");

    type("#fields [data-key=distance]", "");
    press("Delete");
    assertThat(page.locator("#fields [data-key=distance]")).hasAttribute("aria-invalid", "true");
  }

  /** 0.5169 + 0.0501 + 0.0025, with the Wi-Fi gain at its higher reading of 2.00. */
  @Test
  void chooseAReportAndSeeItsSlip() throws IOException {
    serve();
    shows("#examples", "Qi charger");
    choose("Review");
    page.waitForFileChooser(() -> choose("Choose a report"))
        .setFiles(Path.of("docs/sample-report.pdf"));
    assertThat(page.frameLocator("iframe").locator("table.list")).containsText("Gain left out");
    assertThat(page.frameLocator("iframe").locator(".page .figure.differs")).hasCount(3);
    choose("Open as a device");
    shows("#device-name", "sample-report.yaml");
    shows("#verdicts", "Compliant56.95%");
  }

  /** 1 W at 30 cm is 0.0884 mW/cm², and at 20 cm 0.1989. */
  @Test
  void dropATableAndSettleWhatItLeavesOpen() throws IOException {
    serve();
    shows("#examples", "Qi charger");
    page.evaluate(
        """
        text => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], 'lab.csv'));
          dispatchEvent(new DragEvent('drop', {dataTransfer}));
        }""",
        "Frequency (MHz),Power (W),Gain (dBi),Density (mW/cm2)\n2450,1,0,0.0884\n");
    shows("#report-state", "1 agree");
    type("label:has-text('Distance (cm)') input", "20\n");
    shows("#report-state", "1 differ");
    assertThat(page.frameLocator("iframe").locator("table.list")).containsText("0.1989");
    page.getByLabel("Role of Density").selectOption("ignore");
    assertThat(page.locator("#report-state")).not().containsText("1 differ");
    assertThat(page.locator("#open-as-device")).isEnabled();
  }

  @Test
  void halveALimitSeeWhomItFailsAndSave() throws IOException {
    Path device = Samples.write(folder.resolve("gateway.yaml"), GATEWAY);
    serve();
    shows("#verdicts", "Compliant66.31%");
    choose("Rules");
    shows("#rule-state", "read-only");
    choose("Copy the packs into the folder to edit them");
    String cell =
        "[aria-label='General population, row 4: Power density (mW/cm²)']:not([readonly])";
    type(cell, "f/(");
    shows("#trial", "Line " + Samples.lineOf(Path.of("rules", Samples.TABLE_1), "f/1500"));
    assertThat(page.locator(".ace_gutter-cell .ace_error, .ace_gutter-cell.ace_error").first())
        .isVisible();
    type(cell, "f/3000");
    shows("#trial", "Compliant at 66.31% → Not compliant");
    page.reload();
    assertThat(page.locator(cell)).hasValue("f/3000");

    Samples.keepOnly(folder.resolve("own-rules/fixtures"), "accufab-cel.yaml");
    choose("Review and save");
    assertThat(page.locator("tr.device").first())
        .containsText("gateway.yaml:2fccCompliant → Not compliant");
    Path rules = folder.resolve("own-rules/rules");
    String shipped = Samples.read(Path.of("rules", Samples.TABLE_1));
    assertThat(rules.resolve(Samples.TABLE_1)).hasContent(shipped);
    choose("Save the rules");
    shows("#toast", "Saved the rules");
    assertThat(rules.resolve(Samples.TABLE_1)).hasContent(shipped.replace("f/1500", "f/3000"));
    assertThat(Cli.run("check", device, "--rules", rules).exit()).isEqualTo(1);
    choose("Devices");
    shows("#verdicts", "Not compliant");
  }

  @Test
  void nothingIsLostToAReloadOrAnotherEditor() throws IOException {
    Path device = Samples.write(folder.resolve("gateway.yaml"), GATEWAY);
    serve();
    type("[aria-label='EIRP, row 1']", "1 X");
    assertThat(page.getByLabel("EIRP, row 1")).hasAttribute("aria-invalid", "true");
    shows("#verdicts", "No verdict");
    type("[aria-label='EIRP, row 1']", "30");
    shows("#verdicts", "33.16%");
    page.reload();
    shows("#verdicts", "33.16%");
    choose("Save");
    shows("#toast", "Saved");
    assertThat(device).hasContent(GATEWAY.replace("2 W", "30 dBm"));

    type("[aria-label='Transmitter, row 1']", "mine");
    Samples.write(device, GATEWAY);
    press("Control+s");
    shows("dialog", "was changed elsewhere");
    choose("Save under another name");
    type("dialog input", "copy\n");
    shows("#toast", "Saved copy.yaml");
    assertThat(device).hasContent(GATEWAY);
    assertThat(folder.resolve("copy.yaml")).content().contains("id: mine  # the only radio");
  }

  @Test
  void theLetterheadIsKeptInTheFolderAndHeadsTheWordFile() throws IOException {
    Samples.write(folder.resolve("gateway.yaml"), GATEWAY);
    serve();
    choose("Letterhead");
    type("dialog label input", "Example Lab");
    page.waitForFileChooser(() -> choose("Choose a PNG or JPEG")).setFiles(Path.of("README.md"));
    shows("dialog", "neither a PNG nor a JPEG");
    page.waitForFileChooser(() -> choose("Choose a PNG or JPEG"))
        .setFiles(Path.of("docs/workbench.png"));
    shows("dialog", "logo-");
    tabTo("dialog button.primary");
    press("Enter");
    shows("#toast", "Saved letterhead.yaml");
    try (XWPFDocument word =
        new XWPFDocument(Files.newInputStream(page.waitForDownload(() -> choose("Word")).path()))) {
      assertThat(word.getTables().get(0).getText()).contains("Example Lab");
      assertThat(word.getAllPictures()).as("the logo and a plot").hasSize(2);
    }
    assertThat(Cli.run("check", folder).exit()).isZero();
  }

  @Test
  void usersTextStaysText() throws IOException {
    String markup = "<img src=x onerror=alert(1)>";
    Files.writeString(
        folder.resolve(markup + ".yaml"),
        GATEWAY.replace("Gateway", markup).replace("lora", markup).replace("2 W", "9 W"));
    serve();
    shows("#details", markup);
    shows("#files", markup);
    tabTo("button.card");
    press("Enter");
    shows("dialog .step:first-child", "limit");
    shows("dialog h1", markup);
    assertThat(page.locator("img")).hasCount(0);
  }

  /** Each is 1 mW at 20 cm, so that 500 are 9.95% and 501 are 9.97%. */
  @Test
  void theGridTakesFiveHundredRows() throws IOException {
    serve();
    choose("New device");
    type("#fields [data-key=distance]", "20");
    tabTo("[aria-label='Transmitter, row 1']");
    paste(
        IntStream.range(0, 500)
            .mapToObj(i -> "tx" + i + "\t\t\t2450\t0\t0\r\n")
            .collect(Collectors.joining()));
    shows("#verdicts", "9.95%");
    for (int i = 0; i < 42; i++) {
      press("PageDown");
    }
    page.keyboard().type("last");
    press("Tab", "Tab", "Tab");
    for (String cell : List.of("2450", "0", "0")) {
      page.keyboard().type(cell);
      press("ArrowRight");
    }
    shows("#verdicts", "9.97%");
  }
}
