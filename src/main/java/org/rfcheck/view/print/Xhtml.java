package org.rfcheck.view.print;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Reads a page that one of our templates wrote. */
public final class Xhtml {
  private Xhtml() {}

  public static Document parse(String html) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      // Half of a surrogate pair is not a valid XML character; encoding turns it into a question
      // mark.
      String whole =
          new String(
              Normalizer.normalize(html, Normalizer.Form.NFC).getBytes(StandardCharsets.UTF_8),
              StandardCharsets.UTF_8);
      return factory.newDocumentBuilder().parse(new InputSource(new StringReader(whole)));
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new IllegalStateException("the exhibit's template is not well formed", e);
    }
  }

  public static Element body(Document page) {
    return (Element) page.getElementsByTagName("body").item(0);
  }

  public static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling).toList();
  }

  /** The elements with a tag name, at any depth. */
  static List<Element> all(Element root, String name) {
    NodeList live = root.getElementsByTagName(name);
    return IntStream.range(0, live.getLength()).mapToObj(i -> (Element) live.item(i)).toList();
  }

  public static boolean hasClass(Element element, String name) {
    return (" " + element.getAttribute("class") + " ").contains(" " + name + " ");
  }

  static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }
}
