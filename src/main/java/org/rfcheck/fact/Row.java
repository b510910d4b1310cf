package org.rfcheck.fact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Exposure;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.result.Checks;
import org.rfcheck.text.Figures;

/**
 * One row of a table of limits or thresholds, as it bears on one source.
 *
 * @param marginDb how far it has been lowered from the law's row
 * @param cites the figure or row that it was made from, if any
 * @param use which table it is in, and how a value is held against it
 */
public record Row(
    BandPart part,
    Exposure exposure,
    List<Cell> cells,
    @Nullable Double averagingMinutes,
    double marginDb,
    @Nullable Fact cites,
    Use use)
    implements Fact {
  /**
   * How a row is applied.
   *
   * @param table the check of a further table, which has a sum of its own; empty for the main one
   * @param peak whether a duty cycle earns no credit
   * @param unsquared whether a field's ratio enters the sum as it is
   */
  public record Use(String table, boolean peak, boolean unsquared) {}

  public Row(
      BandPart part,
      Exposure exposure,
      List<Cell> cells,
      @Nullable Double averagingMinutes,
      double marginDb,
      @Nullable Fact cites) {
    this(part, exposure, cells, averagingMinutes, marginDb, cites, new Use("", false, false));
  }

  /** One column of the row, with its least value in the source's band. */
  public record Cell(String check, Formula formula, String unit, double least, double leastMHz) {
    static Cell of(BandPart part, String check, Formula formula, String unit) {
      double mhz = formula.leastMHz(part.lowMHz(), part.highMHz());
      double least = formula.at(mhz);
      if (!(least > 0 && Double.isFinite(least))) {
        throw new BadValueException(
            formula.written(),
            "at "
                + Figures.plain(mhz)
                + " MHz the limit for "
                + check
                + " is "
                + Figures.plain(least)
                + ", and must be a number above zero");
      }
      String needed = UNITS.get(check);
      if (needed != null) {
        RuleUnits.convert(least, unit, needed);
      }
      return new Cell(check, formula, RuleUnits.known(unit), least, mhz);
    }
  }

  private static final Map<String, String> UNITS =
      Map.of(
          Checks.POWER_DENSITY,
          "W/m2",
          Checks.E_FIELD,
          "V/m",
          Checks.H_FIELD,
          "A/m",
          Checks.SAR,
          "W/kg");

  public static Row row(BandPart part, Exposure exposure) {
    return new Row(part, exposure, List.of(), null, 0, null);
  }

  /** A row for whichever class of exposure the source has. */
  public static Row row(BandPart part) {
    return row(part, part.source().exposure());
  }

  public Source source() {
    return part.source();
  }

  /** Its columns or, for a row of a further table, that table's check. */
  public List<String> checks() {
    return further() ? List.of(use.table()) : columns();
  }

  /** Empty for the main table. */
  public String table() {
    return use.table();
  }

  public boolean further() {
    return !use.table().isEmpty();
  }

  public boolean peak() {
    return use.peak();
  }

  public boolean ownClass() {
    return exposure == source().exposure();
  }

  /** Whether it has a column for power density, E or H. */
  public boolean forWaves() {
    return cells.stream()
        .anyMatch(cell -> UNITS.containsKey(cell.check()) && !cell.check().equals(Checks.SAR));
  }

  public boolean hasColumn(String check) {
    return columns().contains(check);
  }

  /**
   * Whether a reading is compared with this row of a further table. Near a source E and H do not
   * form a plane wave, so they are derived from another reading only if not both were measured.
   */
  public boolean takes(Reading reading) {
    Source source = source();
    boolean derived =
        reading.measured()
            && reading.check().equals(Checks.POWER_DENSITY)
            && !source.densityMeasured();
    return !derived
        && columnsFor(reading).stream()
            .anyMatch(
                column ->
                    column.equals(reading.check())
                        || column.equals(Checks.POWER_DENSITY)
                        || !source.bothFieldsMeasured());
  }

  /** The reading's own column; failing that, those that its plane wave can be held against. */
  List<String> columnsFor(Reading reading) {
    List<String> columns = columns();
    if (columns.contains(reading.check())) {
      return List.of(reading.check());
    }
    if (!(reading.planeWaveDensity() > 0)) {
      return List.of();
    }
    return columns.contains(Checks.POWER_DENSITY)
        ? List.of(Checks.POWER_DENSITY)
        : columns.stream().filter(List.of(Checks.E_FIELD, Checks.H_FIELD)::contains).toList();
  }

  /** Puts it into a further table, which has to be met beside the main one and has its own sum. */
  public Row inTable(String check) {
    if (check.isBlank() || UNITS.containsKey(check) || Share.SUMS.contains(check)) {
      throw new IllegalArgumentException(
          "inTable(...) needs a name of its own, such as \"local-density\"");
    }
    return withUse(new Use(check, use.peak(), use.unsquared()));
  }

  /** Its limits hold while a pulse lasts. */
  public Row atPeak() {
    return withUse(new Use(use.table(), true, use.unsquared()));
  }

  public Row unsquared() {
    return withUse(new Use(use.table(), use.peak(), true));
  }

  private Row withUse(Use other) {
    return new Row(part, exposure, cells, averagingMinutes, marginDb, cites, other);
  }

  private List<String> columns() {
    List<String> checks = new ArrayList<>(cells.size());
    for (Cell cell : cells) {
      checks.add(cell.check());
    }
    return checks;
  }

  /** Adds a column. Its formula may use R, the source's distance in metres. */
  public Row limit(String check, Formula formula, String unit) {
    if (columns().contains(check)) {
      throw new IllegalArgumentException("the row gives " + check + " twice; remove one");
    }
    List<Cell> more = new ArrayList<>(cells);
    more.add(Cell.of(part, check, formula.withDefault("R", source().distanceMm() / 1000), unit));
    return new Row(
        part, exposure, Collections.unmodifiableList(more), averagingMinutes, marginDb, cites, use);
  }

  public Row limit(String check, String formula, String unit) {
    return limit(check, Formula.formula(formula), unit);
  }

  public Row limit(String check, double value, String unit) {
    return limit(check, Formula.constant(value), unit);
  }

  /** Adds a column that is a figure. Findings then cite the figure's rule. */
  public Row limit(String check, Figure figure) {
    return limit(check, figure.value(), figure.unit()).citing(figure);
  }

  public Row averagedOver(double minutes) {
    return new Row(
        part,
        exposure,
        cells,
        Arithmetic.positive("the averaging time", minutes),
        marginDb,
        cites,
        use);
  }

  /** Makes findings cite the rule that added another fact, since that one holds the figures. */
  public Row citing(Fact other) {
    return new Row(part, exposure, cells, averagingMinutes, marginDb, other, use);
  }

  /**
   * Names the band's top as the worst frequency, for a constant limit whose reading rises with it.
   */
  public Row worstAtTop() {
    List<Cell> moved =
        cells.stream()
            .map(
                cell ->
                    new Cell(
                        cell.check(), cell.formula(), cell.unit(), cell.least(), part.highMHz()))
            .toList();
    return new Row(part, exposure, moved, averagingMinutes, marginDb, cites, use);
  }

  /** The same row, stricter by so many dB in every column. */
  public Row loweredBy(double db) {
    double power = Decibels.toRatio(-Arithmetic.positive("the margin", db));
    List<Cell> lowered = new ArrayList<>();
    for (Cell cell : cells) {
      double factor = RuleUnits.scale(power, cell.unit());
      lowered.add(
          new Cell(
              cell.check(),
              cell.formula().times(factor),
              cell.unit(),
              Arithmetic.positive("the lowered limit", cell.least() * factor),
              cell.leastMHz()));
    }
    return new Row(
        part, exposure, List.copyOf(lowered), averagingMinutes, marginDb + db, null, use);
  }

  Cell cell(String check) {
    return cells.get(columns().indexOf(check));
  }

  @Override
  public String text() {
    String columns =
        cells.stream()
            .map(
                cell ->
                    cell.check()
                        + " "
                        + cell.formula()
                        + (cell.unit().equals("1")
                            ? ""
                            : " (" + Figures.withUnit("", cell.unit()).strip() + ")"))
            .collect(Collectors.joining(", "));
    return "row"
        + (further() ? " of " + use.table() : "")
        + (part.range().isEmpty() ? "" : " " + part.range())
        + ": "
        + columns
        + (peak() ? ", at the peak" : "");
  }

  @Override
  public Map<String, Object> fields() {
    List<Map<String, Object>> limits =
        cells.stream()
            .map(
                cell ->
                    TraceFields.of(
                        "check",
                        cell.check(),
                        "formula",
                        cell.formula().toString(),
                        "unit",
                        cell.unit(),
                        "value",
                        cell.least(),
                        "frequencyMHz",
                        cell.leastMHz()))
            .toList();
    return TraceFields.of(
        "source",
        source(),
        "exposure",
        exposure,
        "fromMHz",
        part.fromMHz(),
        "toMHz",
        part.toMHz(),
        "averagingMinutes",
        averagingMinutes,
        "limits",
        limits);
  }
}
