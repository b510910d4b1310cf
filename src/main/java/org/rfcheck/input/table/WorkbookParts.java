package org.rfcheck.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** What the workbook library does not tell: the unpacked size, merged ranges and hidden rows. */
final class WorkbookParts {
  /** How a sheet is laid out, and which formulas have empty text as their stored value. */
  record Layout(List<CellRangeAddress> merged, Set<Integer> hiddenRows, Set<String> emptyTexts) {}

  private final ZipFile zip;

  WorkbookParts(ZipFile zip) {
    this.zip = zip;
  }

  boolean isXlsx() {
    return zip.stream().anyMatch(entry -> entry.getName().matches(".*workbook\\d*\\.xml"));
  }

  /** Unpacks to find out, since the sizes that an archive declares may be wrong. */
  boolean isLargerThan(long bytes) throws IOException {
    long left = bytes;
    for (ZipEntry entry : zip.stream().toList()) {
      if (!entry.getName().startsWith("xl/media/")) {
        try (InputStream in = zip.getInputStream(entry)) {
          left -= in.skip(left + 1);
        }
      }
      if (left < 0) {
        return true;
      }
    }
    return false;
  }

  /** Reads a sheet again. {@code valueless} names the formulas that the library gave no value. */
  Layout layout(String relationship, Set<String> valueless) throws IOException, XMLStreamException {
    ZipEntry links = find(name -> name.matches(".*workbook\\d*\\.xml\\.rels"));
    Map<String, String> targets = new HashMap<>();
    scan(links, xml -> targets.put(attribute(xml, "Id"), attribute(xml, "Target")));
    String target = "/" + targets.getOrDefault(relationship, "").replaceFirst("^[./]+", "");
    Layout layout = new Layout(new ArrayList<>(), new HashSet<>(), new HashSet<>());
    AtomicReference<String> textCell = new AtomicReference<>("");
    scan(
        find(name -> ("/" + name).endsWith(target)),
        xml -> {
          if (xml.getLocalName().equals("c")) {
            textCell.set(attribute(xml, "t").equals("str") ? attribute(xml, "r") : "");
          } else if (xml.getLocalName().equals("v") && valueless.contains(textCell.get())) {
            layout.emptyTexts().add(textCell.get());
          } else if (xml.getLocalName().equals("mergeCell")) {
            layout.merged().add(CellRangeAddress.valueOf(attribute(xml, "ref")));
          } else if (xml.getLocalName().equals("row")
              && attribute(xml, "hidden").matches("1|true")
              && !attribute(xml, "r").isEmpty()) {
            layout.hiddenRows().add(Integer.valueOf(attribute(xml, "r")));
          }
        });
    return layout;
  }

  private ZipEntry find(Predicate<String> named) throws IOException {
    return zip.stream()
        .filter(entry -> named.test(entry.getName()))
        .findFirst()
        .orElseThrow(() -> new IOException("a part is missing"));
  }

  private void scan(ZipEntry part, Consumer<XMLStreamReader> element)
      throws IOException, XMLStreamException {
    XMLInputFactory factory = new com.fasterxml.aalto.stax.InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(part)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          element.accept(xml);
        }
      }
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }
}
