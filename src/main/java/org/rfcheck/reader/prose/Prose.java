package org.rfcheck.reader.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rfcheck.document.Cell;
import org.rfcheck.document.SheetRow;
import org.rfcheck.quantity.Units;
import org.rfcheck.reader.layout.Choices;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.RadioName;
import org.rfcheck.reader.prose.Mention.Form;
import org.rfcheck.text.InputLimits;

/** Finds the figures in one paragraph, or in one row that is no part of a table. */
final class Prose {
  static final String UNSIGNED =
      "(?:(?<![\\d.,] )\\d{1,2} \\d{3}(?= ?m?W\\b)|\\d++)(?:[.,](?:(?<=0.)\\d{3}(?: \\d{3})? \\d{1,3}(?= ?m?W ?/)|\\d++))?+(?:[eE][-+]?\\d{1,3}(?!\\d)| *[×x*] *10 *(?:\\^ *[{(]? *-?\\d{1,3} *[})]?|⁻[⁰¹²³⁴-⁹]{1,3}|-\\d{1,2}(?![\\d.])))?+";
  static final String UNIT = "(?:" + Units.LONG + "|(?-i:W|m))(?![a-z])|%";

  private static final Pattern LATEX = Pattern.compile("\\\\(?:[a-z]+|[,;! ])|\\$");
  private static final Map<String, String> LATEX_SIGNS =
      Map.of(
          "\\times", "×", "\\cdot", "×", "\\pi", "π", "\\sqrt", "√", "\\le", "≤", "\\leq", "≤",
          "\\pm", "±");
  private static final Pattern LATEX_TEXT = Pattern.compile("\\\\(?:text|mathrm)\\{([^{}]*)}");
  private static final Pattern SENTENCE_END =
      Pattern.compile(
          "(?<![A-Z]|\\b[Mm](?:ax|in)|\\b[a-z]|\\b[NF]req|\\bNo|\\bAnt)\\.(?= +\\p{Lu}|$)|\\.(?= +(?:The|This|Its?) )|。");

  private static final Pattern LIMIT_IN_RANGE =
      Pattern.compile(
          "(?i)(\\d[\\d,]{0,6}(?:\\.\\d{1,3})?) ?[-–] ?(\\d[\\d,]{0,6}(?:\\.\\d{1,3})?) ?MHz\\W{0,4}limit");

  /** A choice on a form that was not ticked. */
  private static final Pattern UNTICKED = Pattern.compile("☐[^☒☑■]*|□[^☒☑■]*+(?=[☒☑■])");

  private final SheetRow row;
  private final Choices choices;
  private final List<Mention> mentions = new ArrayList<>();

  private Prose(SheetRow row, Choices choices) {
    this.row = row;
    this.choices = choices;
  }

  static List<Mention> of(SheetRow row, Choices choices) {
    if (isRowOfTheLaw(row)) {
      return List.of();
    }
    Prose prose = new Prose(row, choices);
    List<Cell> cells = row.distinct();
    String label = "";
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);

      if (!label.isEmpty()
          && cell.isFigure()
          && !cell.stored().matches(".+[=<≤＜].*|.*\\d.*\\(.*\\d.*[a-zA-Z].*")) {
        prose.beside(label, i + 1 < cells.size() ? unitAfter(cells.get(i + 1)) : "", cell);
      } else if (i == 0 && cells.size() > 1 && isLabel(cell, cells.get(1))) {
        label = cell.shown();
      } else if (Units.isUnit(cell.stored()) && prose.mentions.isEmpty()) {
        label += " " + cell.stored();
      } else if (Units.hasDigit(cell.stored())) {
        prose.scan(cell, label);
      }
    }
    return prose.mentions;
  }

  /** The cell after a figure may hold its unit, and go on to say what it is. */
  private static String unitAfter(Cell next) {
    String words = next.stored().replaceFirst(";.*", "");
    return Units.isUnit(words.split(" ", -1)[0]) || Units.isUnit(words) ? " " + words : "";
  }

  /** A table of limits may be quoted line by line. Its ranges are wider than any radio's band. */
  private static boolean isRowOfTheLaw(SheetRow row) {
    Matcher range = LIMIT_IN_RANGE.matcher(row.text());
    return range.lookingAt()
        && Double.parseDouble(range.group(2).replace(",", ""))
            > 2 * Double.parseDouble(range.group(1).replace(",", ""));
  }

  private static boolean isLabel(Cell cell, Cell next) {
    return !cell.isFigure()
        && cell.stored().length() < InputLimits.NAME_LENGTH
        && (next.isFigure() || !cell.stored().matches(".*[:=].*\\d.*"));
  }

  /** A figure in a cell of its own. More in the same unit are other transmitters' values. */
  private void beside(String label, String unit, Cell cell) {
    Column column = choices.column(label + unit, row.distinct().get(0).place().brief());
    Item item = new Item(column, cell);
    Item first = mentions.isEmpty() ? null : mentions.get(0).item();
    if (first == null) {
      mentions.add(new Mention(item, Form.LABELLED, row, RadioName.in(label), null, null));
    } else if (!first.unit().equals(item.unit())) {
      mentions.add(
          new Mention(
              new Item(first.column().twin(item.unit()), cell),
              Form.LABELLED,
              row,
              RadioName.in(label),
              first,
              null));
    }
  }

  /** The text with plain signs, and each character where it was. */
  private static String plain(String typed) {
    String text =
        LATEX_TEXT
            .matcher(typed)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        " ".repeat(found.start(1) - found.start()) + found.group(1) + " "));
    char[] signs =
        LATEX
            .matcher(text)
            .replaceAll(
                found ->
                    (LATEX_SIGNS.getOrDefault(found.group(), "")
                            + " ".repeat(found.group().length()))
                        .substring(0, found.group().length()))
            .toCharArray();
    for (int i = 0; i < signs.length; i++) {
      char c = signs[i];
      signs[i] =
          c >= '！' && c <= '～'
              ? (char) (c - '！' + '!')
              : "−–—".indexOf(c) >= 0 ? '-' : c == '≦' ? '≤' : c == '〜' ? '~' : c == '≈' ? '=' : c;
    }
    return new String(signs);
  }

  /** A number with E for its power of ten. */
  static String digits(String number) {
    return Units.plain(number)
        .replace('−', '-')
        .replaceFirst(" *[×x*] *10", "e")
        .replaceAll("[ ^{}()]", "");
  }

  private void scan(Cell cell, String lead) {
    String text =
        plain(
            UNTICKED
                .matcher(cell.shown())
                .replaceAll(choice -> " ".repeat(choice.group().length())));
    Matcher end = SENTENCE_END.matcher(text);
    for (int from = 0; from < text.length(); ) {
      int to = end.find(from) ? end.end() : text.length();
      mentions.addAll(
          new Sentence(row, choices, cell, text, from, to, from == 0 ? lead : "").scan());
      from = to;
    }
  }
}
