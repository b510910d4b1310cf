package org.rfcheck.document.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Document;
import org.rfcheck.document.Passage;
import org.rfcheck.document.Place;
import org.rfcheck.document.SheetRow;
import org.rfcheck.quantity.Units;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Reads the paragraphs and tables of a DOCX file, as they stand with all changes accepted. */
final class WordFile {
  private static final Set<String> SKIPPED_ELEMENTS =
      Set.of("del", "moveFrom", "Fallback", "instrText", "pPr", "rPr", "tbl", "txbxContent");

  /** What to put before and after each part of an equation, to write it on one line. */
  private static final Map<String, List<String>> FORMULA_BRACKETS =
      Map.of(
          "rad",
          List.of("√(", ")"),
          "num",
          List.of("(", ")/"),
          "den",
          List.of("(", ")"),
          "d",
          List.of("(", ")"),
          "sup",
          List.of("^(", ")"));

  private final List<Passage> passages = new ArrayList<>();
  private final TableSizeGuard size;
  private int line;
  private int tables;

  private WordFile(String file) {
    this.size = new TableSizeGuard(file);
  }

  static Document read(PackagePart main, Path path) throws IOException, SAXException {
    WordFile reader = new WordFile(path.toString());
    try (InputStream in = main.getInputStream()) {
      reader.readBlocks(DocumentHelper.readDocument(in).getDocumentElement());
    }
    return new Document(path, Document.Kind.WORD, reader.passages, List.of(), false, List.of());
  }

  private void readBlocks(Element parent) {
    for (Element child : children(parent)) {
      switch (child.getLocalName()) {
        case "p" -> readParagraph(child);
        case "tbl" -> readTable(child);
        case "del", "moveFrom", "Fallback" -> {}
        default -> readBlocks(child);
      }
    }
  }

  /**
   * A line break starts another line, and a tab another cell. The paragraph's text boxes are read
   * after it.
   */
  private void readParagraph(Element paragraph) {
    for (String text : text(paragraph).split("\n", -1)) {
      Place place = Place.onLine(Document.Kind.WORD, 0, line + 1);
      List<Cell> cells = new ArrayList<>();
      for (String piece : text.split("\t", -1)) {
        Cell cell = Cell.text(place.inColumn(cells.size()), piece);
        if (!cell.stored().isEmpty()) {
          size.add(cell, cells.size(), 0);
          cells.add(cell);
        }
      }
      if (!cells.isEmpty()) {
        line++;
        passages.add(Passage.paragraph(cells));
      }
    }
    readBlocks(paragraph);
  }

  private void readTable(Element table) {
    List<Element> sources = descendantsNamed(table, "tr");
    // A table that holds other tables is only layout, and is not read as a grid.
    if (sources.stream()
        .flatMap(row -> descendantsNamed(row, "tc").stream())
        .anyMatch(cell -> !descendantsNamed(cell, "tbl").isEmpty())) {
      readBlocks(table);
      return;
    }
    tables++;
    List<SheetRow> rows = new ArrayList<>();
    SortedMap<Integer, Cell> above = new TreeMap<>();
    int number = 0;
    for (Element source : sources) {
      int levels = setting(source, "trPr", "del").isPresent() ? 0 : stackedRowCount(source);
      for (int level = 0; level < levels; level++) {
        Place place = Place.onLine(Document.Kind.WORD, 0, ++line).inGrid(tables, ++number, 0);
        above = cells(source, place, above, level, levels);
        if (!above.isEmpty()) {
          rows.add(new SheetRow(place, above));
        }
      }
    }
    if (!rows.isEmpty()) {
      passages.add(Passage.grid(rows));
    }
  }

  /**
   * How many rows a table row stands for. It is several if two cells or more hold equally many
   * figures, one on each line.
   */
  private static int stackedRowCount(Element row) {
    List<Integer> counts =
        descendantsNamed(row, "tc").stream()
            .map(WordFile::lines)
            .filter(lines -> lines.stream().allMatch(Units::isFigure))
            .map(List::size)
            .sorted(Comparator.reverseOrder())
            .toList();
    return counts.size() > 1 && counts.get(0).equals(counts.get(1))
        ? Math.max(1, counts.get(0))
        : 1;
  }

  private static List<String> lines(Element cell) {
    return text(cell).lines().filter(text -> !text.isBlank()).toList();
  }

  private SortedMap<Integer, Cell> cells(
      Element row, Place place, Map<Integer, Cell> above, int level, int levels) {
    SortedMap<Integer, Cell> cells = new TreeMap<>();
    int column = setting(row, "trPr", "gridBefore").map(Integer::parseInt).orElse(0);
    for (Element source : descendantsNamed(row, "tc")) {
      boolean continues =
          setting(source, "tcPr", "vMerge").filter(value -> !value.equals("restart")).isPresent();
      List<String> lines = lines(source);
      boolean stacked = levels > 1 && lines.size() == levels;
      Cell cell =
          continues || (level > 0 && !stacked)
              ? above.get(column)
              : Cell.text(place.inColumn(column), stacked ? lines.get(level) : text(source));
      int end =
          column
              + Math.max(1, setting(source, "tcPr", "gridSpan").map(Integer::parseInt).orElse(1));
      for (int each = column; each < end && cell != null && !cell.stored().isEmpty(); each++) {
        size.add(cell, each, place.row());
        cells.put(each, cell);
      }
      column = end;
    }
    return cells;
  }

  private static String text(Element parent) {
    StringBuilder text = new StringBuilder();
    for (Element child : children(parent)) {
      String name = child.getLocalName();
      List<String> around = FORMULA_BRACKETS.getOrDefault(name, List.of("", ""));
      text.append(
          switch (name) {
            case "t" -> child.getTextContent();
            case "tab" -> "\t";
            case "br", "cr" -> "\n";
            case "noBreakHyphen" -> "-";
            case "sym" ->
                Character.toString(0xF000 | Integer.parseInt(attribute(child, "char"), 16));
            case "p" -> text(child) + "\n";
            case "r" -> runText(child);
            default ->
                SKIPPED_ELEMENTS.contains(name) ? "" : around.get(0) + text(child) + around.get(1);
          });
    }
    return text.toString();
  }

  private static String runText(Element run) {
    if (Stream.of("vanish", "strike", "dstrike")
        .anyMatch(
            name ->
                setting(run, "rPr", name).filter(on -> !on.matches("0|false|off")).isPresent())) {
      return "";
    }
    String text = text(run);
    boolean raised = setting(run, "rPr", "vertAlign").filter("superscript"::equals).isPresent();
    return raised ? CellTextBuilder.asSuperscript(text) : CellTextBuilder.mapSymbolFont(text);
  }

  /**
   * The value of one of an element's properties; empty text for a property that is present but has
   * no value.
   */
  private static Optional<String> setting(Element element, String group, String name) {
    return children(element).stream()
        .filter(child -> child.getLocalName().equals(group))
        .flatMap(child -> children(child).stream())
        .filter(child -> child.getLocalName().equals(name))
        .map(child -> attribute(child, "val"))
        .findFirst();
  }

  private static String attribute(Element element, String name) {
    return element.getAttributeNS(element.getNamespaceURI(), name);
  }

  /** The outermost descendants that have this name, however deeply other elements wrap them. */
  private static List<Element> descendantsNamed(Element parent, String name) {
    return children(parent).stream()
        .flatMap(
            child ->
                child.getLocalName().equals(name)
                    ? Stream.of(child)
                    : descendantsNamed(child, name).stream())
        .toList();
  }

  private static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }
}
