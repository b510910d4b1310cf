package org.rfcheck.reader.role;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Table;
import org.rfcheck.reader.role.Link.Kind;
import org.rfcheck.reader.role.Link.Step;
import org.rfcheck.reader.row.Quantities;
import org.rfcheck.text.InputLimits;

/**
 * Finds the powers, gains and fields of a table that follow from its other columns. This needs no
 * law.
 */
final class Links {

  private final Table table;
  private final Quantities quantities;
  private final Steps steps;
  private final List<Entry> sample;
  private final Map<Column, Link> links = new LinkedHashMap<>();

  /** The function gives a row's gains and measuring distances. */
  Links(Table table, Quantities quantities, Function<Entry, Map<Key, List<String>>> inputs) {
    this.table = table;
    this.quantities = quantities;
    this.steps = new Steps(table, quantities, inputs);
    this.sample = TableRoles.sample(table.entries());
    table.columns().stream().filter(column -> !column.chosen()).forEach(this::learnUnit);
    List<Column> columns =
        table.columns().stream()
            .filter(
                column ->
                    (column.key() == Key.GAIN || column.key().kind() == Key.Kind.EMISSION)
                        && !table.figures(column).isEmpty())
            .limit(InputLimits.COLUMNS_OF_A_KIND)
            .toList();
    List<List<Step>> ways = steps.ways();
    for (Column target :
        columns.stream()
            .sorted(Comparator.comparing(column -> column.key() == Key.POWER && column.saysPower()))
            .toList()) {
      if (table.figures(target).stream().noneMatch(Item::hasTolerance)) {
        byArithmetic(target, columns, ways)
            .or(() -> isAverage(target, columns) ? Optional.empty() : byWords(target, columns))
            .ifPresent(link -> links.put(target, link));
      }
    }
    links.values().forEach(this::apply);
  }

  /**
   * A column with no unit, or one that is worded as a limit, may be another column in other units.
   */
  private void learnUnit(Column column) {
    Key key = column.key();
    String unit = column.unit();
    Family family = Family.of(unit);
    // In a header in capitals, MW may be milliwatts.
    boolean vague =
        key == Key.GAIN
            ? family != Family.GAIN
            : (key == Key.UNKNOWN && family == Family.NONE)
                || (key == Key.POWER && unit.equals("MW"));
    List<String> units =
        vague
            ? List.of("numeric", "dBi", "mW", "dBm")
            : key == Key.RESULT && family == Family.POWER && table.inText()
                ? List.of(unit)
                : List.of();
    for (String tried : isTelling(column) ? units : List.<String>of()) {
      column.readAs(Family.of(tried) == Family.GAIN ? Key.GAIN : Key.POWER, tried);
      if ((key != Key.GAIN || column.key() == Key.GAIN) && hasTwin(column, vague)) {
        return;
      }
    }
    column.readAs(key, unit);
  }

  /**
   * Whether a line of working takes the average that a sentence gives, which follows from no other
   * power.
   */
  private boolean isAverage(Column target, List<Column> columns) {
    return table.inText()
        && columns.stream()
            .filter(other -> other.says(Cue.AVERAGED) && !other.words().equals(target.words()))
            .anyMatch(
                other ->
                    hasSameDigits(sample.get(0), new Link(target, other, List.of(), ""))
                        && other.unit().equals(target.unit()));
  }

  /** Whole numbers under a header that says nothing fit too much. */
  private boolean isTelling(Column column) {
    return table.figures(column).stream()
        .anyMatch(item -> column.key() != Key.UNKNOWN || column.saysPower() || item.isUneven());
  }

  /** Whether most of its rows are another column's figures in another unit. */
  private boolean hasTwin(Column column, boolean vague) {
    return table.columns().stream()
        .filter(
            other ->
                other.key() == column.key()
                    && Family.of(other.unit()) == Family.of(column.unit())
                    && !other.unit().equals(column.unit())
                    && (vague || other.saysPower()))
        .map(
            other ->
                column.isLevel()
                    ? new Link(other, column, List.of(), "")
                    : new Link(column, other, List.of(), ""))
        .anyMatch(link -> 3 * fits(link) >= 2L * sample.size());
  }

  /**
   * A link that fits most rows. Where the words do not speak for it, it has to fit more of them.
   */
  private Optional<Link> byArithmetic(Column target, List<Column> columns, List<List<Step>> ways) {
    Link best = null;
    long most = 0;
    long rows = sample.stream().filter(entry -> entry.under(target).isPresent()).count();
    for (List<Step> way : ways) {
      for (Column source : nearestFirst(target, columns)) {
        Link link = new Link(target, source, way, "");
        long fits = most < rows && isPossible(link) ? fits(link) : 0;
        boolean worded =
            (way.isEmpty() && !target.unit().equals(source.unit()))
                || target.says(Cue.EIRP, Cue.ERP);
        if (fits > most && (worded ? 2 * fits >= rows : 3 * fits >= 2 * rows)) {
          best = link;
          most = fits;
        }
      }
    }
    return Optional.ofNullable(best).map(link -> doubted(link, rows));
  }

  /** A header may say that a column is more than its arithmetic shows. */
  private static Link doubted(Link link, long rows) {
    Column source = link.source();
    Column target = link.target();
    if (target.says(Cue.AVERAGED) && !source.says(Cue.AVERAGED) && !link.has(Kind.DUTY)) {
      return link.doubted(
          "it does not follow from "
              + source.described()
              + ", but may be averaged by a duty cycle that the table does not show");
    }
    return link.has(Kind.TOLERANCE)
            && !source.says(Cue.TARGET)
            && !target.says(Cue.EIRP, Cue.ERP)
            && rows < 6
        ? link.doubted(
            "it is not "
                + source.described()
                + " plus the tolerance, as in other rows, but it may be a declared figure")
        : link;
  }

  private List<Column> nearestFirst(Column target, List<Column> columns) {
    int at = columns.indexOf(target);
    return columns.stream()
        .filter(column -> !column.equals(target) && !follows(column, target))
        .sorted(
            Comparator.comparing((Column column) -> !column.words().equals(target.words()))
                .thenComparing(column -> !column.isLevel())
                .thenComparing(column -> columns.indexOf(column) > at)
                .thenComparing(column -> Math.abs(at - columns.indexOf(column))))
        .toList();
  }

  private boolean follows(Column column, Column from) {
    Link link = links.get(column);
    return link != null && (link.source().equals(from) || follows(link.source(), from));
  }

  private boolean isPossible(Link link) {
    Column target = link.target();
    Column source = link.source();
    Family family = Family.of(target.unit());
    if (family != Family.POWER) {
      return link.steps().isEmpty() && family == Family.of(source.unit()) && isConversion(link);
    }
    if (source.key() == Key.GAIN
        || (target.says(Cue.MEASURED, Cue.TARGET)
            && target.isLevel()
            && source.key() != Key.FIELD_STRENGTH)) {
      return false;
    }
    Key from = nature(source);
    Key to = link.nature(from);
    return isNamedSo(link, to)
        && !isIdle(link)
        && isInOrder(link, from)
        && (to == from || to == target.key() || source.isLevel() || !target.isLevel());
  }

  /** Whether the target's header allows it to be what the link makes of it. */
  private boolean isNamedSo(Link link, Key to) {
    Column target = link.target();
    if (target.key() == Key.POWER) {
      return to == Key.POWER
          || (!target.says(Cue.CONDUCTED, Cue.TUNE_UP)
              && !(target.saysPower() && link.has(Kind.DIPOLE)));
    }
    return to == target.key()
        || (!steps.hasGain(sample.get(0))
            && link.steps().isEmpty()
            && target.key() == Key.EIRP
            && to == Key.POWER);
  }

  /** Whether it only says that two columns are equal, as a gain of 0 dBi does too. */
  private boolean isIdle(Link link) {
    boolean level =
        link.target().says(Cue.EIRP, Cue.ERP)
            ? link.steps().isEmpty()
            : link.steps().stream()
                .flatMap(step -> sample.stream().flatMap(entry -> step.db().apply(entry).stream()))
                .allMatch(db -> db == 0);
    return level
        && link.source().key() != Key.FIELD_STRENGTH
        && !isConversion(link)
        && table.figures(link.source()).stream().noneMatch(Item::hasTolerance);
  }

  /** A gain is added to a conducted power once, and the dipole's lies between EIRP and ERP. */
  private static boolean isInOrder(Link link, Key from) {
    boolean radiated = from != Key.POWER || link.has(Kind.GAIN);
    if (link.has(Kind.FROM_DIPOLE)) {
      return from == Key.ERP && link.steps().size() == 1;
    }
    if (link.has(Kind.LESS_GAIN)) {
      return from == Key.FIELD_STRENGTH && link.steps().size() == 1;
    }
    return (from == Key.POWER || !link.has(Kind.GAIN))
        && (!link.has(Kind.DIPOLE) || (radiated && from != Key.ERP));
  }

  /**
   * A linear figure is worked out from a level, and of two of one kind the later from the earlier.
   */
  private boolean isConversion(Link link) {
    Column target = link.target();
    Column source = link.source();
    return !target.unit().equals(source.unit())
        && (source.isLevel() == target.isLevel()
            ? table.columns().indexOf(source) < table.columns().indexOf(target)
            : source.isLevel());
  }

  /** Where nothing fits, as in a table of one row whose figure is wrong. */
  private Optional<Link> byWords(Column target, List<Column> columns) {
    List<Column> sources = nearestFirst(target, columns);
    String none =
        sample.size() > 2
            ? "no row follows from the other columns, so it may hold something else"
            : "";
    return asTwin(target, sources, none).or(() -> asRadiated(target, sources, none));
  }

  private Optional<Link> asTwin(Column target, List<Column> sources, String none) {
    for (Column source : sources) {
      Link twin = new Link(target, source, List.of(), none);
      if (source.key() == target.key()
          && isConversion(twin)
          && (source.words().equals(target.words())
              || target.key() != Key.POWER
              || !target.says(Cue.AVERAGED)
              || source.says(Cue.AVERAGED))
          && !(target.says(Cue.TUNE_UP) && source.says(Cue.MEASURED))) {
        boolean same =
            source.words().equals(target.words())
                || target.key() == Key.GAIN
                || sample.stream().anyMatch(entry -> hasSameDigits(entry, twin));
        return Optional.of(
            same
                ? twin
                : twin.doubted(
                    "it does not follow from "
                        + source.described()
                        + ", but may be another power"));
      }
    }
    return Optional.empty();
  }

  private Optional<Link> asRadiated(Column target, List<Column> sources, String none) {
    if ((target.key() != Key.EIRP && target.key() != Key.ERP)
        || target.says(Cue.MEASURED, Cue.TARGET, Cue.TUNE_UP)) {
      return Optional.empty();
    }
    boolean plain =
        none.isEmpty()
            && !table.with(Key.GAIN).isEmpty()
            && (!table.inText() || table.start().kind().isSheet())
            && table.with(Key.UNKNOWN).stream().allMatch(column -> table.figures(column).isEmpty());
    return sources.stream()
        .filter(source -> nature(source) == Key.POWER || source.key() == Key.FIELD_STRENGTH)
        .map(
            source ->
                steps
                    .toRadiated(target, source)
                    .doubted(
                        plain
                            ? ""
                            : "it does not follow from "
                                + source.described()
                                + ", but may be measured, or rest on another gain"))
        .filter(link -> filed(link, sample.get(0)).isPresent())
        .max(
            Comparator.comparingDouble(
                link -> filed(link, sample.get(0)).orElseThrow().expected().value()));
  }

  /** The same digits in dBm and in mW are no chance. */
  private boolean hasSameDigits(Entry entry, Link link) {
    return Stream.of(link.source(), link.target())
            .map(
                column ->
                    entry
                        .under(column)
                        .flatMap(item -> quantities.figure(item, ""))
                        .map(figure -> Math.abs(figure.value())))
            .distinct()
            .count()
        == 1;
  }

  /**
   * Arithmetic names a column that its words leave open. It never turns a power that is named into
   * a lower one.
   */
  private void apply(Link link) {
    Column target = link.target();
    if (target.key() == Key.POWER
        && !target.chosen()
        && !target.saysPower()
        && nature(target) != Key.FIELD_STRENGTH) {
      target.readAs(nature(target));
    }
    link.steps().stream()
        .map(Step::column)
        .filter(Objects::nonNull)
        .forEach(column -> column.readAs(Key.IGNORE));
  }

  /** What a column is by its arithmetic. */
  Key nature(Column column) {
    Link link = links.get(column);
    return link == null || column.key() != Key.POWER
        ? column.key()
        : link.nature(nature(link.source()));
  }

  Optional<Link> of(Column column) {
    return Optional.ofNullable(links.get(column));
  }

  private long fits(Link link) {
    return sample.stream()
        .filter(
            entry ->
                filed(link, entry)
                    .filter(filed -> filed.isNear() && isTelling(link, filed))
                    .isPresent())
        .count();
  }

  /**
   * One digit, or a whole number of decibels, is near to too much, unless its header says what it
   * is.
   */
  private static boolean isTelling(Link link, Filed filed) {
    return (link.target().isLevel()
            ? filed.figure().decimals() > 0
            : filed.figure().digits() > 1
                || link.target().words().equals(link.source().words())
                || (filed.figure().decimals() > 0 && !link.target().says(Cue.TUNE_UP)))
        || link.target().says(Cue.EIRP, Cue.ERP)
        || filed.figure().errorAgainst(filed.computed().orElseThrow()) <= Filed.ROUNDING;
  }

  Optional<Filed> filed(Link link, Entry entry) {
    return steps.filed(link, entry, nature(link.source()));
  }
}
