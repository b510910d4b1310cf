package org.rfcheck.view;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.rfcheck.regression.Coverage;
import org.rfcheck.regression.FixtureResult;
import org.rfcheck.text.Printable;
import org.rfcheck.text.Problem;

/** A run of the fixtures as the XML that CI systems show. */
public final class JunitReport {
  private static final String FAILURE = "failure";
  private static final String ERROR = "error";

  /**
   * One test case.
   *
   * @param failureKind {@code failure}, {@code error}, or empty if it passed
   */
  private record Case(String file, String name, String failureKind, List<String> lines) {}

  private final List<Case> cases = new ArrayList<>();

  public void add(FixtureResult result) {
    List<String> lines =
        result.mismatches().stream().flatMap(mismatch -> mismatch.lines().stream()).toList();
    cases.add(
        new Case(
            result.fixture().entry().file(),
            result.fixture().name(),
            result.passed() ? "" : FAILURE,
            lines));
  }

  public void add(Coverage coverage) {
    List<String> lines =
        coverage.unfired().stream()
            .map(rule -> rule.source() + ": no fixture fires \"" + rule.rule() + "\"")
            .toList();
    cases.add(new Case("coverage", "every rule is fired", lines.isEmpty() ? "" : FAILURE, lines));
  }

  /** Something that kept fixtures from running. */
  public void add(Problem problem) {
    cases.add(
        new Case(
            problem.file(),
            problem.file() + ":" + problem.line(),
            ERROR,
            List.of(problem.toString())));
  }

  public String xml() {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "rfcheck");
      xml.writeAttribute("tests", String.valueOf(cases.size()));
      xml.writeAttribute("failures", count(FAILURE));
      xml.writeAttribute("errors", count(ERROR));
      for (Case each : cases) {
        write(xml, each);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private String count(String failureKind) {
    return String.valueOf(
        cases.stream().filter(each -> each.failureKind().equals(failureKind)).count());
  }

  private static void write(XMLStreamWriter xml, Case each) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", Printable.of(each.file()));
    xml.writeAttribute("name", Printable.of(each.name()));
    if (!each.failureKind().isEmpty()) {
      xml.writeStartElement(each.failureKind());
      xml.writeAttribute("message", Printable.of(each.lines().get(0)));
      xml.writeCharacters(
          each.lines().stream().map(Printable::of).collect(Collectors.joining("\n")));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }
}
