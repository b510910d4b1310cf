package org.rfcheck.view.print;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.VerticalAlign;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTShd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STShd;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Writes one paragraph's text and pictures into a Word document. The page's classes choose among
 * the styles of {@code styles.xml}.
 */
record DocxText(Strokes strokes) {
  private static final Map<String, String> STYLES =
      Map.of(
          "subtitle",
          "Subtitle",
          "aside",
          "Note",
          "caption",
          "Note",
          "legend",
          "Caption",
          "big",
          "Figure",
          "caution",
          "Caution",
          "statement",
          "Quote",
          "blank",
          "Signature",
          "lab",
          "Lab",
          "plot",
          "Plot");
  private static final Map<String, String> COLOURS =
      Map.of(
          "compliant",
          "1B6B3A",
          "exempt",
          "1B6B3A",
          "not-compliant",
          "A4262C",
          "undetermined",
          "8A5A00",
          "aside",
          "5B6673",
          "number",
          "5B6673");
  private static final Map<String, String> SHADES =
      Map.of(
          "compliant",
          "F3F7F4",
          "exempt",
          "F3F7F4",
          "not-compliant",
          "FBF3F3",
          "undetermined",
          "FBF7EE",
          "used",
          "E4EEF7",
          "name",
          "F1F3F6");

  private static Optional<String> byClass(Element element, Map<String, String> table) {
    return Stream.of(element.getAttribute("class").split(" ", -1))
        .flatMap(name -> Stream.ofNullable(table.get(name)))
        .findFirst();
  }

  static Optional<String> shade(Element box) {
    return byClass(box, SHADES);
  }

  static void fill(CTShd shading, String colour) {
    shading.setVal(STShd.CLEAR);
    shading.setFill(colour);
  }

  /** Leaves out the divs inside, which are paragraphs of their own. */
  void write(Element source, XWPFParagraph paragraph, String usualStyle) throws IOException {
    paragraph.setStyle(byClass(source, STYLES).orElse(usualStyle));
    add(source, paragraph, run -> {}, true);
  }

  /**
   * Runs of white space count as one, as in a browser. {@code afterSpace} and the result tell
   * whether the text so far ends in a space.
   */
  private boolean add(
      Element parent, XWPFParagraph paragraph, Consumer<XWPFRun> look, boolean afterSpace)
      throws IOException {
    boolean spaced = afterSpace;
    for (Node node : Xhtml.children(parent)) {
      if (!(node instanceof Element element)) {
        String text = node.getTextContent().replaceAll("\\s+", " ");
        text = spaced && text.startsWith(" ") ? text.substring(1) : text;
        if (!text.isEmpty()) {
          XWPFRun run = paragraph.createRun();
          run.setText(text);
          look.accept(run);
          spaced = text.endsWith(" ");
        }
      } else if (element.getTagName().matches("svg|img")) {
        picture(element, paragraph.createRun());
      } else if (!element.getTagName().equals("div")) {
        spaced = add(element, paragraph, look.andThen(run -> applyStyle(run, element)), spaced);
      }
    }
    return spaced;
  }

  private static void applyStyle(XWPFRun run, Element element) {
    byClass(element, COLOURS).ifPresent(run::setColor);
    if (element.getTagName().equals("b") || Xhtml.hasClass(element, "badge")) {
      run.setBold(true);
    }
    if (element.getTagName().equals("sup")) {
      run.setSubscript(VerticalAlign.SUPERSCRIPT);
    }
    if (Xhtml.hasClass(element, "badge")) {
      run.setColor(element.getAttribute("style").replace("background:#", ""));
    }
  }

  private void picture(Element element, XWPFRun run) throws IOException {
    boolean plot = element.getTagName().equals("svg");
    byte[] png =
        plot
            ? strokes.png(element)
            : Base64.getDecoder().decode(element.getAttribute("src").replaceFirst("^[^,]*,", ""));
    try {
      run.addPicture(
          new ByteArrayInputStream(png),
          PictureType.PNG,
          element.getAttribute(plot ? "aria-label" : "alt"),
          emu(element, "width"),
          emu(element, "height"));
    } catch (InvalidFormatException e) {
      throw new IOException(e);
    }
  }

  private static int emu(Element element, String attribute) {
    return (int) (Xhtml.number(element, attribute) * Units.EMU_PER_PIXEL);
  }
}
