package org.rfcheck.view.print;

import com.openhtmltopdf.css.parser.FSRGBColor;
import com.openhtmltopdf.css.sheet.FontFaceRule;
import com.openhtmltopdf.css.style.CssContext;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.extend.SVGDrawer;
import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.BasicStroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Draws the plots in the PDF, and the characters whose font cannot be embedded. */
final class SvgInPdf implements SVGDrawer {
  private static final String OUTLINE = "outline";

  /** Where the baseline lies in a character's em square, as in the style {@code .glyph}. */
  private static final double BASELINE = 0.88;

  private final Strokes strokes;

  SvgInPdf(Strokes strokes) {
    this.strokes = strokes;
  }

  /** Puts a small drawing in the place of each character that only has an outline. */
  static void drawAsOutlines(Document page, Map<Integer, Path2D> outlines) {
    if (!outlines.isEmpty()) {
      replace(Xhtml.body(page), outlines);
    }
  }

  private static void replace(Node node, Map<Integer, Path2D> outlines) {
    if (node instanceof Text text) {
      Document page = node.getOwnerDocument();
      StringBuilder rest = new StringBuilder();
      for (int c : text.getData().codePoints().toArray()) {
        if (outlines.containsKey(c)) {
          Element glyph = page.createElementNS("http://www.w3.org/2000/svg", "svg");
          glyph.setAttribute("class", "glyph");
          glyph.setUserData(OUTLINE, outlines.get(c), null);
          node.getParentNode().insertBefore(page.createTextNode(rest.toString()), node);
          node.getParentNode().insertBefore(glyph, node);
          rest.setLength(0);
        } else {
          rest.appendCodePoint(c);
        }
      }
      text.setData(rest.toString());
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      replace(child, outlines);
    }
  }

  @Override
  public SVGImage buildSVGImage(
      Element svg, Box box, CssContext context, double width, double height, double dotsPerPixel) {
    if (svg.getUserData(OUTLINE) instanceof Path2D outline) {
      return new Drawing(
          width,
          width,
          (device, place) -> {
            place.scale(width, width);
            place.translate(0, BASELINE);
            device.setColor(box.getStyle().getColor());
            device.fill(place.createTransformedShape(outline));
          });
    }
    return new Drawing(
        Xhtml.number(svg, "width") * dotsPerPixel,
        Xhtml.number(svg, "height") * dotsPerPixel,
        (device, place) -> {
          place.scale(dotsPerPixel, dotsPerPixel);
          try {
            strokes.of(svg).forEach(stroke -> draw(stroke, device, place));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static void draw(Strokes.Stroke stroke, OutputDevice device, AffineTransform place) {
    device.setColor(new FSRGBColor(stroke.rgb()));
    if (stroke.width() == 0) {
      device.fill(place.createTransformedShape(stroke.shape()));
    } else {
      device.setStroke(new BasicStroke((float) (stroke.width() * place.getScaleX())));
      device.draw(place.createTransformedShape(stroke.shape()));
    }
  }

  @Override
  public void importFontFaceRules(List<FontFaceRule> rules, SharedContext context) {}

  @Override
  public void addFontFile(File file, String family, Integer weight, FontStyle style) {}

  @Override
  public void close() {}

  private record Drawing(
      double width, double height, BiConsumer<OutputDevice, AffineTransform> painter)
      implements SVGImage {
    @Override
    public int getIntrinsicWidth() {
      return (int) width;
    }

    @Override
    public int getIntrinsicHeight() {
      return (int) height;
    }

    @Override
    public void drawSVG(OutputDevice device, RenderingContext context, double x, double y) {
      painter.accept(device, AffineTransform.getTranslateInstance(x, y));
    }
  }
}
