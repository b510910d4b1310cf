package org.rfcheck.fact;

import java.util.Map;
import org.rfcheck.text.Figures;

/** The stretch of one column of a {@link Grid} between two neighbouring frequencies. */
public record Segment(
    double columnMm,
    double fromMHz,
    double fromValue,
    double toMHz,
    double toValue,
    boolean first,
    boolean last)
    implements Fact {
  /** The straight line through its two ends. */
  public Formula line() {
    String from = Figures.exact(fromValue);
    String start = Figures.exact(fromMHz);
    return Formula.formula(
        from
            + " + ("
            + Figures.exact(toValue)
            + " - "
            + from
            + ") * (f - "
            + start
            + ") / ("
            + Figures.exact(toMHz)
            + " - "
            + start
            + ")");
  }

  /** The value at its lower end, as a constant. */
  public Formula start() {
    return Formula.constant(fromValue);
  }

  @Override
  public String text() {
    return "the "
        + Figures.exact(columnMm)
        + " mm column, "
        + Figures.range(fromMHz, toMHz)
        + " MHz";
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "columnMm",
        columnMm,
        "fromMHz",
        fromMHz,
        "fromValue",
        fromValue,
        "toMHz",
        toMHz,
        "toValue",
        toValue);
  }
}
