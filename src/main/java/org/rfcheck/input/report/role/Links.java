package org.rfcheck.input.report.role;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rfcheck.input.report.layout.Column;
import org.rfcheck.input.report.layout.Cue;
import org.rfcheck.input.report.layout.Entry;
import org.rfcheck.input.report.layout.Family;
import org.rfcheck.input.report.layout.Item;
import org.rfcheck.input.report.layout.Key;
import org.rfcheck.input.report.layout.Table;
import org.rfcheck.input.report.role.Link.Kind;
import org.rfcheck.input.report.role.Link.Step;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.result.Checks;
import org.rfcheck.text.Figures;
import org.rfcheck.text.InputLimits;

/**
 * Finds the powers, gains and fields of a table that follow from its other columns. This needs no
 * law.
 */
final class Links {
  private static final int MOST_STEPS = 4;

  private final Table table;
  private final Quantities quantities;
  private final Function<Entry, Map<Key, List<String>>> inputs;
  private final List<Entry> sample;
  private final Map<Column, Link> links = new LinkedHashMap<>();

  /** The function gives a row's gains and measuring distances. */
  Links(Table table, Quantities quantities, Function<Entry, Map<Key, List<String>>> inputs) {
    this.table = table;
    this.quantities = quantities;
    IdentityHashMap<Entry, Map<Key, List<String>>> known = new IdentityHashMap<>();
    this.inputs = entry -> known.computeIfAbsent(entry, inputs);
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
    List<List<Step>> ways = ways();
    for (Column target :
        columns.stream()
            .sorted(Comparator.comparing(column -> column.key() == Key.POWER && column.saysPower()))
            .toList()) {
      if (table.figures(target).stream()
          .noneMatch(item -> item.cell().stored().matches(".*(?:±|\\+/-).*"))) {
        byArithmetic(target, columns, ways)
            .or(() -> byWords(target, columns))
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
    boolean vague =
        (key == Key.UNKNOWN && family == Family.NONE) || (key == Key.GAIN && family != Family.GAIN);
    List<String> units =
        vague
            ? List.of("numeric", "dBi", "mW", "dBm")
            : key == Key.RESULT && family == Family.POWER && table.inText()
                ? List.of(unit)
                : List.of();
    boolean telling =
        key != Key.UNKNOWN
            || column.saysPower()
            || table.figures(column).stream()
                .anyMatch(item -> item.cell().shown().matches(".*\\d[.,]\\d*[1-9].*"));
    for (String tried : telling && !table.figures(column).isEmpty() ? units : List.<String>of()) {
      column.readAs(Family.of(tried) == Family.GAIN ? Key.GAIN : Key.POWER, tried);
      boolean twin =
          (key != Key.GAIN || column.key() == Key.GAIN)
              && table.columns().stream()
                  .filter(
                      other ->
                          other.key() == column.key()
                              && Family.of(other.unit()) == Family.of(tried)
                              && !other.unit().equals(tried)
                              && (vague || other.saysPower()))
                  .anyMatch(
                      other ->
                          3
                                  * fits(
                                      isLevel(column)
                                          ? new Link(other, column, List.of(), "")
                                          : new Link(column, other, List.of(), ""))
                              >= 2L * sample.size());
      if (twin) {
        return;
      }
    }
    column.readAs(key, unit);
  }

  /** Every choice of steps, the shortest first. */
  private List<List<Step>> ways() {
    List<Step> steps =
        new ArrayList<>(
            List.of(
                gain(Kind.GAIN),
                gain(Kind.LESS_GAIN),
                dipole(Kind.DIPOLE),
                dipole(Kind.FROM_DIPOLE)));
    for (Column column : table.columns()) {
      boolean unknown =
          column.key() == Key.UNKNOWN
              && (column.unit().matches("dBi?") || column.says(Cue.TUNE_UP));
      if (column.key() == Key.TUNE_UP
          || column.key() == Key.CABLE_LOSS
          || column.key() == Key.DUTY_CYCLE
          || unknown) {
        Kind kind =
            unknown
                ? Kind.OTHER
                : column.key() == Key.TUNE_UP
                    ? Kind.TOLERANCE
                    : column.key() == Key.CABLE_LOSS ? Kind.LOSS : Kind.DUTY;
        steps.add(
            new Step(
                kind,
                unknown ? column : null,
                entry -> entry.under(column).map(item -> db(item, kind)).orElse(List.of(0.0))));
      }
    }
    List<List<Step>> ways = new ArrayList<>(List.of(List.of()));
    for (Step step : steps.subList(0, Math.min(8, steps.size()))) {
      ways.addAll(
          ways.stream()
              .filter(way -> way.size() < MOST_STEPS)
              .map(way -> Stream.concat(way.stream(), Stream.of(step)).toList())
              .toList());
    }
    ways.sort(Comparator.comparingInt(List::size));
    return ways;
  }

  private Step gain(Kind kind) {
    return new Step(
        kind,
        null,
        entry ->
            inputs.apply(entry).getOrDefault(Key.GAIN, List.of()).stream()
                .map(text -> (kind == Kind.GAIN ? 1 : -1) * QuantityParser.PLAIN.gain(text).dbi())
                .toList());
  }

  private static Step dipole(Kind kind) {
    return new Step(
        kind,
        null,
        entry -> List.of(kind == Kind.DIPOLE ? -Decibels.DIPOLE_DBI : Decibels.DIPOLE_DBI));
  }

  private List<Double> db(Item item, Kind kind) {
    if (kind == Kind.OTHER) {
      return quantities
          .figure(item, "")
          .map(figure -> List.of(figure.value(), -figure.value()))
          .orElse(List.of());
    }
    return quantities
        .as(item, item.key(), item.column().unit())
        .map(Stated::text)
        .map(
            text ->
                List.of(
                    switch (kind) {
                      case TOLERANCE -> QuantityParser.PLAIN.tuneUpDb(text);
                      case LOSS -> -QuantityParser.PLAIN.lossDb(text);
                      default -> Decibels.fromRatio(QuantityParser.PLAIN.dutyCycle(text));
                    }))
        .orElse(List.of());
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
    return Optional.ofNullable(best)
        .map(
            link ->
                link.has(Kind.TOLERANCE)
                        && !link.source().says(Cue.TARGET)
                        && !link.target().says(Cue.EIRP, Cue.ERP)
                        && rows < 6
                    ? link.doubted(
                        "it is not "
                            + link.source().described()
                            + " plus the tolerance, as in other rows, but it may be a declared figure")
                    : link);
  }

  private List<Column> nearestFirst(Column target, List<Column> columns) {
    int at = columns.indexOf(target);
    return columns.stream()
        .filter(column -> !column.equals(target) && !follows(column, target))
        .sorted(
            Comparator.comparing((Column column) -> !column.words().equals(target.words()))
                .thenComparing(column -> !isLevel(column))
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
            && isLevel(target)
            && source.key() != Key.FIELD_STRENGTH)) {
      return false;
    }
    Key from = nature(source);
    Key to = link.nature(from);
    boolean gained = !inputs.apply(sample.get(0)).getOrDefault(Key.GAIN, List.of()).isEmpty();
    boolean named =
        target.key() == Key.POWER
            ? (!target.says(Cue.CONDUCTED, Cue.TUNE_UP)
                    && !(target.saysPower() && link.has(Kind.DIPOLE)))
                || to == Key.POWER
            : to == target.key()
                || (!gained
                    && link.steps().isEmpty()
                    && target.key() == Key.EIRP
                    && to == Key.POWER);
    boolean idle =
        link.steps().isEmpty()
            && source.key() != Key.FIELD_STRENGTH
            && !isConversion(link)
            && table.figures(source).stream()
                .noneMatch(
                    item ->
                        item.cell().stored().contains("±") || item.cell().stored().contains("+/-"));
    return named
        && !idle
        && isInOrder(link, from)
        && (to == from || to == target.key() || isLevel(source) || !isLevel(target));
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
        && (isLevel(source) == isLevel(target)
            ? table.columns().indexOf(source) < table.columns().indexOf(target)
            : isLevel(source));
  }

  private static boolean isLevel(Column column) {
    return column.unit().startsWith("dB");
  }

  /** Where nothing fits, as in a table of one row whose figure is wrong. */
  private Optional<Link> byWords(Column target, List<Column> columns) {
    List<Column> sources = nearestFirst(target, columns);
    String none =
        sample.size() > 2
            ? "no row follows from the other columns, so it may hold something else"
            : "";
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
                toRadiated(target, source)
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

  private Link toRadiated(Column target, Column source) {
    List<Step> steps =
        new ArrayList<>(source.key() == Key.FIELD_STRENGTH ? List.of() : List.of(gain(Kind.GAIN)));
    if (target.key() == Key.ERP) {
      steps.add(dipole(Kind.DIPOLE));
    }
    ways().stream()
        .filter(
            way ->
                way.size() == 1
                    && (way.get(0).kind() == Kind.LOSS
                        || (way.get(0).kind() == Kind.TOLERANCE && !source.says(Cue.TUNE_UP))))
        .forEach(steps::addAll);
    return new Link(target, source, steps, "");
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
    return (isLevel(link.target())
            ? filed.figure().decimals() > 0
            : filed.figure().digits() > 1
                || link.target().words().equals(link.source().words())
                || (filed.figure().decimals() > 0 && !link.target().says(Cue.TUNE_UP)))
        || link.target().says(Cue.EIRP, Cue.ERP)
        || filed.figure().errorAgainst(filed.computed().orElseThrow()) <= Filed.ROUNDING;
  }

  /** A row's figure under a link's target, beside what its source gives. */
  Optional<Filed> filed(Link link, Entry entry) {
    Item item = entry.under(link.target()).orElse(null);
    Stated source =
        entry
            .under(link.source())
            .flatMap(
                from ->
                    quantities.as(
                        from,
                        from.key() == Key.GAIN || from.key() == Key.FIELD_STRENGTH
                            ? from.key()
                            : Key.POWER,
                        from.column().unit()))
            .orElse(null);
    if (item == null || source == null) {
      return Optional.empty();
    }
    String unit =
        switch (item.family()) {
          case POWER -> "mW";
          case E_FIELD -> "V/m";
          default -> item.unit().equals("numeric") ? "1" : "dBi";
        };
    boolean radiates = source.key() == Key.FIELD_STRENGTH && unit.equals("mW");
    String at = radiates ? inputs.apply(entry).getOrDefault(Key.MEASURED_AT, List.of()).get(0) : "";
    double start = source.decibels() + (radiates ? Powers.toEirpDb(at) : 0);
    List<Double> levels =
        source.toleranceDb() == null
            ? List.of(start)
            : isLevel(link.target()) && link.steps().isEmpty()
                ? List.of(start + source.toleranceDb())
                : List.of(start, start + source.toleranceDb());
    StringBuilder working = new StringBuilder(source.text() + (radiates ? " at " + at : ""));
    for (Step step : link.steps()) {
      List<Double> db = step.db().apply(entry);
      levels = levels.stream().flatMap(level -> db.stream().map(more -> level + more)).toList();
      db.stream()
          .findFirst()
          .ifPresent(
              more ->
                  working
                      .append(more < 0 ? " − " : " + ")
                      .append(Figures.plain(Math.abs(more)))
                      .append(" dB"));
    }
    List<Double> right =
        levels.stream()
            .map(db -> unit.equals("dBi") ? db : Decibels.toRatio(unit.equals("V/m") ? db / 2 : db))
            .toList();
    Expected expected = Expected.of(check(link, radiates, source), unit, right, working.toString());
    return quantities
        .figure(item, unit)
        .filter(figure -> !right.isEmpty())
        .map(
            figure ->
                Filed.of("", expected, figure, item.cell())
                    .within(
                        Math.min(
                            Decibels.toRatio(source.doubtDb()) - 1,
                            isLevel(link.source()) ? 1 : 0.02))
                    .doubted(link.doubt()));
  }

  private String check(Link link, boolean radiates, Stated source) {
    if (link.steps().isEmpty() && !radiates) {
      return source.toleranceDb() == null || !isLevel(link.target())
          ? Checks.CONVERSION
          : "tune-up";
    }
    Key nature = link.nature(nature(link.source()));
    return nature == Key.POWER
        ? (link.has(Kind.TOLERANCE) ? "tune-up" : "power")
        : nature == Key.ERP ? Checks.ERP : Checks.EIRP;
  }
}
