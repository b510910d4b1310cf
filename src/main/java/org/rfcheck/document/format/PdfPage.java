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

/** Gathers the characters and the ruled lines of one page after another, as a viewer shows them. */
final class PdfPage extends PDFStreamEngine {
  /** In points. A shape thinner than this is a ruled line. */
  private static final float THICKEST_LINE = 3.5f;

  /** In points. Text of this size or more is a watermark. */
  private static final float WATERMARK_FONT_SIZE = 34;

  private static final float MOST_SLOPE = 0.05f;

  /** Fewer rotated characters than this are taken for a label in the margin. */
  private static final int LEAST_ROTATED_CHARACTERS = 30;

  private final String file;
  private final List<Glyph> glyphs = new ArrayList<>();
  private final List<Ink.Box> ruledLines = new ArrayList<>();
  private final List<List<Point2D.Float>> path = new ArrayList<>();
  private PDRectangle cropBox = PDRectangle.A4;
  private int rotation;
  private int rotatedCharacters;
  private boolean hasPicture;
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
    ruledLines.clear();
    path.clear();
    rotatedCharacters = 0;
    hasPicture = false;
    cropBox = page.getCropBox();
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

  /**
   * Whether the page's content cannot be read: it is mostly rotated text, or only a picture or
   * characters that cannot be decoded.
   */
  boolean isUnread() {
    return rotatedCharacters > Math.max(glyphs.size(), LEAST_ROTATED_CHARACTERS)
        || (!hasText() && (hasPicture || !glyphs.isEmpty()));
  }

  List<Ink.Box> ruledLines() {
    return ruledLines;
  }

  /**
   * A point in the page's own coordinates, measured instead from the top left corner of the page as
   * a viewer shows it.
   */
  private Point2D.Float toViewerCoordinates(Point2D.Float point) {
    float x = point.x - cropBox.getLowerLeftX();
    float y = point.y - cropBox.getLowerLeftY();
    return switch (rotation) {
      case 90 -> new Point2D.Float(y, x);
      case 180 -> new Point2D.Float(cropBox.getWidth() - x, y);
      case 270 -> new Point2D.Float(cropBox.getHeight() - y, cropBox.getWidth() - x);
      default -> new Point2D.Float(x, cropBox.getHeight() - y);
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
    Point2D.Float start = toViewerCoordinates(placed.transformPoint(0, 0));
    Point2D.Float ahead = toViewerCoordinates(placed.transformPoint(1, 0));
    float size = Math.abs(toViewerCoordinates(placed.transformPoint(0, 1)).y - start.y);
    float along = ahead.x - start.x;
    if (font instanceof PDType3Font && size < 2) {
      size = 2 * along * advance.getX();
    }
    rotatedCharacters += Math.abs(along) < MOST_SLOPE * Math.abs(ahead.y - start.y) ? 1 : 0;
    // Invisible text is the OCR layer of a scan, and slanted text is a watermark. Neither is read.
    boolean seen = getGraphicsState().getTextState().getRenderingMode() != RenderingMode.NEITHER;
    if (seen
        && along > 0
        && Math.abs(ahead.y - start.y) < MOST_SLOPE * along
        && size < WATERMARK_FONT_SIZE
        && size > 1) {
      String text = Objects.requireNonNullElse(font.toUnicode(code), "\uFFFD");
      glyphs.add(
          new Glyph(
              CellTextBuilder.mapSymbolFont(Decoding.plainSpaces(text))
                  .replace("ﬁ", "fi")
                  .replace("ﬂ", "fl"),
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
    hasPicture |= operator.getName().equals("Do") || operator.getName().equals("BI");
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
    return toViewerCoordinates(transformedPoint(x, y));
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
    if ((xs.getMax() - xs.getMin() < THICKEST_LINE)
        != (ys.getMax() - ys.getMin() < THICKEST_LINE)) {
      ruledLines.add(
          new Ink.Box(
              (float) xs.getMin(), (float) ys.getMin(), (float) xs.getMax(), (float) ys.getMax()));
    }
  }
}
