package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rfcheck.Samples;

/** The expected figures are those of the AccuFab-CEL's filed exhibit, or worked by hand. */
class ExhibitTest {
  private static final String CHINESE =
      "applicant: 先临三维\n" + Samples.single("2450 MHz", "10 mW", "20 cm");

  @TempDir Path folder;

  @Test
  void theHtmlHoldsWhatTheFiledExhibitHolds() {
    assertThat(text(html(Samples.REFERENCE)))
        .contains(
            "SHINING 3D Tech. Co., Ltd.",
            "Hangzhou",
            "AccuFab-CEL",
            "2AMG4-CEL",
            "709502306120-00D")
        .contains(
            "Verdict Share of the limit Margin Limit reached at Compliant 19.71% 7.05 dB 8.879 cm")
        .contains(
            "0.3–1.34 614 1.63 100 30 1.34–30 824/f 2.19/f 180/f² 30 5 30–300",
            "1500–100000 – – 1.0 30 1–4")
        .contains(
            "21.79 dBm = 151.01 mW",
            "5.39 dBi = 3.4594 numeric",
            "522.4 mW / (4π × (20 cm)²) = 0.1039 mW/cm²")
        .contains("33.4 dBµV/m = 4.6774e-5 V/m", "(4.6774e-5 V/m × 3 m)² / 30 Ω = 6.5633e-7 mW")
        .contains(
            "0.1667",
            "0.0304",
            "0.1971",
            "8.879 cm",
            "all radios are taken to send at the same time")
        .contains(
            "reactive near field", "Whole-body SAR", "Tested by", "Prepared by", "Reviewed by");
  }

  @Test
  void theHtmlNeedsNothingElseAndEveryLinkLeadsSomewhere() {
    String html = html(Samples.REFERENCE, "--pack", "all");
    assertThat(html)
        .doesNotContain("<script", " src=", "url(", "@import", "<link", "<details open");
    List<String> ids = all(html, " id=\"([^\"]*)\"");
    assertThat(ids).doesNotHaveDuplicates();
    assertThat(all(html, " href=\"#?([^\"]*)\"")).isNotEmpty().isSubsetOf(ids);
  }

  @Test
  void aFindingLinksToTheFiringThatAddedIt() {
    String html = html(Samples.REFERENCE);
    String step =
        all(html, "= 0.1039, within the limit\\s*<a class=\"why\" href=\"#([^\"]*)").get(0);
    assertThat(text(all(html, "(?s)id=\"" + step + "\">(.*?)class=\"step\"").get(0)))
        .contains("added power-density of wifi24-ant1, met");
  }

  @Test
  void everyPageOfThePdfIsNumberedAndNamesThePack() throws IOException {
    String hash = Samples.PACKS.get("fcc").pack().info().shortHash();
    List<String> pages = pages(pdf(Samples.REFERENCE));
    assertThat(pages.get(0)).contains("Compliant", "19.71%", "7.05 dB", "2AMG4-CEL", "Reviewed by");
    for (int i = 0; i < pages.size(); i++) {
      assertThat(pages.get(i)).contains("fcc " + hash, "Page " + (i + 1) + " of " + pages.size());
    }
    assertThat(String.join(" ", pages))
        .contains("dBµV/m", "0.1039 mW/cm²", "λ/2π", "≤ 1", "Σ √ratio", "Wi-Fi", "Frequency (MHz)")
        .doesNotContain("□");
  }

  @Test
  void theSameInputGivesTheSameBytesAndNoDate() throws IOException {
    byte[] first = pdf(Samples.REFERENCE);
    assertThat(pdf(Samples.REFERENCE)).isEqualTo(first);
    try (PDDocument document = Loader.loadPDF(first)) {
      assertThat(document.getDocumentInformation().getMetadataKeys())
          .doesNotContain("CreationDate", "ModDate");
    }
  }

  @Test
  void anEditedLimitShowsInTheTable() {
    Path rules = Samples.copyOfRules(folder.resolve("rules"));
    Samples.edit(rules.resolve(Samples.TABLE_1), "\"f/1500\"", "\"f/1700\"");
    assertThat(text(html(Samples.REFERENCE, "--rules", rules)))
        .contains("300–1500 – – f/1700")
        .doesNotContain("f/1500");
  }

  @Test
  void anExemptionShowsItsThresholdOnlyWhereItMayBeUsed() {
    assertThat(text(html(device(Samples.single("2450 MHz", "2 mW", "5 mm")))))
        .contains(
            "Verdict Share of the threshold Margin Exempt",
            "SAR-based exemption at 0.5 cm",
            "300 to below 1500",
            "1500–6000");
  }

  @Test
  void aThresholdTableHasEveryRow() {
    assertThat(text(html(device(Samples.single("2480 MHz", "1 mW", "5 mm")), "--pack", "ised")))
        .contains("300–450", "450–835", "835–1900", "1900–2450", "3500–5800", "5800–6000")
        .contains("2450–3500 3 + (2 - 3) × (f - 2450) / (3500 - 2450) 1 ");
  }

  @Test
  void theWorkingHasEveryFactorAndTheDutyCycleThatTheRulesUsed() {
    Path device =
        device(
            """
        distance: 1 m
        transmitters:
          - {id: a, frequency: 2450 MHz, power: 1 W, gain: 10 dBi, tuneUp: 3 dB, cableLoss: 10 dB, dutyCycle: 0.01%}
          - {id: b, frequency: 900 MHz, erp: 100 mW}
        """);
    assertThat(text(html(device, "--pack", "eu")))
        .contains("0.1% = 0.001, as the rules count the declared 0.01%")
        .contains(
            "1000 mW × 10 × 1.9953 × 0.1 × 0.001 = 1.9953 mW = 3 dBm",
            "100 mW × 1.6406 = 164.06 mW = 22.15 dBm");
  }

  @Test
  void aDeviceJustOverItsLimitNeverLooksEqualToIt() {
    // 4π × 20² is 5026.548 cm².
    Cli run =
        Cli.run(
            "check", device(Samples.single("2450 MHz", "5026.56 mW", "20 cm")), "--format", "html");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(text(run.out()))
        .contains("Not compliant 100.0002% −0.01 dB", "1.000002 / 1 = 1.000002, over the limit");
  }

  @Test
  void anUndeterminedDeviceHasNoMarginAndSaysWhatWouldDecideIt() {
    Cli run =
        Cli.run("check", device(Samples.single("2450 MHz", "1 W", "5 mm")), "--format", "html");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(text(run.out())).contains("Verdict Undetermined tx: ");
    assertThat(run.err()).contains("measuredSar");
  }

  @Test
  void markupAndEscapesInNamesStayText() throws IOException {
    Path device =
        device(
            """
        product: "<script>x</script> \\e[31m Café"
        distance: 20 cm
        transmitters:
          - {id: '<img src="a">&', frequency: 2450 MHz, power: 10 mW, gain: 0 dBi}
        """);
    assertThat(html(device))
        .doesNotContain("<script", "<img", "\u001b")
        .contains("&lt;script&gt;x");
    assertThat(pages(pdf(device)).get(0))
        .contains("<script>x</script> \\u001b[31m Café", "<img src=\"a\">&");
  }

  @Test
  void chineseUsesAnInstalledFont() throws IOException {
    assumeTrue(
        Files.isDirectory(Path.of("/usr/share/fonts/truetype/wqy")),
        "WenQuanYi Micro Hei is not installed");
    assertThat(pages(pdf(device(CHINESE))).get(0)).contains("先临三维");
  }

  @Test
  void aPostScriptFontIsDrawnSinceItCannotBeEmbedded() throws IOException {
    Path fonts = Path.of("/usr/share/fonts/opentype/noto");
    assumeTrue(
        Files.exists(fonts.resolve("NotoSansCJK-Regular.ttc")), "Noto Sans CJK is not installed");
    Path pdf = folder.resolve("exhibit.pdf");
    assertThat(
            Cli.in(
                    Map.of("RFCHECK_FONTS", fonts.toString()),
                    false,
                    "check",
                    device(CHINESE),
                    "-o",
                    pdf)
                .err())
        .isEmpty();
    assertThat(pages(Files.readAllBytes(pdf)).get(0)).doesNotContain("□");
  }

  @Test
  void withNoFontAWarningNamesTheCharacters() throws IOException {
    Samples.write(folder.resolve("fonts/broken.ttf"), "no font");
    Path pdf = folder.resolve("exhibit.pdf");
    Cli run =
        Cli.in(
            Map.of("RFCHECK_FONTS", folder.resolve("fonts").toString()),
            false,
            "check",
            device(CHINESE),
            "-o",
            pdf);
    assertThat(run.exit()).isZero();
    assertThat(run.err())
        .contains("no installed font has 先 (U+5148), 临 (U+4E34), 三 (U+4E09), 维 (U+7EF4)");
    assertThat(pages(Files.readAllBytes(pdf)).get(0)).contains("□□□□");
  }

  @Test
  void severalDevicesOrABadOneLeaveAnEarlierFileAlone() {
    Path earlier = Samples.write(folder.resolve("exhibit.pdf"), "earlier");
    Cli several = Cli.run("check", device(CHINESE + "---\n" + CHINESE), "-o", earlier);
    assertThat(several.exit()).isEqualTo(2);
    assertThat(several.err()).contains("an exhibit is for one");
    assertThat(
            Cli.run("check", device(Samples.single("2450", "1 mW", "20 cm")), "-o", earlier).exit())
        .isEqualTo(2);
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void aPdfIsNotPrintedToATerminal() {
    Cli run = Cli.in(Map.of(), true, "check", Samples.REFERENCE, "--format", "pdf");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("add -o");
  }

  private Path device(String yaml) {
    return Samples.write(folder.resolve("device.yaml"), yaml);
  }

  private static String html(Path device, Object... options) {
    Cli run =
        Cli.run(
            Stream.concat(Stream.of("check", device, "--format", "html"), Arrays.stream(options))
                .toArray());
    assertThat(run.out()).as(run.err()).startsWith("<!DOCTYPE html>");
    return run.out();
  }

  private byte[] pdf(Path device) throws IOException {
    Path file = folder.resolve("exhibit.pdf");
    Cli run = Cli.run("check", device, "-o", file);
    assertThat(run.exit()).isZero();
    assertThat(run.err()).doesNotContain("warning");
    return Files.readAllBytes(file);
  }

  private static String text(String html) {
    return html.replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
  }

  private static List<String> all(String html, String regex) {
    return Pattern.compile(regex).matcher(html).results().map(match -> match.group(1)).toList();
  }

  private static List<String> pages(byte[] pdf) throws IOException {
    List<String> pages = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDFTextStripper stripper = new PDFTextStripper();
      stripper.setSortByPosition(true);
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        pages.add(stripper.getText(document).replaceAll("\\s+", " "));
      }
    }
    return pages;
  }

  @Test
  void aToleranceInThePowerIsADeclaredTuneUpAndNotesAreListed(@TempDir Path here) {
    Path device =
        Samples.write(
            here.resolve("d.yaml"),
            "notes: Measured on sample 2.\n" + Samples.single("2450 MHz", "3±1 dBm", "20 cm"));
    assertThat(Cli.run("check", device, "--format", "html").out())
        .contains("Measured on sample 2.", "No duty cycle was declared")
        .doesNotContain("No tune-up");
  }
}
