package org.rfcheck.fact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Exposure;
import org.rfcheck.text.Figures;

/**
 * The limit for a source's whole band. Rules make one with {@link #leastLimit}, so a band that the
 * rows do not cover gets none. Only screening and further tables make one from a single row.
 */
public final class Limit implements Fact {
  private final Row row;
  private final Row.Cell cell;

  Limit(Row row, String check) {
    this.row = row;
    this.cell = row.cell(check);
  }

  /** The least limit that the rows give, or a {@link Gap} if they leave part of the band out. */
  public static Fact leastLimit(Source source, String check, Exposure exposure, List<?> rows) {
    List<Row> sorted = sorted(rows);
    Gap gap = gap(source, check, exposure, sorted);
    if (gap != null) {
      return gap;
    }
    Limit least = new Limit(sorted.get(0), check);
    for (Row row : sorted.subList(1, sorted.size())) {
      Limit limit = new Limit(row, check);
      if (RuleUnits.convert(limit.averaged(), limit.unit(), least.unit()) < least.averaged()) {
        least = limit;
      }
    }
    return least;
  }

  /** Whether the rows, whatever their columns, leave no part of the source's band out. */
  public static boolean covers(List<?> rows, Source source) {
    return gap(source, "", source.exposure(), sorted(rows)) == null;
  }

  private static List<Row> sorted(List<?> rows) {
    List<Row> sorted = new ArrayList<>();
    rows.stream().map(Row.class::cast).filter(row -> !row.further()).forEach(sorted::add);
    sorted.sort(Comparator.comparingDouble(row -> row.part().fromMHz()));
    return sorted;
  }

  private static @Nullable Gap gap(
      Source source, String check, Exposure exposure, List<Row> sorted) {
    double reached = source.lowMHz();
    boolean reachedIncluded = false;
    for (Row row : sorted) {
      BandPart part = row.part();
      if (part.fromMHz() > reached) {
        return new Gap(source, check, exposure, reached, part.fromMHz());
      }
      if (part.toMHz() >= reached) {
        reachedIncluded = part.toIncluded() || (part.toMHz() == reached && reachedIncluded);
        reached = part.toMHz();
      }
    }
    boolean whole = reached > source.highMHz() || (reached == source.highMHz() && reachedIncluded);
    return whole ? null : new Gap(source, check, exposure, reached, source.highMHz());
  }

  public Source source() {
    return row.source();
  }

  public String check() {
    return cell.check();
  }

  public Exposure exposure() {
    return row.exposure();
  }

  public double value() {
    return cell.least();
  }

  /** What it allows as an average over time. */
  private double averaged() {
    return row.peak() ? value() * RuleUnits.scale(source().dutyCycle(), unit()) : value();
  }

  public String unit() {
    return cell.unit();
  }

  /** The worst frequency of the band. */
  public double frequencyMHz() {
    return cell.leastMHz();
  }

  public Formula formula() {
    return cell.formula();
  }

  @Override
  public Row cites() {
    return row;
  }

  @Override
  public String text() {
    return "limit "
        + Figures.withUnit(Figures.plain(value()), unit())
        + ", the least in the band, at "
        + Figures.plain(frequencyMHz())
        + " MHz"
        + (formula().isNumber() ? "" : ": " + formula().filledIn(frequencyMHz()));
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "source",
        source(),
        "check",
        check(),
        "exposure",
        exposure(),
        "value",
        value(),
        "unit",
        unit(),
        "frequencyMHz",
        frequencyMHz());
  }
}
