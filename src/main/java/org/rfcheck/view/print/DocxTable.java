package org.rfcheck.view.print;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblWidth;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTcPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTrPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblWidth;
import org.w3c.dom.Element;

/**
 * Writes one table into a Word document. It goes through POI's XML, since POI's row API gets slower
 * as a table grows.
 *
 * @param shade the fill colour of the box around the table, or empty
 */
record DocxTable(XWPFDocument word, DocxText text, String shade) {
  private static final Pattern WIDTH = Pattern.compile("width:([\\d.]+)%");

  /** Gives the paragraphs of each row. The width is in twentieths of a point. */
  List<List<XWPFParagraph>> write(Element source, int width) throws IOException {
    List<Element> rows = Xhtml.all(source, "tr");
    int[] columns =
        widths(
            Xhtml.all(source, "col").isEmpty() ? cells(rows.get(0)) : Xhtml.all(source, "col"),
            width);
    CTTbl table = word.getDocument().getBody().addNewTbl();
    CTTblPr settings = table.addNewTblPr();
    settings
        .addNewTblStyle()
        .setVal(
            Xhtml.hasClass(source, "grid")
                ? "Results"
                : Xhtml.hasClass(source, "pairs") ? "Pairs" : "Layout");
    size(settings.addNewTblW(), width);
    settings.addNewTblLayout().setType(STTblLayoutType.FIXED);
    CTTblGrid grid = table.addNewTblGrid();
    Arrays.stream(columns).forEach(column -> grid.addNewGridCol().setW(BigInteger.valueOf(column)));
    List<List<XWPFParagraph>> paragraphs = new ArrayList<>();
    for (Element row : rows) {
      paragraphs.add(row(row, table.addNewTr(), columns));
    }
    return paragraphs;
  }

  /** Columns with no width of their own share what is left. */
  private static int[] widths(List<Element> columns, int whole) {
    double[] shares =
        columns.stream()
            .map(column -> WIDTH.matcher(column.getAttribute("style")))
            .mapToDouble(found -> found.find() ? Double.parseDouble(found.group(1)) : 0)
            .toArray();
    double rest =
        (100 - Arrays.stream(shares).sum())
            / Math.max(1, Arrays.stream(shares).filter(share -> share == 0).count());
    return Arrays.stream(shares)
        .mapToInt(share -> (int) Math.round((share == 0 ? rest : share) * whole / 100))
        .toArray();
  }

  private static List<Element> cells(Element row) {
    return Xhtml.children(row).stream()
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }

  private List<XWPFParagraph> row(Element source, CTRow row, int[] columns) throws IOException {
    boolean head = source.getParentNode().getNodeName().equals("thead");
    CTTrPr settings = row.addNewTrPr();
    if (!Xhtml.hasClass(source, "long")) {
      settings.addNewCantSplit();
    }
    if (head) {
      settings.addNewTblHeader();
    }
    String fill = DocxText.shade(source).orElse(shade);
    List<XWPFParagraph> paragraphs = new ArrayList<>();
    int column = 0;
    for (Element content : cells(source)) {
      int span = content.hasAttribute("colspan") ? (int) Xhtml.number(content, "colspan") : 1;
      CTTc cell = row.addNewTc();
      CTTcPr form = cell.addNewTcPr();
      size(form.addNewTcW(), Arrays.stream(columns, column, column + span).sum());
      form.addNewGridSpan().setVal(BigInteger.valueOf(span));
      if (!fill.isEmpty()) {
        DocxText.fill(form.addNewShd(), fill);
      }
      paragraphs.addAll(
          cell(
              content,
              cell,
              head
                  ? "TableHeading"
                  : content.getTagName().equals("th") ? "TableLabel" : "TableText"));
      column += span;
    }
    return paragraphs;
  }

  /** A cell is its own text, and then a paragraph for each of its divs. */
  private List<XWPFParagraph> cell(Element content, CTTc cell, String style) throws IOException {
    List<Element> parts = new ArrayList<>(Xhtml.all(content, "div"));
    if (parts.isEmpty()
        || Xhtml.children(content).stream()
            .anyMatch(
                child -> !child.getNodeName().equals("div") && !child.getTextContent().isBlank())) {
      parts.add(0, content);
    }
    List<XWPFParagraph> paragraphs = new ArrayList<>();
    for (Element part : parts) {
      XWPFParagraph paragraph = new XWPFParagraph(cell.addNewP(), word);
      text.write(part, paragraph, style);
      if (Xhtml.hasClass(content, "figure")) {
        paragraph.setAlignment(ParagraphAlignment.RIGHT);
      }
      paragraphs.add(paragraph);
    }
    return paragraphs;
  }

  private static void size(CTTblWidth size, int width) {
    size.setType(STTblWidth.DXA);
    size.setW(BigInteger.valueOf(width));
  }
}
