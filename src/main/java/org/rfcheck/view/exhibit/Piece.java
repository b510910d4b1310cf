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
 * @param unit that which follows a figure; or empty
 * @param cell where a document has it; null in the text as it should be
 * @param result what it is a figure of, in the text as it should be; null if it is no result
 */
record Piece(String text, String unit, @Nullable Cell cell, @Nullable Result result) {
  /** A line may have broken inside a power of ten or a unit. */
  private static final Pattern WORD_OR_FIGURE =
      Pattern.compile(
          "(?<![\\p{L}\\d.])(?<figure>(?:(?<![^\\s(])[-−])?\\d++(?:[.,]\\d++)?+(?:e-? ?\\d++)?+)(?!π)(?: ?(?<unit>%|[a-zA-Zµ]++(?:/ ?[a-zA-Z]++[²2]?)?+))?|[\\p{L}\\d]+");

  /** What a template says that the figures inside an element are. */
  record Result(String subject, String check, Field field) {}

  boolean isFigure() {
    return text.matches("-?\\d[\\d.,]*(?:e-?\\d+)?");
  }

  String printed() {
    return (text + " " + unit).strip();
  }

  /** The maker is given each token's text and unit, and where it begins and ends. */
  private static void scan(String text, Maker maker) {
    Matcher piece = WORD_OR_FIGURE.matcher(text);
    for (int from = 0; piece.find(from); ) {
      String figure = piece.group("figure");
      String unit = Objects.requireNonNullElse(piece.group("unit"), "").replace(" ", "");
      boolean measured = unit.equals("%") || Units.isUnit(unit);
      from = figure == null || measured ? piece.end() : piece.end("figure");
      maker.make(
          figure == null
              ? piece.group().toLowerCase(Locale.ROOT)
              : figure.replace(" ", "").replace('−', '-'),
          measured ? unit : "",
          piece.start(),
          from);
    }
  }

  private interface Maker {
    void make(String text, String unit, int start, int end);
  }

  /** Of a document, without what its pages repeat at the head and the foot. */
  static List<Piece> of(Document document) {
    List<Piece> tokens = new ArrayList<>();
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
                            new Piece(
                                text,
                                unit,
                                cell.part(start, end, (text + " " + unit).strip()),
                                null))));
    return tokens;
  }

  /**
   * Of a page.
   *
   * @param names finds the clauses and names, whose digits are no figures
   */
  static List<Piece> of(Element body, Pattern names) {
    List<Piece> tokens = new ArrayList<>();
    gather(body, new Result("", "", Field.VALUE), names, tokens);
    return tokens;
  }

  private static void gather(Element parent, Result outer, Pattern names, List<Piece> tokens) {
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
                  new Piece(
                      text,
                      unit,
                      null,
                      result.check().isEmpty() || named.get(start) ? null : result)));
    }
  }
}
