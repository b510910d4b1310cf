package org.rfcheck.reader.role;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Table;
import org.rfcheck.reader.role.Link.Kind;
import org.rfcheck.reader.role.Link.Step;
import org.rfcheck.reader.row.Powers;
import org.rfcheck.reader.row.Quantities;
import org.rfcheck.reader.row.Stated;
import org.rfcheck.result.Checks;
import org.rfcheck.text.Figures;

/** The steps that may lead from one column of a table to another, and what they give in a row. */
final class Steps {
  private static final int MOST_STEPS = 4;

  private final Table table;
  private final Quantities quantities;
  private final Function<Entry, Map<Key, List<String>>> inputs;

  /** The function gives a row's gains and measuring distances. */
  Steps(Table table, Quantities quantities, Function<Entry, Map<Key, List<String>>> inputs) {
    this.table = table;
    this.quantities = quantities;
    IdentityHashMap<Entry, Map<Key, List<String>>> known = new IdentityHashMap<>();
    this.inputs = entry -> known.computeIfAbsent(entry, inputs);
  }

  boolean hasGain(Entry entry) {
    return !inputs.apply(entry).getOrDefault(Key.GAIN, List.of()).isEmpty();
  }

  /** Every choice of steps, the shortest first. */
  List<List<Step>> ways() {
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

  Link toRadiated(Column target, Column source) {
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

  /**
   * A row's figure under a link's target, beside what its source gives. The key is what that source
   * is.
   */
  Optional<Filed> filed(Link link, Entry entry, Key nature) {
    return entry
        .under(link.target())
        .flatMap(
            item ->
                source(link, entry).flatMap(source -> filed(link, entry, item, source, nature)));
  }

  private Optional<Stated> source(Link link, Entry entry) {
    return entry
        .under(link.source())
        .flatMap(
            from ->
                quantities.as(
                    from,
                    from.key() == Key.GAIN || from.key() == Key.FIELD_STRENGTH
                        ? from.key()
                        : Key.POWER,
                    from.column().unit()));
  }

  private Optional<Filed> filed(Link link, Entry entry, Item item, Stated source, Key nature) {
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
            : link.target().isLevel() && link.steps().isEmpty()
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
    Expected expected =
        Expected.of(check(link, radiates, source, nature), unit, right, working.toString());
    return quantities
        .figure(item, unit)
        .filter(figure -> !right.isEmpty())
        .map(
            figure ->
                Filed.of("", expected, figure, item.cell())
                    .within(
                        Math.min(
                            Decibels.toRatio(source.doubtDb()) - 1,
                            link.source().isLevel() ? 1 : 0.02))
                    .doubted(link.doubt()));
  }

  private static String check(Link link, boolean radiates, Stated source, Key from) {
    if (link.steps().isEmpty() && !radiates) {
      return source.toleranceDb() == null || !link.target().isLevel()
          ? Checks.CONVERSION
          : "tune-up";
    }
    Key nature = link.nature(from);
    return nature == Key.POWER
        ? (link.has(Kind.TOLERANCE) ? "tune-up" : "power")
        : nature == Key.ERP ? Checks.ERP : Checks.EIRP;
  }
}
