package org.rfcheck.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rfcheck.MadeUpPdf;
import org.rfcheck.MadeUpPdf.Rules;
import org.rfcheck.Samples;
import org.rfcheck.cli.Cli;

/** One report in every format. 199.5 mW and 398.1 mW over 5026.5 cm² give its densities. */
class FormatsTest {
  private static final List<List<String>> TABLE =
      MadeUpPdf.rows(
          """
      Mode|Frequ~ency~(MHz)|Output Power~(dBm)|Evaluation result~(mW/cm²)|Limit~(mW/cm²)
      2.4G Wi-Fi
      802.11b|2437|20.0|0.0397|1.0
      802.11g|2437|19.0|0.0315|1.0
      LoRa
      SF7|915|23.0|0.0792|0.61
      """);

  private static final String[] DESCRIPTION = {
    "Assessed under 47 CFR 2.1091.", "Antenna gain: 3 dBi", "The user keeps a distance of 20 cm."
  };

  @TempDir Path folder;

  private void assertRead(AuditRun audit) {
    assertThat(audit.open()).isEmpty();
    assertThat(audit.agreeing())
        .containsExactly("0.0397", "1.0", "0.0315", "1.0", "0.0792", "0.61");
    assertThat(audit.share()).isCloseTo(0.0397 + 0.0792 / 0.61, within(0.0002));
    assertThat(audit.run().exit()).isZero();
  }

  private Path report(Rules rules) throws IOException {
    return new MadeUpPdf()
        .text(DESCRIPTION)
        .page()
        .watermark("DRAFT 99 dBm DRAFT 99 dBm")
        .table(rules, TABLE)
        .save(folder.resolve("report.pdf"));
  }

  @ParameterizedTest
  @EnumSource(Rules.class)
  void aPdfsTableIsFoundHoweverItIsRuled(Rules rules) throws IOException {
    AuditRun audit = AuditRun.of(report(rules));
    assertRead(audit);
    assertThat(audit.json().at("/claims/0/place").toString())
        .contains("\"page\":2", "\"cell\":\"D3\"");
    assertThat(audit.run().err()).contains("the gain '3 dBi' is taken from page 1");
  }

  @Test
  void aTableRunsOverAPageAndAFlagIsOnlyNoted() throws IOException {
    Path file =
        new MadeUpPdf()
            .text(DESCRIPTION)
            .table(Rules.STROKES, TABLE.subList(0, 3))
            .text("Page 1 of 2")
            .page()
            .text("Report 12")
            .table(Rules.STROKES, TABLE.subList(3, 6))
            .locked("")
            .save(folder.resolve("r.pdf"));
    byte[] before = Files.readAllBytes(file);
    AuditRun audit = AuditRun.of(file);
    assertRead(audit);
    assertThat(audit.run().err()).contains("flagged against copying");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void onlyThePagesOnExposureOfALongReportCount() throws IOException {
    MadeUpPdf pdf = new MadeUpPdf().text(DESCRIPTION);
    for (int i = 0; i < 25; i++) {
      pdf.page()
          .table(
              Rules.STROKES,
              MadeUpPdf.rows("Frequency (MHz)|Level (dBm)|Limit (dBm)\n4874|33.0|40"));
    }
    assertRead(AuditRun.of(pdf.page().table(Rules.STROKES, TABLE).save(folder.resolve("r.pdf"))));
  }

  @Test
  void everyCommandTakesAReport() throws IOException {
    Path file = report(Rules.STROKES);
    Path yaml = folder.resolve("d.yaml");
    assertThat(Cli.run("import", file, "-o", yaml).exit()).isZero();
    assertThat(Cli.run("check", file, "--format", "json").out())
        .isEqualTo(Cli.run("check", yaml, "--format", "json").out());
    assertThat(Cli.run("audit", yaml).out()).contains("6 agree");
    assertThat(Cli.run("explain", file).out()).contains("the device is compliant");
  }

  @Test
  void aWordFile() throws IOException {
    Path file = folder.resolve("r.docx");
    try (XWPFDocument word = new XWPFDocument();
        OutputStream out = Files.newOutputStream(file)) {
      Stream.of(DESCRIPTION).forEach(line -> word.createParagraph().createRun().setText(line));
      XWPFTable table = word.createTable(TABLE.size(), 5);
      for (int row = 0; row < TABLE.size(); row++) {
        for (int column = 0; column < TABLE.get(row).size(); column++) {
          table.getRow(row).getCell(column).setText(TABLE.get(row).get(column).replace('\n', ' '));
        }
      }
      XWPFRun footnote = table.getRow(2).getCell(2).getParagraphs().get(0).createRun();
      footnote.setText("1");
      footnote.setVerticalAlignment("superscript");
      XWPFRun struck = table.getRow(3).getCell(2).getParagraphs().get(0).createRun();
      struck.setText("5");
      struck.setStrikeThrough(true);
      word.write(out);
    }
    assertRead(AuditRun.of(file));
  }

  @Test
  void anOldWorkbook() throws IOException {
    Path file = folder.resolve("r.xls");
    try (HSSFWorkbook book = new HSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      var sheet = book.createSheet("MPE");
      for (int row = 0; row < TABLE.size(); row++) {
        var cells = sheet.createRow(row);
        for (String text : TABLE.get(row)) {
          cells.createCell(Math.max(0, cells.getLastCellNum())).setCellValue(text);
        }
      }
      sheet.getRow(2).getCell(2).setCellValue(20.0);
      book.write(out);
    }
    AuditRun audit = AuditRun.of(file, "--gain", "3 dBi", "--distance", "20 cm");
    assertRead(audit);
    assertThat(audit.json().at("/claims/0/place/sheet").asText()).isEqualTo("MPE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", " | "})
  void pastedText(String between) {
    String table =
        TABLE.stream()
            .map(
                row ->
                    (between.contains("|") ? "| " : "")
                        + String.join(between, row).replace('\n', ' ')
                        + between)
            .collect(Collectors.joining("\n"));
    assertRead(
        AuditRun.of(
            Samples.write(
                folder.resolve("r.txt"), String.join("\n", DESCRIPTION) + "\n\n" + table)));
  }

  private void assertRefused(Path file, String cause) {
    Cli run = Cli.run("audit", file);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(file.getFileName().toString(), cause).hasLineCount(1);
  }

  @Test
  void aFileThatCannotBeReadNamesTheCause() throws IOException {
    assertRefused(
        Files.copy(Path.of("docs/sample-report.pdf"), folder.resolve("renamed.docx")),
        "is a PDF file");
    assertRefused(
        Files.write(folder.resolve("zipped.pdf"), new byte[] {'P', 'K', 3, 4}),
        "is not a PDF file");
    Path file = report(Rules.STROKES);
    byte[] whole = Files.readAllBytes(file);
    assertRefused(Files.write(file, Arrays.copyOf(whole, whole.length / 2)), "cut short");
    assertRefused(Files.writeString(file, "<html>Sign in</html>"), "is not a PDF file");
    assertRefused(Files.writeString(file, "%PDF-1.7\nnothing\n%%EOF"), "damaged");
    assertRefused(new MadeUpPdf().text("Secret").locked("word").save(file), "needs a password");
    try (PDDocument scan = new PDDocument()) {
      scan.addPage(new PDPage());
      try (PDPageContentStream page = new PDPageContentStream(scan, scan.getPage(0))) {
        page.drawImage(
            LosslessFactory.createFromImage(
                scan, new BufferedImage(9, 9, BufferedImage.TYPE_INT_RGB)),
            0,
            0);
      }
      scan.save(file.toFile());
    }
    assertRefused(file, "a scan");
  }

  @Test
  void aPdfPastTheLimitsIsRefused() throws IOException {
    Path file = folder.resolve("large.pdf");
    try (PDDocument pdf = new PDDocument()) {
      pdf.addPage(new PDPage());
      PDStream spaces = new PDStream(pdf);
      try (OutputStream out = spaces.createOutputStream(COSName.FLATE_DECODE)) {
        out.write(" ".repeat(33 << 20).getBytes(StandardCharsets.US_ASCII));
      }
      pdf.getPage(0).setContents(spaces);
      pdf.save(file.toFile());
      assertRefused(file, "32 MB in one part");
      IntStream.range(0, 1000).forEach(i -> pdf.addPage(new PDPage()));
      pdf.save(file.toFile());
    }
    assertRefused(file, "1,000 pages");
  }
}
