package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rfcheck.device.Device;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.Verdict;

class RfCheckTest {
  @Test
  void oneCheckerServesManyThreads() {
    RfCheck checker = RfCheck.load();
    Device device = RfCheck.read(Samples.REFERENCE).get(0);
    CheckRecord record = checker.check(device);

    assertThat(record.verdict()).isEqualTo(Verdict.COMPLIANT);
    assertThat(record.assessments().get(0).worstGroup().orElseThrow().value())
        .isCloseTo(0.1971, within(0.00005));
    assertThat(
            IntStream.range(0, 40)
                .parallel()
                .mapToObj(i -> RfCheck.toJson(checker.check(device)))
                .distinct())
        .containsExactly(RfCheck.toJson(record));
  }

  /** 1 W of EIRP at 20 cm is 1000 / (4π × 20²) = 0.1989 mW/cm², against a limit of 1. */
  private static CheckRecord oneWatt(RfCheck checker, String name) {
    return checker.check(
        Samples.device("product: " + name + "\n" + Samples.single("2450 MHz", "1 W", "20 cm")));
  }

  @Test
  void theHtmlExhibitHasTheFiguresAndTheTraceAndKeepsANameAsText() {
    RfCheck checker = RfCheck.load();
    assertThat(checker.toHtml(oneWatt(checker, "Probe <b>One</b>")))
        .startsWithIgnoringCase("<!doctype html>")
        .contains("Probe &lt;b&gt;One&lt;/b&gt;", "0.1989", "19.89%", Samples.TABLE_1)
        .doesNotContain("<b>One");
  }

  @Test
  void theWordExhibitOpensAndHasTheFigures() throws IOException {
    RfCheck checker = RfCheck.load();
    byte[] docx = checker.toDocx(oneWatt(checker, "Probe"));
    try (XWPFWordExtractor word =
        new XWPFWordExtractor(new XWPFDocument(new ByteArrayInputStream(docx)))) {
      assertThat(word.getText()).contains("Probe", "0.1989", "19.89%", "1.1310");
    }
  }

  @Test
  void thePdfExhibitOpensAndHasTheFigures() throws IOException {
    RfCheck checker = RfCheck.load();
    List<String> warnings = new ArrayList<>();
    try (PDDocument pdf =
        Loader.loadPDF(checker.toPdf(oneWatt(checker, "Probe"), List.of(), warnings::add))) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("Probe", "0.1989", "19.89%", "1.1310");
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void thePdfExhibitWarnsOfCharactersThatNoFontInTheFoldersHas(@TempDir Path noFonts) {
    RfCheck checker = RfCheck.load();
    List<String> warnings = new ArrayList<>();
    checker.toPdf(oneWatt(checker, "Probe 路由器"), List.of(noFonts), warnings::add);
    assertThat(warnings).singleElement().asString().contains("路");
  }

  @Test
  void rulesCompileAndRunUnderATurkishLocale(@TempDir Path folder) {
    Path rules = Samples.copyOfRules(folder);
    Samples.write(
        rules.resolve("fcc/extra.drl"),
        "rule \"ID "
            + folder.getFileName()
            + "\" when $i : Source(id == \"nfc\") then insert(caution($i, \"id\", \"seen\")); end");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      CheckRecord record = RfCheck.load(rules, "fcc").check(RfCheck.read(Samples.REFERENCE).get(0));
      assertThat(record.assessments().get(0).find("nfc", "id")).isPresent();
      assertThat(RfCheck.toJson(record)).contains("\"verdict\": \"compliant\"", "0.97893 mW/cm²");
      assertThat(Locale.getDefault().getLanguage()).isEqualTo("tr");
    } finally {
      Locale.setDefault(before);
    }
  }
}
