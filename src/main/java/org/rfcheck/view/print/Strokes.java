package org.rfcheck.view.print;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.w3c.dom.Element;

/**
 * Turns a plot's SVG into outlines. Its labels are drawn from the built-in font, since AWT cannot
 * draw text on a server with no fonts.
 */
final class Strokes {
  /** In pixels, as the style {@code .plot} has it. */
  private static final double LETTER_SIZE = 10;

  /** Dots for each pixel, which gives about 290 dpi. */
  private static final int DOTS = 3;

  private final TrueTypeFont font;

  /** It is filled if its width is 0. */
  record Stroke(Shape shape, int rgb, double width) {}

  Strokes(TrueTypeFont font) {
    this.font = font;
  }

  List<Stroke> of(Element svg) throws IOException {
    List<Stroke> strokes = new ArrayList<>();
    for (Element part : Xhtml.all(svg, "*")) {
      boolean line = part.getTagName().equals("polyline");
      strokes.add(
          new Stroke(
              part.hasAttribute("points") ? path(part, !line) : lettering(part),
              Integer.decode(part.getAttribute(line ? "stroke" : "fill")),
              line ? Xhtml.number(part, "stroke-width") : 0));
    }
    return strokes;
  }

  private static Shape path(Element part, boolean closed) {
    double[] xy =
        Arrays.stream(part.getAttribute("points").split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    Path2D path = new Path2D.Double();
    path.moveTo(xy[0], xy[1]);
    for (int i = 2; i < xy.length; i += 2) {
      path.lineTo(xy[i], xy[i + 1]);
    }
    if (closed) {
      path.closePath();
    }
    return path;
  }

  private Shape lettering(Element label) throws IOException {
    Path2D letters = new Path2D.Double();
    int width = 0;
    for (int c : label.getTextContent().codePoints().toArray()) {
      int id = font.getUnicodeCmapLookup().getGlyphId(c);
      GlyphData glyph = font.getGlyph().getGlyph(id);
      if (glyph != null) {
        letters.append(
            glyph.getPath().getPathIterator(AffineTransform.getTranslateInstance(width, 0)), false);
      }
      width += font.getAdvanceWidth(id);
    }
    double scale = LETTER_SIZE / font.getUnitsPerEm();
    double before =
        List.of("start", "middle", "end").indexOf(label.getAttribute("text-anchor"))
            * width
            * scale
            / 2;
    return letters.createTransformedShape(
        new AffineTransform(
            scale, 0, 0, -scale, Xhtml.number(label, "x") - before, Xhtml.number(label, "y")));
  }

  byte[] png(Element svg) throws IOException {
    BufferedImage image =
        new BufferedImage(
            DOTS * (int) Xhtml.number(svg, "width"),
            DOTS * (int) Xhtml.number(svg, "height"),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.scale(DOTS, DOTS);
    for (Stroke stroke : of(svg)) {
      pen.setColor(new Color(stroke.rgb()));
      pen.fill(
          stroke.width() == 0
              ? stroke.shape()
              : new BasicStroke((float) stroke.width()).createStrokedShape(stroke.shape()));
    }
    pen.dispose();
    return Png.of(image);
  }
}
