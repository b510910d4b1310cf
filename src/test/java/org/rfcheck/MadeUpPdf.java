package org.rfcheck;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/**
 * Writes a report as a PDF, in the several ways that labs' programs do. A ² is a small, raised 2.
 */
public final class MadeUpPdf {
  /** How a table's borders are drawn. */
  public enum Rules {
    STROKES,
    THIN_RECTANGLES,
    DOUBLE,
    ONLY_ACROSS,
    NONE
  }

  private static final float SIZE = 8;
  private static final float LEFT = 30;
  private static final float WIDTH = 780;

  private final PDDocument pdf = new PDDocument();
  private final PDFont font;
  private PDPageContentStream page;
  private float y;

  public MadeUpPdf() throws IOException {
    try (InputStream in =
        PDFont.class.getResourceAsStream(
            "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
      font = PDType0Font.load(pdf, in);
    }
    page();
  }

  public MadeUpPdf page() throws IOException {
    if (page != null) {
      page.close();
    }
    PDPage next = new PDPage(new PDRectangle(842, 595));
    pdf.addPage(next);
    page = new PDPageContentStream(pdf, next);
    y = 560;
    return this;
  }

  public MadeUpPdf text(String... lines) throws IOException {
    for (String line : lines) {
      y -= 14;
      show(line, LEFT, y);
    }
    y -= 20;
    return this;
  }

  public MadeUpPdf watermark(String text) throws IOException {
    page.beginText();
    page.setFont(font, 24);
    page.setTextMatrix(Matrix.getRotateInstance(0.5, 150, 380));
    page.showText(text);
    page.endText();
    return this;
  }

  /** A cell may have several lines. A row of one cell spans the table. */
  public MadeUpPdf table(Rules rules, List<List<String>> rows) throws IOException {
    int columns = rows.stream().mapToInt(List::size).max().orElseThrow();
    rule(rules, LEFT, y, WIDTH, 0);
    for (List<String> row : rows) {
      float width = WIDTH / (row.size() == 1 ? 1 : columns);
      float height =
          6 + 10 * row.stream().mapToLong(cell -> cell.lines().count()).max().orElseThrow();
      for (int column = 0; column <= row.size(); column++) {
        rule(rules, LEFT + column * width, y - height, 0, height);
        List<String> lines = column < row.size() ? row.get(column).lines().toList() : List.of();
        for (int i = 0; i < lines.size(); i++) {
          show(
              lines.get(i),
              LEFT + column * width + (row.size() == 1 ? 4 : (width - width(lines.get(i))) / 2),
              y - 11 - 10 * i);
        }
      }
      y -= height;
      rule(rules, LEFT, y, WIDTH, 0);
    }
    y -= 20;
    return this;
  }

  private void rule(Rules rules, float x, float from, float width, float height)
      throws IOException {
    if (rules == Rules.THIN_RECTANGLES) {
      page.addRect(x, from, width + 0.5f, height + 0.5f);
      page.fill();
    } else if (rules != Rules.NONE && (rules != Rules.ONLY_ACROSS || height == 0)) {
      for (float shift : rules == Rules.DOUBLE ? List.of(-1.2f, 1.2f) : List.of(0f)) {
        page.moveTo(x + shift, from + shift);
        page.lineTo(x + width + shift, from + height + shift);
        page.stroke();
      }
    }
  }

  /** Spaces are mere gaps. */
  private void show(String line, float left, float baseline) throws IOException {
    float x = left;
    for (String piece : line.split("(?<=[ ²])|(?=[ ²])", -1)) {
      boolean raised = piece.equals("²");
      if (!piece.isBlank()) {
        page.beginText();
        page.setFont(font, raised ? 0.65f * SIZE : SIZE);
        page.newLineAtOffset(x, baseline + (raised ? 3 : 0));
        page.showText(raised ? "2" : piece);
        page.endText();
      }
      x += width(piece);
    }
  }

  private float width(String text) throws IOException {
    return font.getStringWidth(text) * SIZE / 1000;
  }

  /** With an empty password it opens, and is only flagged against copying. */
  public MadeUpPdf locked(String password) throws IOException {
    AccessPermission allowed = new AccessPermission();
    allowed.setCanExtractContent(false);
    StandardProtectionPolicy policy = new StandardProtectionPolicy("owner", password, allowed);
    policy.setEncryptionKeyLength(128);
    pdf.protect(policy);
    return this;
  }

  public Path save(Path file) throws IOException {
    page.close();
    pdf.save(file.toFile());
    pdf.close();
    return file;
  }

  /** Rows of cells that bars part, where ~ breaks a line. */
  public static List<List<String>> rows(String text) {
    return text.lines().map(line -> List.of(line.replace('~', '\n').split("\\|", -1))).toList();
  }
}
