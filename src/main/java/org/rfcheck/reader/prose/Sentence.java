package org.rfcheck.reader.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rfcheck.document.Cell;
import org.rfcheck.document.SheetRow;
import org.rfcheck.quantity.Units;
import org.rfcheck.reader.layout.Choices;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Labels;
import org.rfcheck.reader.layout.RadioName;
import org.rfcheck.reader.prose.Mention.Form;

/** Reads one sentence from left to right. */
final class Sentence {
  private static final String IN_UNIT =
      "(?: *(?:" + Prose.UNIT + ")| *\\( *(?:" + Prose.UNIT + ") *\\))";

  private static final Pattern FIGURE =
      Pattern.compile(
          "(?i)(?<![a-z\\d.§#^√])(?<!\\b[a-z]/)(?<![a-z\\d]-)(?:(?<low>-?"
              + Prose.UNSIGNED
              + ")(?: ?(?<first>"
              + Prose.UNIT
              + "))? ?(?:[-~]|to) ?(?<high>"
              + Prose.UNSIGNED
              + ") ?(?<last>[kMG]Hz|\\k<first>|(?<=\\d ?)(?:dB[mi]|[mc]m|mW)(?![a-z/]))"
              + "|(?<number>(?:(?<![)\\d] )[-+])?"
              + Prose.UNSIGNED
              + ")(?<unit>"
              + IN_UNIT
              + ")?"
              + "(?<tolerance> ?\\(?(?:tolerance:? ?)?(?:±|\\+/-) ?[\\d.]*\\d(?: ?dBm?)?\\)?)?)");

  /** The radio that a figure is said to be for, after it. */
  private static final Pattern FOR =
      Pattern.compile(
          "(?i) ?(?:for|on|\\() ?[^,;:.()]{2,30}(?:\\.\\d[^,;:.()]{0,12})?(?=[,;.)]| and |$)");

  private static final Pattern LAW =
      Pattern.compile(
          "(?i)\\b(?:if|when|whenever|unless|any (?:\\w+ )?(?:device|equipment|source|transmitter)|whose|provided that|determined by|applicable|for 1-g SAR,? and|shall not|must not|equal to or less than|at or (?:above|below))\\b|100 ?MHz (?:to|and) 6 ?GHz");

  private static final Pattern UNDER =
      Pattern.compile("(?i).*(?:[<≤]=?|less than|lower than|below|not exceed)(?: the)?[ (]*");

  private static final Pattern BOUND_NEXT = Pattern.compile(" *(?:/ ?[\\d.]+ *)?[<≤]=? *\\d");

  private static final Pattern NO_FIGURE_NEXT =
      Pattern.compile("[-.(/:]?[\\p{L}\\d]| ?[*/×^+]| g\\b");

  private static final Pattern UNIT_AFTER =
      Pattern.compile("(?i)(?<=[)\\]]) ?(?:" + Prose.UNIT + ") *$");

  private static final int LABEL_WORDS = 14;

  private final SheetRow row;
  private final Choices choices;
  private final List<Mention> mentions = new ArrayList<>();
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

  /** The lead is the label in the cell before, if there is one. */
  Sentence(SheetRow row, Choices choices, Cell cell, String text, int start, int end, String lead) {
    this.row = row;
    this.choices = choices;
    this.cell = cell;
    this.text = text;
    this.start = start;
    this.end = end;
    this.lead = lead;
    this.labelFrom = start;
    this.law = LAW.matcher(text).region(start, end).find();
    this.radio = RadioName.in(lead);
  }

  List<Mention> scan() {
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
    return mentions;
  }

  private void add(Matcher figure) {
    String before = text.substring(labelFrom, figure.start());
    Equation equation =
        before.stripTrailing().endsWith("=")
            ? equations.get(text.lastIndexOf('=', figure.start()))
            : null;
    boolean under = UNDER.matcher(before).matches();

    String unit = unit(figure);

    boolean labelled = isLabelled(before);
    boolean bound = under && last != null && before.matches("[ (]*(?:/ ?[\\d.]+ *)?[<≤]=?[ (]*");
    boolean given = labelled || before.endsWith(" is ");
    boolean worked =
        equation != null || bound || BOUND_NEXT.matcher(text).region(figure.end(), end).lookingAt();
    if (unit.isEmpty() && !given && !worked) {
      return;
    }
    Column column = choices.column(label(before, under, figure), cell.place().brief());
    if (unit.isEmpty() && !isBareFigure(column, figure, worked)) {
      return;
    }
    String read = read(figure, unit);
    followRadio(before, figure.end());
    if (equation != null && !Set.of(Family.E_FIELD, Family.DENSITY).contains(Family.of(unit))) {
      operands(equation);
    }
    emit(
        new Item(column, cell.part(figure.start(), figure.end(), Cell.tidy(read))),
        before,
        labelled,
        bound,
        equation);
  }

  private boolean isLabelled(String before) {
    return before.matches("(?s).*(?:(?<!\\d{3}):|=)(?:[ >≥<≤±]|\\+/-)*")
        || (!lead.isEmpty() && before.matches("[ >≥<≤]*"));
  }

  private static String unit(Matcher figure) {
    return figure.group("number") == null
        ? Units.in(figure.group())
        : Units.in(
            "0 "
                + Objects.requireNonNullElse(
                    figure.group("unit"),
                    Objects.requireNonNullElse(figure.group("tolerance"), "")));
  }

  /** A sentence names each radio before its figure, or each after it. */
  private void followRadio(String before, int from) {
    Matcher after = FOR.matcher(text).region(from, end);
    RadioName own = RadioName.in(after.lookingAt() ? after.group() : "");
    RadioName led =
        RadioName.in(namedAfter ? before.replaceFirst("^.*?(?:[,;)]| and )", "") : before);
    namedAfter = !own.kinds().isEmpty() && (led.kinds().isEmpty() || namedAfter);
    radio = namedAfter ? own : led.isEmpty() ? radio : led;
  }

  /** Of a range of distances the least counts, and of powers or gains the greatest. */
  private String read(Matcher figure, String unit) {
    if (figure.group("number") != null) {
      return figure.group("tolerance") == null
          ? Prose.digits(figure.group("number")) + " " + unit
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
    boolean restates = restates(found, before);
    boolean inLabel = isInLabel(family, before);
    boolean length = inLabel && family == Family.LENGTH;
    boolean probe = length && followsField(found);
    Column column =
        length
            ? new Column(probe ? "measured at" : "distance", found.column().place())
            : found.column();
    Item item =
        new Item(
            previous != null && restates ? previous.column().twin(found.unit()) : column,
            found.cell());
    Form form =
        equation == null && isLaw(before, labelled)
            ? Form.QUOTED
            : labelled || probe ? Form.LABELLED : Form.IN_SENTENCE;
    mentions.add(
        new Mention(item, form, row, radio, restates || bound ? previous : null, equation));
    if (!inLabel) {
      labelFrom = found.cell().offset() - cell.offset() + found.cell().shown().length();
      last = item;
    }
  }

  /** Whether a figure only says where or at what frequency the next one holds. */
  private static boolean isInLabel(Family family, String before) {
    return (family == Family.LENGTH || family == Family.FREQUENCY)
        && before.matches("(?is).*(?:\\bat|@|\\bat [rd] ?[=(])[ (]*");
  }

  /** Whether a figure is the last one in another unit. */
  private boolean restates(Item found, String before) {
    return last != null
        && last.family() == found.family()
        && !last.unit().equals(found.unit())
        && before.matches(
            "(?i)[ (),=/]*(?:or|i\\.e\\.,?|equal(?:s| to)?|equivalent to|(?:which )?corresponds? to|which is)?[ (]*");
  }

  private boolean followsField(Item found) {
    return found.column().says(Cue.FIELD) || (last != null && last.family() == Family.E_FIELD);
  }

  /** A labelled value that opens its line is the device's, even if the law follows it. */
  private boolean isLaw(String before, boolean labelled) {
    return law && !(labelled && before.length() < 60 && labelFrom == start);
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
            "(?i) (?:as |of |test )?(?:limit|threshold|separation|distance|away|from (?:the |a |any |all )?(?:human |nearby )?(?:body|user|person|people)|gain|eirp|erp).*");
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

  /** A number with no unit is a figure only if its label, an equation or a comparison shows it. */
  private boolean isBareFigure(Column column, Matcher figure, boolean worked) {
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
                Cue.DUTY)
            || Labels.isEfficiency(column);
    Matcher next = NO_FIGURE_NEXT.matcher(text).region(figure.end(), end);
    return (worked || says)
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
