package org.rfcheck.view;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.Finding;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Printable;

/** The CSV summary of many devices: a row for each device and pack. */
public final class CsvSummary {
  public static final String HEADER = "file,model,pack,verdict,worstRatio,subject,clause\n";

  private CsvSummary() {}

  public static String rows(String file, CheckRecord record) {
    StringBuilder rows = new StringBuilder();
    for (Assessment assessment : record.assessments()) {
      Optional<Finding> worst = assessment.worst();
      rows.append(
          row(
              file,
              record.device().label("model"),
              assessment.pack().id(),
              assessment.verdict().toString(),
              worst.map(Finding::ratio).map(Figures::unrounded).orElse(""),
              worst.map(Finding::subject).orElse(""),
              worst.map(group -> group.citation().clause()).orElse("")));
    }
    return rows.toString();
  }

  static String row(String... cells) {
    StringWriter text = new StringWriter();
    try (CsvWriter csv =
        CsvWriter.builder().bufferSize(0).lineDelimiter(LineDelimiter.LF).build(text)) {
      csv.writeRecord(Arrays.stream(cells).map(CsvSummary::asText).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /**
   * An apostrophe keeps a spreadsheet from taking a cell for a formula. Where the list separator is
   * a semicolon, a cell also starts after one.
   */
  private static String asText(String name) {
    String text = Printable.of(name);
    StringBuilder safe = new StringBuilder(text.length() + 1);
    boolean starts = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      safe.append(starts && "=+-@".indexOf(c) >= 0 ? "'" : "").append(c);
      starts = c == ';' || (starts && (c == ' ' || c == '"'));
    }
    return safe.toString();
  }
}
