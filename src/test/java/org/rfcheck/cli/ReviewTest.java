package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rfcheck.MadeUpPdf;
import org.rfcheck.Samples;

/** The review page, and the audit of a folder. */
class ReviewTest {
  private static final String MARKUP = "<script>alert(1)</script>";

  /** 199.5 mW over 5026.5 cm² is 0.0397. */
  private static final String TABLE =
      "Radio|f (MHz)|P (dBm)|G (dBi)|R (cm)|S (mW/cm²)|Limit|Grade\n"
          + MARKUP
          + "|2437|20|3|20|0.397|1.0|7.31\n";

  @TempDir Path folder;

  private Path pdf() throws IOException {
    return new MadeUpPdf()
        .text("47 CFR 1.1310")
        .page()
        .table(MadeUpPdf.Rules.STROKES, MadeUpPdf.rows(TABLE))
        .save(folder.resolve("a.pdf"));
  }

  private String review(Path report) {
    Path page = folder.resolve("review.html");
    assertThat(Cli.run("audit", report, "-o", page).exit()).isEqualTo(1);
    String html = Samples.read(page);
    assertThat(html)
        .contains(
            "1 agrees, 1 differs, 1 unchecked",
            "0.039694 mW/cm²",
            "199.53 mW / (4π × (20 cm)²)",
            "Ten times too large",
            "&lt;script&gt;",
            "default-src 'none'")
        .contains("data-sign=\"✓\"", "data-sign=\"✗", "data-sign=\"?")
        .doesNotContain("<script", "http:", "https:");
    return html;
  }

  /** The sixth of eight columns is centred at (30 + 5.5 × 97.5) / 842 of the page's width. */
  @Test
  void aPdfIsShownWithEachFigureBoxedWhereItStands() throws IOException {
    String html = review(pdf());
    Matcher box =
        Pattern.compile("figure differs\"[^>]*left:([\\d.]+)%;top:([\\d.]+)%;width:([\\d.]+)%")
            .matcher(html);
    assertThat(box.find()).isTrue();
    assertThat(Double.parseDouble(box.group(1)) + Double.parseDouble(box.group(3)) / 2)
        .isCloseTo(67.25, within(0.1));
    assertThat(Double.parseDouble(box.group(2)))
        .isCloseTo(100 * (595 - 560 + 16 + 4) / 595.0, within(0.3));
    assertThat(html.split("data:image/png", -1)).hasSize(3);
  }

  @Test
  void otherFormatsShowTheirGrid() {
    assertThat(review(Samples.write(folder.resolve("a.csv"), TABLE.replace('|', ','))))
        .contains("<table class=\"grid\">", ">0.397</span>");
  }

  @Test
  void aFolderGetsARowForEachReportAndABadOneStopsNothing() throws IOException {
    pdf();
    Samples.write(folder.resolve("b.pdf"), "not a report");
    Samples.write(
        folder.resolve("c.txt"),
        "Model: =1+1\nEN 62479. The EIRP of the BLE radio is 7 dBm (5.0 mW).");
    Cli run = Cli.run("audit", folder, "--format", "csv");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out().lines().toList())
        .hasSize(4)
        .satisfies(
            rows -> {
              assertThat(rows.get(1))
                  .contains("a.pdf,,fcc,compliant,false,1,1,1,", "ten times too large");
              assertThat(rows.get(2)).contains("b.pdf", "is not a PDF file");
              assertThat(rows.get(3)).contains("c.txt,'=1+1,eu,exempt,false,1,0,0");
            });
    assertThat(run.err()).contains("3 of 3 reports");
    assertThat(Cli.run("check", folder).err()).contains("the folder holds no device files");
  }

  @Test
  void aFailedAuditLeavesAnEarlierPageAlone() {
    Path page = Samples.write(folder.resolve("review.html"), "earlier");
    assertThat(Cli.run("audit", Samples.write(folder.resolve("b.pdf"), "x"), "-o", page).exit())
        .isEqualTo(2);
    assertThat(page).hasContent("earlier");
  }
}
