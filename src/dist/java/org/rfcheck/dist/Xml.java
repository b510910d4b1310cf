package org.rfcheck.dist;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** An element of a POM or of the catalogue. Whatever is absent reads as empty. */
record Xml(Element element) {
  /** Parsed files are kept, since many libraries share their parent POMs. */
  private static final Map<Path, Xml> CACHE = new HashMap<>();

  static Xml read(Path file) throws IOException {
    Xml root = CACHE.get(file);
    if (root == null) {
      root = parse(file);
      CACHE.put(file, root);
    }
    return root;
  }

  private static Xml parse(Path file) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      return new Xml(factory.newDocumentBuilder().parse(file.toFile()).getDocumentElement());
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(file + " cannot be read: " + e.getMessage(), e);
    }
  }

  List<Xml> all(String name) {
    List<Xml> children = new ArrayList<>();
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child && child.getTagName().equals(name)) {
        children.add(new Xml(child));
      }
    }
    return children;
  }

  String attribute(String name) {
    return element.getAttribute(name);
  }

  String text() {
    return element.getTextContent().strip().replaceAll("\\s+", " ");
  }

  String text(String child) {
    return all(child).stream().map(Xml::text).findFirst().orElse("");
  }
}
