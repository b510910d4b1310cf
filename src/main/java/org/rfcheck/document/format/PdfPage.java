package org.rfcheck.document.format;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.contentstream.PDFStreamEngine;
import org.apache.pdfbox.contentstream.operator.DrawObject;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.state.Concatenate;
import org.apache.pdfbox.contentstream.operator.state.Restore;
import org.apache.pdfbox.contentstream.operator.state.Save;
import org.apache.pdfbox.contentstream.operator.state.SetMatrix;
import org.apache.pdfbox.contentstream.operator.text.BeginText;
import org.apache.pdfbox.contentstream.operator.text.EndText;
import org.apache.pdfbox.contentstream.operator.text.MoveText;
import org.apache.pdfbox.contentstream.operator.text.MoveTextSetLeading;
import org.apache.pdfbox.contentstream.operator.text.NextLine;
import org.apache.pdfbox.contentstream.operator.text.SetCharSpacing;
import org.apache.pdfbox.contentstream.operator.text.SetFontAndSize;
import org.apache.pdfbox.contentstream.operator.text.SetTextHorizontalScaling;
import org.apache.pdfbox.contentstream.operator.text.SetTextLeading;
import org.apache.pdfbox.contentstream.operator.text.SetTextRenderingMode;
import org.apache.pdfbox.contentstream.operator.text.SetTextRise;
import org.apache.pdfbox.contentstream.operator.text.SetWordSpacing;
import org.apache.pdfbox.contentstream.operator.text.ShowText;
import org.apache.pdfbox.contentstream.operator.text.ShowTextAdjusted;
import org.apache.pdfbox.contentstream.operator.text.ShowTextLine;
import org.apache.pdfbox.contentstream.operator.text.ShowTextLineAndSpace;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.rfcheck.document.Ink;
import org.rfcheck.text.Decoding;
import org.rfcheck.text.InputLimits;

/**
 * Gathers the characters and the straight rules of one page after another, as a viewer shows them.
 */
final class PdfPage extends PDFStreamEngine {
  /** In points. A filled shape that is thinner is a rule, and larger text is a watermark. */
  private static final float THIN = 3.5f;

  private static final float WATERMARK = 34;
  private static final float SLANT = 0.05f;

  /** Fewer turned characters are a label in the margin. */
  private static final int LEAST_TURNED = 30;

  private final String file;
  private final List<Glyph> glyphs = new ArrayList<>();
  private final List<Ink.Box> rules = new ArrayList<>();
  private final List<List<Point2D.Float>> path = new ArrayList<>();
  private PDRectangle sheet = PDRectangle.A4;
  private int rotation;
  private int turned;
  private boolean pictured;
  private long steps;
  private long characters;

  PdfPage(String file) {
    this.file = file;
    List.of(
            new DrawObject(this),
            new Concatenate(this),
            new Restore(this),
            new Save(this),
            new SetMatrix(this),
            new BeginText(this),
            new EndText(this),
            new MoveText(this),
            new MoveTextSetLeading(this),
            new NextLine(this),
            new SetCharSpacing(this),
            new SetFontAndSize(this),
            new SetTextHorizontalScaling(this),
            new SetTextLeading(this),
            new SetTextRenderingMode(this),
            new SetTextRise(this),
            new SetWordSpacing(this),
            new ShowText(this),
            new ShowTextAdjusted(this),
            new ShowTextLine(this),
            new ShowTextLineAndSpace(this))
        .forEach(this::addOperator);
  }

  void read(PDPage page) throws IOException {
    glyphs.clear();
    rules.clear();
    path.clear();
    turned = 0;
    pictured = false;
    sheet = page.getCropBox();
    rotation = page.getRotation();
    processPage(page);
  }

  List<Glyph> glyphs() {
    return glyphs;
  }

  boolean hasText() {
    return glyphs.stream()
        .anyMatch(glyph -> !glyph.text().isBlank() && !glyph.text().equals("\uFFFD"));
  }

  /** Whether it shows something, and that is not its upright text. */
  boolean isUnread() {
    return turned > Math.max(glyphs.size(), LEAST_TURNED)
        || (!hasText() && (pictured || !glyphs.isEmpty()));
  }

  List<Ink.Box> rules() {
    return rules;
  }

  /** A point of the page as it is shown. */
  private Point2D.Float shown(Point2D.Float point) {
    float x = point.x - sheet.getLowerLeftX();
    float y = point.y - sheet.getLowerLeftY();
    return switch (rotation) {
      case 90 -> new Point2D.Float(y, x);
      case 180 -> new Point2D.Float(sheet.getWidth() - x, y);
      case 270 -> new Point2D.Float(sheet.getHeight() - y, sheet.getWidth() - x);
      default -> new Point2D.Float(x, sheet.getHeight() - y);
    };
  }

  @Override
  protected void showGlyph(Matrix placed, PDFont font, int code, Vector advance) {
    if (++characters > InputLimits.PDF_CHARACTERS
        || glyphs.size() > InputLimits.PDF_CHARACTERS / 40) {
      throw PdfFile.pastLimit(
          file,
          InputLimits.printed(InputLimits.PDF_CHARACTERS)
              + " characters, or "
              + InputLimits.printed(InputLimits.PDF_CHARACTERS / 40)
              + " on a page");
    }
    Point2D.Float start = shown(placed.transformPoint(0, 0));
    Point2D.Float ahead = shown(placed.transformPoint(1, 0));
    float size = Math.abs(shown(placed.transformPoint(0, 1)).y - start.y);
    float along = ahead.x - start.x;
    if (font instanceof PDType3Font && size < 2) {
      size = 2 * along * advance.getX();
    }
    turned += Math.abs(along) < SLANT * Math.abs(ahead.y - start.y) ? 1 : 0;
    // Invisible text is a program's guess at a scan, and slanted text is a watermark.
    boolean seen = getGraphicsState().getTextState().getRenderingMode() != RenderingMode.NEITHER;
    if (seen
        && along > 0
        && Math.abs(ahead.y - start.y) < SLANT * along
        && size < WATERMARK
        && size > 1) {
      String text = Objects.requireNonNullElse(font.toUnicode(code), "\uFFFD");
      glyphs.add(
          new Glyph(
              Runs.symbols(Decoding.plainSpaces(text)).replace("ﬁ", "fi").replace("ﬂ", "fl"),
              start.x,
              start.y,
              along * advance.getX(),
              size));
    }
  }

  @Override
  protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
    if (++steps > InputLimits.PDF_STEPS) {
      throw PdfFile.pastLimit(file, InputLimits.printed(InputLimits.PDF_STEPS) + " drawing steps");
    }
    pictured |= operator.getName().equals("Do") || operator.getName().equals("BI");
    super.processOperator(operator, operands);
  }

  @Override
  protected void unsupportedOperator(Operator operator, List<COSBase> operands) {
    float[] n = new float[Math.max(4, operands.size())];
    for (int i = 0; i < operands.size(); i++) {
      n[i] = operands.get(i) instanceof COSNumber number ? number.floatValue() : 0;
    }
    switch (operator.getName()) {
      case "m" -> path.add(new ArrayList<>(List.of(point(n[0], n[1]))));
      case "l" -> lineTo(point(n[0], n[1]));
      case "h" -> close();
      case "c", "v", "y" ->
          path.add(
              new ArrayList<>(
                  List.of(
                      point(
                          n[Math.max(0, operands.size() - 2)],
                          n[Math.max(0, operands.size() - 1)]))));
      case "re" ->
          path.add(
              new ArrayList<>(
                  List.of(
                      point(n[0], n[1]),
                      point(n[0] + n[2], n[1]),
                      point(n[0] + n[2], n[1] + n[3]),
                      point(n[0], n[1] + n[3]),
                      point(n[0], n[1]))));
      case "S", "B", "B*" -> stroke();
      case "s", "b", "b*" -> {
        close();
        stroke();
      }
      case "f", "F", "f*" -> {
        path.forEach(this::addIfThin);
        path.clear();
      }
      case "n" -> path.clear();
      default -> {}
    }
  }

  private Point2D.Float point(float x, float y) {
    return shown(transformedPoint(x, y));
  }

  private void lineTo(Point2D.Float point) {
    if (!path.isEmpty()) {
      path.get(path.size() - 1).add(point);
    }
  }

  private void close() {
    if (!path.isEmpty()) {
      lineTo(path.get(path.size() - 1).get(0));
    }
  }

  private void stroke() {
    for (List<Point2D.Float> points : path) {
      for (int i = 1; i < points.size(); i++) {
        addIfThin(points.subList(i - 1, i + 1));
      }
    }
    path.clear();
  }

  private void addIfThin(List<Point2D.Float> points) {
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Point2D::getX).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Point2D::getY).summaryStatistics();
    if ((xs.getMax() - xs.getMin() < THIN) != (ys.getMax() - ys.getMin() < THIN)) {
      rules.add(
          new Ink.Box(
              (float) xs.getMin(), (float) ys.getMin(), (float) xs.getMax(), (float) ys.getMax()));
    }
  }
}
