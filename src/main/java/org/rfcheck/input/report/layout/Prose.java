package org.rfcheck.input.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rfcheck.input.document.Cell;
import org.rfcheck.input.document.SheetRow;
import org.rfcheck.input.report.layout.Mention.Form;
import org.rfcheck.quantity.Units;
import org.rfcheck.text.InputLimits;

/** Finds the figures in one paragraph, or in one row that is no part of a table. */
final class Prose {
  static final String UNSIGNED =
      "(?:(?<![\\d.,] )\\d{1,2} \\d{3}(?= ?m?W\\b)|\\d++)(?:[.,]\\d++)?+(?:[eE][-+]?\\d{1,3}(?!\\d)| *[×x*] *10 *(?:\\^ *[{(]? *-?\\d{1,3} *[})]?|⁻[⁰¹²³⁴-⁹]{1,3}|-\\d{1,2}(?![\\d.])))?+";
  static final String UNIT = "(?:" + Units.LONG + "|(?-i:W|m))(?![a-z])|%";

  private static final String IN_UNIT = "(?: *(?:" + UNIT + ")| *\\( *(?:" + UNIT + ") *\\))";

  private static final Pattern FIGURE =
      Pattern.compile(
          "(?i)(?<![a-z\\d.§#^√])(?<!\\b[a-z]/)(?<![a-z\\d]-)(?:(?<low>-?"
              + UNSIGNED
              + ")(?: ?(?<first>"
              + UNIT
              + "))? ?(?:[-~]|to) ?(?<high>"
              + UNSIGNED
              + ") ?(?<last>[kMG]Hz|\\k<first>|(?<=\\d ?)(?:dB[mi]|[mc]m|mW)(?![a-z/]))"
              + "|(?<number>(?:(?<![)\\d] )[-+])?"
              + UNSIGNED
              + ")(?<unit>"
              + IN_UNIT
              + ")?"
              + "(?<tolerance> ?\\(?(?:tolerance:? ?)?(?:±|\\+/-) ?[\\d.]*\\d(?: ?dBm?)?\\)?)?)");

  /** The radio that a figure is said to be for, after it. */
  private static final Pattern FOR =
      Pattern.compile(
          "(?i) ?(?:for|on|\\() ?[^,;:.()]{2,30}(?:\\.\\d[^,;:.()]{0,12})?(?=[,;.)]| and |$)");

  private static final Pattern LATEX = Pattern.compile("\\\\(?:[a-z]+|[,;! ])|\\$");
  private static final Map<String, String> LATEX_SIGNS =
      Map.of(
          "\\times", "×", "\\cdot", "×", "\\pi", "π", "\\sqrt", "√", "\\le", "≤", "\\leq", "≤",
          "\\pm", "±");
  private static final Pattern LATEX_TEXT = Pattern.compile("\\\\(?:text|mathrm)\\{([^{}]*)}");
  private static final Pattern SENTENCE_END =
      Pattern.compile(
          "(?<![A-Z]|\\b[Mm](?:ax|in)|\\b[a-z]|\\b[NF]req|\\bNo|\\bAnt)\\.(?= +\\p{Lu}|$)|。");

  private static final Pattern LAW =
      Pattern.compile(
          "(?i)\\b(?:if|when|whenever|unless|any (?:\\w+ )?(?:device|equipment|source|transmitter)|whose|provided that|determined by|applicable|for 1-g SAR,? and|shall not|must not|equal to or less than|at or (?:above|below))\\b|100 ?MHz (?:to|and) 6 ?GHz");
  private static final Pattern UNDER =
      Pattern.compile("(?i).*(?:[<≤]=?|less than|lower than|below|not exceed)(?: the)?[ (]*");
  private static final Pattern BOUND_NEXT = Pattern.compile(" *(?:/ ?[\\d.]+ *)?[<≤]=? *\\d");
  private static final Pattern NO_FIGURE_NEXT =
      Pattern.compile("[-.(/:]?[\\p{L}\\d]| ?[*/×^+]| g\\b");
  private static final Pattern UNIT_AFTER = Pattern.compile("(?i)(?<=[)\\]]) ?(?:" + UNIT + ") *$");
  private static final int LABEL_WORDS = 14;

  private final SheetRow row;
  private final Choices choices;
  private final List<Mention> mentions = new ArrayList<>();

  private Prose(SheetRow row, Choices choices) {
    this.row = row;
    this.choices = choices;
  }

  static List<Mention> of(SheetRow row, Choices choices) {
    Prose prose = new Prose(row, choices);
    List<Cell> cells = row.distinct();
    String label = "";
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      boolean unitNext = i + 1 < cells.size() && Units.isUnit(cells.get(i + 1).stored());
      if (!label.isEmpty()
          && cell.isFigure()
          && !cell.stored().matches(".+[=<≤＜].*|.*\\d.*\\(.*\\d.*[a-zA-Z].*")) {
        prose.beside(label, unitNext ? " " + cells.get(i + 1).stored() : "", cell);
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
    String text = plain(cell.shown());
    Matcher end = SENTENCE_END.matcher(text);
    for (int from = 0; from < text.length(); ) {
      int to = end.find(from) ? end.end() : text.length();
      new Sentence(cell, text, from, to, from == 0 ? lead : "").scan();
      from = to;
    }
  }

  /** Reads one sentence from left to right. */
  private final class Sentence {
    private final Cell cell;
    private final String text;
    private final int start;
    private final int end;
    private final String lead;
    private final boolean law;
    private final NavigableMap<Integer, Equation> equations = new TreeMap<>();
    private int labelFrom;
    private @Nullable Item last;
    private RadioName radio;
    private boolean namedAfter;

    Sentence(Cell cell, String text, int start, int end, String lead) {
      this.cell = cell;
      this.text = text;
      this.start = start;
      this.end = end;
      this.lead = lead;
      this.labelFrom = start;
      this.law = LAW.matcher(text).region(start, end).find();
      this.radio = RadioName.in(lead);
    }

    void scan() {
      int side = start;
      for (int sign = text.indexOf('=', start);
          sign >= 0 && sign < end;
          sign = text.indexOf('=', side)) {
        int equals = sign;
        Equation.endOf(
                text,
                side,
                side + UNIT_AFTER.matcher(text.substring(side, sign)).replaceFirst("").length())
            .ifPresent(equation -> equations.put(equals, equation));
        side = sign + 1;
      }
      Matcher figure = FIGURE.matcher(text).region(start, end).useTransparentBounds(true);
      while (figure.find()) {
        Map.Entry<Integer, Equation> around = equations.ceilingEntry(figure.start());
        if (around == null || around.getValue().from() > figure.start()) {
          add(figure);
        }
      }
    }

    private void add(Matcher figure) {
      String before = text.substring(labelFrom, figure.start());
      Equation equation =
          before.stripTrailing().endsWith("=")
              ? equations.get(text.lastIndexOf('=', figure.start()))
              : null;
      boolean under = UNDER.matcher(before).matches();
      String label = label(before, under, figure);
      String unit =
          figure.group("number") == null
              ? Units.in(figure.group())
              : Units.in(
                  "0 "
                      + Objects.requireNonNullElse(
                          figure.group("unit"),
                          Objects.requireNonNullElse(figure.group("tolerance"), "")));
      Column column = choices.column(label, cell.place().brief());
      boolean labelled =
          before.matches("(?s).*(?:(?<!\\d{3}):|=)(?:[ >≥<≤±]|\\+/-)*")
              || (!lead.isEmpty() && before.matches("[ >≥<≤]*"));
      boolean bound = under && last != null && before.matches("[ (]*(?:/ ?[\\d.]+ *)?[<≤]=?[ (]*");
      if (unit.isEmpty()
          && !isBareFigure(
              column, figure, labelled || before.endsWith(" is "), equation != null || bound)) {
        return;
      }
      String read = read(figure, unit);
      Matcher after = FOR.matcher(text).region(figure.end(), end);
      RadioName own = RadioName.in(after.lookingAt() ? after.group() : "");
      RadioName led =
          RadioName.in(namedAfter ? before.replaceFirst("^.*?(?:[,;)]| and )", "") : before);
      namedAfter = !own.kinds().isEmpty() && (led.kinds().isEmpty() || namedAfter);
      radio = namedAfter ? own : led.isEmpty() ? radio : led;
      if (equation != null) {
        operands(equation);
      }
      emit(
          new Item(column, cell.part(figure.start(), figure.end(), Cell.tidy(read))),
          before,
          labelled,
          bound,
          equation);
    }

    /** Of a range of distances the least counts, and of powers or gains the greatest. */
    private String read(Matcher figure, String unit) {
      if (figure.group("number") != null) {
        return figure.group("tolerance") == null
            ? digits(figure.group("number")) + " " + unit
            : figure.group().replaceAll("[()]", " ");
      }
      return switch (Family.of(unit)) {
        case FREQUENCY -> figure.group();
        case LENGTH -> figure.group("low") + " " + unit;
        default -> figure.group("high") + " " + unit;
      };
    }

    private void emit(
        Item found, String before, boolean labelled, boolean bound, @Nullable Equation equation) {
      Item previous = last;
      Family family = found.family();
      boolean restates =
          previous != null
              && previous.family() == family
              && !previous.unit().equals(found.unit())
              && before.matches(
                  "(?i)[ (),=/]*(?:or|i\\.e\\.,?|equal(?:s| to)?|equivalent to)?[ (]*");
      boolean inLabel =
          (family == Family.LENGTH || family == Family.FREQUENCY)
              && before.matches("(?is).*(?:\\bat|@|\\bat [rd] ?[=(])[ (]*");
      boolean probe =
          inLabel
              && family == Family.LENGTH
              && (found.column().says(Cue.FIELD)
                  || (previous != null && previous.family() == Family.E_FIELD));
      Column column =
          previous != null && restates
              ? previous.column().twin(found.unit())
              : probe
                  ? new Column("measured at", found.column().place())
                  : inLabel && family == Family.LENGTH
                      ? new Column("distance", found.column().place())
                      : found.column();
      Item item = new Item(column, found.cell());
      Form form =
          law && !(labelled && before.length() < 60 && labelFrom == start) && equation == null
              ? Form.QUOTED
              : labelled || probe ? Form.LABELLED : Form.IN_SENTENCE;
      mentions.add(
          new Mention(item, form, row, radio, restates || bound ? previous : null, equation));
      if (!inLabel) {
        labelFrom = found.cell().offset() - cell.offset() + found.cell().shown().length();
        last = item;
      }
    }

    /** The last clause before a figure. A distance is often named after it. */
    private String label(String before, boolean under, Matcher figure) {
      String clause = before.replaceFirst("(?s).*(?:;|, (?=(?:\\S+ ){2}))", "");
      List<String> words =
          List.of(
              Cell.tidy(
                      clause.contains("=")
                          ? clause.substring(0, clause.indexOf('=')) + equalled(clause)
                          : clause)
                  .split(" ", -1));
      String own =
          String.join(" ", words.subList(Math.max(0, words.size() - LABEL_WORDS), words.size()));
      String after = text.substring(figure.end(), Math.min(end, figure.end() + 30));
      boolean named =
          after.matches(
              "(?i) (?:as |of |test )?(?:limit|threshold|separation|distance|away|from (?:the )?(?:human )?(?:body|user|person)|gain|eirp|erp).*");
      boolean length = Family.of(Units.in(figure.group())) == Family.LENGTH;
      return Cell.tidy(
          (under && last != null ? "" : lead)
              + " "
              + own
              + (under
                  ? " limit"
                      + (after.matches("(?i)[^.;,]{0,8}(?:10 ?-?g|extremit|limb).*")
                          ? " for an extremity"
                          : "")
                  : "")
              + (!named ? "" : length ? " distance" : after.replaceFirst("^( \\S+).*", "$1")));
    }

    /** In "S = PG/4πR² = 0.1" the label is S, and the formula's letters are no part of it. */
    private String equalled(String clause) {
      return clause.indexOf('=') == clause.lastIndexOf('=')
          ? clause.substring(clause.indexOf('=') + 1)
          : "";
    }

    /**
     * A number with no unit is a figure only if its label, an equation or a comparison shows it.
     */
    private boolean isBareFigure(Column column, Matcher figure, boolean labelled, boolean worked) {
      if (BOUND_NEXT.matcher(text).region(figure.end(), end).lookingAt()) {
        return true;
      }
      boolean says =
          !column.unit().isEmpty()
              || column.chosen()
              || column.says(
                  Cue.VALUE,
                  Cue.RATIO,
                  Cue.LIMIT,
                  Cue.GAIN,
                  Cue.SUM,
                  Cue.DENSITY,
                  Cue.REFLECTION,
                  Cue.DUTY);
      Matcher next = NO_FIGURE_NEXT.matcher(text).region(figure.end(), end);
      return (worked || (labelled && says))
          && (!next.lookingAt()
              || (column.says(Cue.RATIO)
                  && text.substring(figure.end(), end).matches(" ?/ ?[\\d.]+\\.? *")));
    }

    /** A power over a distance, times the root of a frequency, needs no units to be known. */
    private void operands(Equation equation) {
      List<String> implied =
          switch (equation.shape().replace("n^n/n", "√n").replace("n^n", "√n")) {
            case "n/n*√n", "n/n√n" -> List.of("mW", "mm", "GHz");
            case "n*√n/n", "n√n/n" -> List.of("mW", "GHz", "mm");
            case "n*n/√n" -> List.of("", "mm", "GHz");
            default -> List.of();
          };
      int index = 0;
      for (Equation.Token token :
          equation.tokens().stream().filter(each -> each.sign() == 'n').toList()) {
        String unit =
            token.unit().isEmpty() && index < implied.size() ? implied.get(index) : token.unit();
        index++;
        if (!implied.isEmpty() && !unit.isEmpty()) {
          boolean mhz = unit.equals("GHz") && token.number().doubleValue() > 100;
          Column column =
              new Column(
                  unit.equals("mm")
                      ? "distance"
                      : Family.of(unit) == Family.POWER ? "power in the working" : "frequency",
                  cell.place().brief());
          Item item =
              new Item(
                  column,
                  cell.part(
                      token.from(),
                      token.to(),
                      token.number().toPlainString() + " " + (mhz ? "MHz" : unit)));
          mentions.add(new Mention(item, Form.OPERAND, row, radio, null, null));
        }
      }
    }
  }
}
