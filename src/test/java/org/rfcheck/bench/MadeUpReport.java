package org.rfcheck.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.rfcheck.MadeUpPdf;

/**
 * A report in which every other page has a table of ten results. One of them is ten times too
 * large.
 */
final class MadeUpReport {
  private static final String[] PROSE =
      IntStream.range(0, 30)
          .mapToObj(
              i ->
                  "Clause 4."
                      + i
                      + " of the assessment under 47 CFR 1.1310 describes the exposure that the equipment causes in normal use, and how it was set up.")
          .toArray(String[]::new);

  private MadeUpReport() {}

  static Path write(Path file, int pages) throws IOException {
    MadeUpPdf pdf = new MadeUpPdf();
    for (int page = 0; page < pages; page += 2) {
      StringBuilder table =
          new StringBuilder(
              "Mode|Frequency~(MHz)|Power~(dBm)|Power~(mW)|Gain~(dBi)|Distance~(cm)|Result~(mW/cm²)|Limit~(mW/cm²)\n");
      for (int row = 0; row < 10; row++) {
        double dbm = 10 + row + page / 100.0;
        double mw = Math.pow(10, dbm / 10);
        double density = mw * Math.pow(10, 0.2) / (4 * Math.PI * 400) * (page + row == 3 ? 10 : 1);
        table.append(
            String.format(
                Locale.ROOT,
                "802.11n|%d|%.2f|%.2f|2.0|20|%.5f|1.0%n",
                5180 + 5 * row + page * 5 / 2,
                dbm,
                mw,
                density));
      }
      (page == 0 ? pdf : pdf.page())
          .text(PROSE)
          .page()
          .text("Results of the exposure's evaluation")
          .table(MadeUpPdf.Rules.THIN_RECTANGLES, MadeUpPdf.rows(table.toString()));
    }
    return pdf.save(file);
  }
}
