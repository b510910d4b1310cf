package org.rfcheck.fact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.rfcheck.device.Exposure;
import org.rfcheck.text.Figures;

/**
 * The limit for a source's whole band. The only way to get one is {@link #leastLimit}, so no rule
 * can pass a band that the rows do not cover.
 */
public final class Limit implements Fact {
  private final Row row;
  private final Row.Cell cell;

  private Limit(Row row, String check) {
    this.row = row;
    this.cell = row.cell(check);
  }

  /** The least limit that the rows give, or a {@link Gap} if they leave part of the band out. */
  public static Fact leastLimit(Source source, String check, Exposure exposure, List<?> rows) {
    List<Row> sorted = new ArrayList<>();
    rows.forEach(row -> sorted.add((Row) row));
    sorted.sort(Comparator.comparingDouble(row -> row.part().fromMHz()));
    double reached = source.lowMHz();
    boolean reachedIncluded = false;
    Limit least = null;
    for (Row row : sorted) {
      BandPart part = row.part();
      if (part.fromMHz() > reached) {
        return new Gap(source, check, exposure, reached, part.fromMHz());
      }
      if (part.toMHz() >= reached) {
        reachedIncluded = part.toIncluded() || (part.toMHz() == reached && reachedIncluded);
        reached = part.toMHz();
      }
      Limit limit = new Limit(row, check);
      if (least == null
          || RuleUnits.convert(limit.value(), limit.unit(), least.unit()) < least.value()) {
        least = limit;
      }
    }
    if (least == null
        || reached < source.highMHz()
        || (reached == source.highMHz() && !reachedIncluded)) {
      return new Gap(source, check, exposure, reached, source.highMHz());
    }
    return least;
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
        + " MHz";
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
