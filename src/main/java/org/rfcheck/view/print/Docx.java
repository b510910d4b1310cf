package org.rfcheck.view.print;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFHeaderFooter;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlException;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTabStop;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.NumberingDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTabJc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.SettingsDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Prints the exhibit's XHTML as a Word document, with Word's own headings, tables, header and
 * footer.
 */
public final class Docx {
  /** In twentieths of a point, as the page's style has them: top, side and bottom. */
  private static final int[] MARGINS = {1247, 1020, 1134};

  private static final int HEADER_FOOTER_MARGIN = 624;
  private static final Map<String, String> STYLES =
      Map.of("h1", "Title", "h2", "Heading1", "h3", "Heading2", "li", "ListBullet");

  /** Not the zip format's first day, for which Java adds a field that depends on the time zone. */
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

  private final XWPFDocument word;
  private final DocxText text;
  private final int width;

  /** Every paragraph so far, with those of one table row together. */
  private final List<List<XWPFParagraph>> lines = new ArrayList<>();

  private Docx(XWPFDocument word, Strokes strokes, int width) {
    this.word = word;
    this.text = new DocxText(strokes);
    this.width = width;
  }

  /** The paper's size is in twentieths of a point. The same page gives the same bytes. */
  public static byte[] of(String html, int paperWidth, int paperHeight) {
    Document page = Xhtml.parse(html);
    try (XWPFDocument word = new XWPFDocument();
        TrueTypeFont font = Fonts.builtIn("");
        InputStream styles = Docx.class.getResourceAsStream("styles.xml");
        InputStream bullets = Docx.class.getResourceAsStream("numbering.xml");
        InputStream settings = Docx.class.getResourceAsStream("settings.xml")) {
      word.createStyles().setStyles(StylesDocument.Factory.parse(styles).getStyles());
      word.createNumbering().setNumbering(NumberingDocument.Factory.parse(bullets).getNumbering());
      word.getSettings()
          .getCTSettings()
          .set(SettingsDocument.Factory.parse(settings).getSettings());
      word.getProperties().getCoreProperties().setCreator("rfcheck");
      word.getProperties().getCoreProperties().setCreated(Optional.empty());
      word.getProperties()
          .getCoreProperties()
          .setTitle(page.getElementsByTagName("title").item(0).getTextContent());
      Docx docx = new Docx(word, new Strokes(font), paperWidth - 2 * MARGINS[1]);
      docx.blocks(Xhtml.body(page), "");
      docx.setUpPages(Xhtml.body(page), paperWidth, paperHeight);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      word.write(bytes);
      return withFixedTimes(bytes.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (XmlException e) {
      throw new IllegalStateException("the styles for Word are not well formed", e);
    }
  }

  /** A Word file is a zip, and POI stamps each of its entries with the clock's time. */
  private static byte[] withFixedTimes(byte[] zip) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry stamped = in.getNextEntry(); stamped != null; stamped = in.getNextEntry()) {
        ZipEntry entry = new ZipEntry(stamped.getName());
        entry.setTimeLocal(ENTRY_TIME);
        out.putNextEntry(entry);
        in.transferTo(out);
      }
    }
    return bytes.toByteArray();
  }

  /**
   * Writes an element's child blocks. The shade is the fill colour of the box around them, or
   * empty.
   */
  private void blocks(Element parent, String shade) throws IOException {
    for (Node node : Xhtml.children(parent)) {
      if (node instanceof Element block && !Xhtml.hasClass(block, "running")) {
        int first = lines.size();
        switch (block.getTagName()) {
          case "table" -> table(block, shade);
          case "div", "ul" -> blocks(block, DocxText.shade(block).orElse(shade));
          default -> paragraph(block, shade);
        }
        if (Xhtml.hasClass(block, "verdict")) {
          gap(DocxText.shade(block).orElse(""));
          gap("");
          gap("");
        }
        if (Xhtml.hasClass(block, "keep")) {
          keepWithNext(first, lines.size() - 1);
        }
      }
    }
  }

  private void keepWithNext(int from, int to) {
    lines
        .subList(from, Math.max(from, to))
        .forEach(row -> row.forEach(paragraph -> paragraph.setKeepNext(true)));
  }

  private void paragraph(Element block, String shade) throws IOException {
    XWPFParagraph paragraph = word.createParagraph();
    text.write(
        block,
        paragraph,
        STYLES.getOrDefault(block.getTagName(), shade.isEmpty() ? "Normal" : "Verdict"));
    if (!shade.isEmpty()) {
      DocxText.fill(paragraph.getCTPPr().addNewShd(), shade);
    }
    lines.add(List.of(paragraph));
  }

  /** Word joins tables that touch, so a thin paragraph follows each. */
  private void table(Element table, String shade) throws IOException {
    int first = lines.size();
    lines.addAll(new DocxTable(word, text, shade).write(table, width));
    keepWithNext(first, first + 1);
    gap(shade);
  }

  private void gap(String shade) {
    XWPFParagraph gap = word.createParagraph();
    gap.setStyle("Gap");
    if (!shade.isEmpty()) {
      DocxText.fill(gap.getCTPPr().addNewShd(), shade);
    }
    lines.add(List.of(gap));
  }

  private void setUpPages(Element body, int paperWidth, int paperHeight) {
    Map<String, String> running =
        Xhtml.all(body, "div").stream()
            .filter(div -> Xhtml.hasClass(div, "running"))
            .collect(
                Collectors.toMap(
                    div -> div.getAttribute("id"),
                    div -> div.getTextContent().replaceAll("\\s+", " ").strip()));
    headerOrFooter(word.createHeader(HeaderFooterType.DEFAULT), "Header", running.get("page-title"))
        .createRun()
        .setText(running.get("page-head"));
    word.createHeader(HeaderFooterType.FIRST).createParagraph();
    for (HeaderFooterType type : List.of(HeaderFooterType.DEFAULT, HeaderFooterType.FIRST)) {
      XWPFParagraph foot =
          headerOrFooter(word.createFooter(type), "Footer", running.get("page-foot"));
      field(foot, "Page ", "PAGE");
      field(foot, " of ", "NUMPAGES");
    }
    CTSectPr section = word.getDocument().getBody().getSectPr();
    CTPageSz size = section.addNewPgSz();
    size.setW(BigInteger.valueOf(paperWidth));
    size.setH(BigInteger.valueOf(paperHeight));
    CTPageMar margins = section.addNewPgMar();
    margins.setTop(BigInteger.valueOf(MARGINS[0]));
    margins.setLeft(BigInteger.valueOf(MARGINS[1]));
    margins.setRight(BigInteger.valueOf(MARGINS[1]));
    margins.setBottom(BigInteger.valueOf(MARGINS[2]));
    margins.setHeader(BigInteger.valueOf(HEADER_FOOTER_MARGIN));
    margins.setFooter(BigInteger.valueOf(HEADER_FOOTER_MARGIN));
    margins.setGutter(BigInteger.ZERO);
  }

  /** Some text on the left, and then a tab to the right edge. */
  private XWPFParagraph headerOrFooter(XWPFHeaderFooter part, String style, @Nullable String left) {
    XWPFParagraph paragraph = part.createParagraph();
    paragraph.setStyle(style);
    CTTabStop stop = paragraph.getCTPPr().addNewTabs().addNewTab();
    stop.setVal(STTabJc.RIGHT);
    stop.setPos(BigInteger.valueOf(width));
    XWPFRun run = paragraph.createRun();
    run.setText(left);
    run.addTab();
    return paragraph;
  }

  private static void field(XWPFParagraph paragraph, String before, String name) {
    paragraph.createRun().setText(before);
    paragraph.createRun().getCTR().addNewFldChar().setFldCharType(STFldCharType.BEGIN);
    paragraph.createRun().getCTR().addNewInstrText().setStringValue(name);
    paragraph.createRun().getCTR().addNewFldChar().setFldCharType(STFldCharType.END);
  }
}
