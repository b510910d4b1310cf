package org.rfcheck.engine.probe;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.BodyPart;
import org.rfcheck.device.Exposure;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.fact.Fact;
import org.rfcheck.fact.Limit;
import org.rfcheck.quantity.Band;
import org.rfcheck.quantity.Distance;
import org.rfcheck.result.Checks;

/**
 * The rows that give one check's limit in one unit, and the frequencies at which they may be used.
 * A row can span more frequencies than that, since the clause that allows an exemption or an
 * evaluation has a range of its own.
 *
 * @param distance the distance at which the rows apply, or null if they apply at any
 */
public record LimitTable(
    String check,
    String unit,
    @Nullable Distance distance,
    List<TableRow> rows,
    double fromMHz,
    double toMHz) {
  private static final double LOWEST_MHZ = 1e-3;
  private static final double HIGHEST_MHZ = 1e6;
  private static final int FIRST_STEPS = 90;
  private static final int FINER_STEPS = 12;
  private static final int REFINEMENTS = 4;
  private static final MathContext EDGE_DIGITS = new MathContext(4);
  private static final Answers<Question, Optional<LimitTable>> AT_A_DISTANCE = new Answers<>();

  private record Question(Probe probe, String check, String unit) {}

  /**
   * The table of limits that holds far from the body, if the pack has one for the check. Some rules
   * give their rows for fields only to a measured source, so the probe has measurements unless the
   * check is power density.
   */
  public static Optional<LimitTable> far(CompiledPack pack, Exposure exposure, String check) {
    Probe probe =
        new Probe(exposure, BodyPart.HEAD_BODY, Probe.FAR, !check.equals(Checks.POWER_DENSITY));
    return of(
        TableProber.rows(pack, probe).stream().filter(row -> row.table().isEmpty()).toList(),
        check);
  }

  /**
   * A table other than the pack's main one, chosen by its name, with the limits of its column in
   * the given unit.
   */
  public static Optional<LimitTable> further(
      CompiledPack pack, Exposure exposure, String name, String unit) {
    List<TableRow> all =
        TableProber.rows(pack, new Probe(exposure, BodyPart.HEAD_BODY, Probe.FAR, true)).stream()
            .filter(row -> row.table().equals(name))
            .toList();
    return all.stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> cell.unit().equals(unit))
        .findFirst()
        .flatMap(cell -> of(all, cell.check()));
  }

  private static Optional<LimitTable> of(List<TableRow> all, String check) {
    List<TableRow> own = all.stream().filter(row -> row.cell(check).isPresent()).toList();
    if (own.isEmpty()) {
      return Optional.empty();
    }
    Set<String> clauses =
        own.stream().map(row -> row.citation().clause()).collect(Collectors.toSet());
    List<TableRow> rows =
        all.stream().filter(row -> clauses.contains(row.citation().clause())).toList();
    return Optional.of(
        new LimitTable(
            check,
            own.get(0).cell(check).orElseThrow().unit(),
            null,
            rows,
            0,
            Double.POSITIVE_INFINITY));
  }

  /** The limits or thresholds of a check for a source of this device at one distance. */
  public static Optional<LimitTable> at(
      CompiledPack pack,
      org.rfcheck.device.Device device,
      Distance distance,
      String check,
      String unit) {
    Probe probe =
        new Probe(device.exposure(), device.bodyPart(), distance, check.equals(Checks.SAR));
    return AT_A_DISTANCE.to(
        pack, new Question(probe, check, unit), () -> probed(pack, probe, check, unit));
  }

  private static Optional<LimitTable> probed(
      CompiledPack pack, Probe probe, String check, String unit) {
    RangeFinder finder = new RangeFinder(pack, probe, check, unit);
    List<Double> steps = steps(LOWEST_MHZ, HIGHEST_MHZ, FIRST_STEPS);
    List<Double> limited = finder.limitedAmong(steps);
    if (limited.isEmpty()) {
      return Optional.empty();
    }
    int first = steps.indexOf(limited.get(0));
    int last = steps.indexOf(limited.get(limited.size() - 1));
    double from = first == 0 ? 0 : finder.edge(steps.get(first), steps.get(first - 1));
    double to =
        last == FIRST_STEPS
            ? Double.POSITIVE_INFINITY
            : finder.edge(steps.get(last), steps.get(last + 1));
    List<TableRow> rows =
        TableProber.rows(pack, probe).stream()
            .filter(row -> row.cell(check).filter(cell -> cell.unit().equals(unit)).isPresent())
            .filter(row -> row.table().isEmpty() && row.toMHz() > from && row.fromMHz() < to)
            .toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(new LimitTable(check, unit, probe.distance(), rows, from, to));
  }

  /** The least limit at a frequency, in the table's unit, if a row gives one. */
  public OptionalDouble limitAt(double mhz) {
    return rows.stream()
        .filter(row -> from(row) <= mhz && mhz <= to(row))
        .flatMap(row -> row.cell(check).stream())
        .filter(cell -> cell.unit().equals(unit))
        .mapToDouble(cell -> cell.formula().at(mhz))
        .filter(limit -> limit > 0 && Double.isFinite(limit))
        .min();
  }

  /** The lowest frequency at which a row may be used. */
  public double from(TableRow row) {
    return Math.max(fromMHz, row.fromMHz());
  }

  /** The highest frequency at which a row may be used. */
  public double to(TableRow row) {
    return Math.min(toMHz, row.toMHz());
  }

  private static List<Double> steps(double from, double to, int count) {
    return IntStream.rangeClosed(0, count)
        .mapToObj(i -> from * StrictMath.pow(to / from, (double) i / count))
        .toList();
  }

  /**
   * Finds the frequencies at which the rules give a limit by running them, since a route does not
   * state its frequency range.
   */
  private record RangeFinder(CompiledPack pack, Probe probe, String check, String unit) {
    List<Double> limitedAmong(List<Double> frequencies) {
      Set<Double> limited = new HashSet<>();
      for (CompiledPack.Derived<Fact> derived :
          probe.run(pack, frequencies.stream().map(mhz -> new Band(mhz, mhz)).toList())) {
        if (derived.fact() instanceof Limit limit
            && limit.check().equals(check)
            && limit.unit().equals(unit)) {
          limited.add(limit.source().lowMHz());
        }
      }
      return frequencies.stream().filter(limited::contains).toList();
    }

    double edge(double inside, double outside) {
      double in = inside;
      double out = outside;
      for (int round = 0; round < REFINEMENTS; round++) {
        List<Double> steps = steps(in, out, FINER_STEPS);
        int last = Math.max(0, limitedAmong(steps.subList(0, FINER_STEPS)).size() - 1);
        in = steps.get(last);
        out = steps.get(last + 1);
      }
      return new BigDecimal(in, EDGE_DIGITS).doubleValue();
    }
  }
}
