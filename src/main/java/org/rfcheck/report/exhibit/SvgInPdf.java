package org.rfcheck.report.exhibit;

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
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.w3c.dom.Text;

/**
 * Draws a {@link Plot}'s SVG in the PDF. An SVG library would set the labels through AWT, which
 * fails on a server with no fonts; here they become the page's own text.
 */
final class SvgInPdf implements SVGDrawer {
  private static final String OUTLINE = "outline";
  private static final int LABEL_WIDTH = 300;
  private static final double LABEL_ASCENT = 9.4;

  /** Where the baseline lies in a character's em square, as in the style {@code .glyph}. */
  private static final double BASELINE = 0.88;

  /** Turns each label into a box that lies over its plot. */
  static void liftLabels(Document page) {
    for (Element text : elements(page.getDocumentElement(), "text")) {
      String anchor = text.getAttribute("text-anchor");
      int half = List.of("start", "middle", "end").indexOf(anchor);
      Element label = page.createElementNS(page.getDocumentElement().getNamespaceURI(), "div");
      label.setAttribute("class", "label");
      label.setAttribute(
          "style",
          String.format(
              Locale.ROOT,
              "left:%.1fpx;top:%.1fpx;width:%dpx;text-align:%s;color:%s",
              number(text, "x") - half * LABEL_WIDTH / 2.0,
              number(text, "y") - LABEL_ASCENT,
              LABEL_WIDTH,
              List.of("left", "center", "right").get(half),
              text.getAttribute("fill")));
      label.setTextContent(text.getTextContent());
      Node svg = text.getParentNode();
      svg.removeChild(text);
      svg.getParentNode().appendChild(label);
    }
  }

  /** Puts a small drawing in the place of each character that only has an outline. */
  static void drawAsOutlines(Document page, Map<Integer, Path2D> outlines) {
    if (!outlines.isEmpty()) {
      replace(page.getElementsByTagName("body").item(0), outlines);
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
        number(svg, "width") * dotsPerPixel,
        number(svg, "height") * dotsPerPixel,
        (device, place) -> {
          place.scale(dotsPerPixel, dotsPerPixel);
          elements(svg, "*").stream()
              .filter(shape -> shape.hasAttribute("points"))
              .forEach(shape -> draw(shape, device, place));
        });
  }

  private static void draw(Element shape, OutputDevice device, AffineTransform place) {
    double[] xy =
        Arrays.stream(shape.getAttribute("points").split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    Path2D path = new Path2D.Double();
    path.moveTo(xy[0], xy[1]);
    for (int i = 2; i < xy.length; i += 2) {
      path.lineTo(xy[i], xy[i + 1]);
    }
    path.transform(place);
    boolean filled = shape.getTagName().equals("polygon");
    device.setColor(new FSRGBColor(Integer.decode(shape.getAttribute(filled ? "fill" : "stroke"))));
    if (filled) {
      path.closePath();
      device.fill(path);
    } else {
      device.setStroke(
          new BasicStroke((float) (number(shape, "stroke-width") * place.getScaleX())));
      device.draw(path);
    }
  }

  private static List<Element> elements(Element root, String name) {
    NodeList live = root.getElementsByTagName(name);
    return IntStream.range(0, live.getLength()).mapToObj(i -> (Element) live.item(i)).toList();
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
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
