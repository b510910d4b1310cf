package org.rfcheck.view.exhibit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Document;
import org.rfcheck.quantity.Units;
import org.rfcheck.reader.role.Field;
import org.rfcheck.view.print.Xhtml;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * A word or a figure of an exhibit's text.
 *
 * @param unit the unit that follows a figure; or empty
 * @param cell where the audited document has it; null in the expected text
 * @param result in the expected text, which result it belongs to; null if none
 */
record ExhibitToken(String text, String unit, @Nullable Cell cell, @Nullable Result result) {
  /** A line may have broken inside a power of ten or a unit. */
  private static final Pattern WORD_OR_FIGURE =
      Pattern.compile(
          "(?<![\\p{L}\\d.])(?<figure>(?:(?<![^\\s(])[-−])?\\d++(?:[.,]\\d++)?+(?:e-? ?\\d++)?+)(?!π)(?: ?(?<unit>%|[a-zA-Zµ]++(?:/ ?[a-zA-Z]++[²2]?)?+))?|[\\p{L}\\d]+");

  /** Which result an element's figures belong to, from the template's data attributes. */
  record Result(String subject, String check, Field field) {}

  boolean isFigure() {
    return text.matches("-?\\d[\\d.,]*(?:e-?\\d+)?");
  }

  String printed() {
    return (text + " " + unit).strip();
  }

  /** The sink is given each token's text and unit, and where it begins and ends. */
  private static void scan(String text, TokenSink sink) {
    Matcher match = WORD_OR_FIGURE.matcher(text);
    for (int from = 0; match.find(from); ) {
      String figure = match.group("figure");
      String unit = Objects.requireNonNullElse(match.group("unit"), "").replace(" ", "");
      boolean hasUnit = unit.equals("%") || Units.isUnit(unit);
      from = figure == null || hasUnit ? match.end() : match.end("figure");
      sink.accept(
          figure == null
              ? match.group().toLowerCase(Locale.ROOT)
              : figure.replace(" ", "").replace('−', '-'),
          hasUnit ? unit : "",
          match.start(),
          from);
    }
  }

  private interface TokenSink {
    void accept(String text, String unit, int start, int end);
  }

  /** The tokens of an audited document, without its page headers and footers. */
  static List<ExhibitToken> of(Document document) {
    List<ExhibitToken> tokens = new ArrayList<>();
    document.passages().stream()
        .flatMap(passage -> passage.rows().stream())
        .filter(
            row ->
                !row.text()
                    .matches("RF Exposure Evaluation.*|.*(?:rfcheck \\d|Page \\d+ of \\d+).*"))
        .flatMap(row -> row.distinct().stream())
        .distinct()
        .forEach(
            cell ->
                scan(
                    cell.shown(),
                    (text, unit, start, end) ->
                        tokens.add(
                            new ExhibitToken(
                                text,
                                unit,
                                cell.part(start, end, (text + " " + unit).strip()),
                                null))));
    return tokens;
  }

  /**
   * The tokens of the expected text, from the exhibit's XHTML.
   *
   * @param names finds the clauses and names, whose digits do not count as figures
   */
  static List<ExhibitToken> of(Element body, Pattern names) {
    List<ExhibitToken> tokens = new ArrayList<>();
    gather(body, new Result("", "", Field.VALUE), names, tokens);
    return tokens;
  }

  private static void gather(
      Element parent, Result outer, Pattern names, List<ExhibitToken> tokens) {
    String[] marked = parent.getAttribute("data-figure").split(" ", -1);
    Result result =
        new Result(
            parent.hasAttribute("data-subject")
                ? parent.getAttribute("data-subject")
                : outer.subject(),
            parent.hasAttribute("data-figure") ? marked[0] : outer.check(),
            marked.length > 1 ? Field.valueOf(marked[1].toUpperCase(Locale.ROOT)) : outer.field());
    for (Node node : Xhtml.children(parent)) {
      if (node instanceof Element child) {
        if (!child.getTagName().equals("svg") && !Xhtml.hasClass(child, "running")) {
          gather(child, result, names, tokens);
        }
        continue;
      }
      String words = Cell.tidy(node.getTextContent());
      BitSet named = new BitSet();
      names
          .matcher(result.check().isEmpty() ? "" : words)
          .results()
          .forEach(name -> named.set(name.start(), name.end()));
      scan(
          words,
          (text, unit, start, end) ->
              tokens.add(
                  new ExhibitToken(
                      text,
                      unit,
                      null,
                      result.check().isEmpty() || named.get(start) ? null : result)));
    }
  }
}
