package org.rfcheck.fact;

import java.util.List;
import java.util.Map;
import org.rfcheck.text.Figures;

/**
 * The part of a source's band that lies in one row of a table, with the row's own edges.
 *
 * @param toIncluded whether the row holds its upper edge
 */
public record BandPart(Source source, double fromMHz, double toMHz, boolean toIncluded)
    implements Fact {
  static List<BandPart> overlap(Source source, double fromMHz, double toMHz, boolean toIncluded) {
    if (!(fromMHz >= 0 && fromMHz < toMHz)) {
      throw new IllegalArgumentException(
          "a row cannot run from "
              + Figures.exact(fromMHz)
              + " to "
              + Figures.exact(toMHz)
              + " MHz; put the lower edge first");
    }
    boolean overlaps =
        source.highMHz() >= fromMHz
            && (toIncluded ? source.lowMHz() <= toMHz : source.lowMHz() < toMHz);
    return overlaps ? List.of(new BandPart(source, fromMHz, toMHz, toIncluded)) : List.of();
  }

  public double lowMHz() {
    return Math.max(fromMHz, source.lowMHz());
  }

  public double highMHz() {
    return Math.min(toMHz, source.highMHz());
  }

  /** The row's range in words; empty if it holds at every frequency. */
  public String range() {
    if (Double.isInfinite(toMHz)) {
      return fromMHz == 0 ? "" : "from " + Figures.exact(fromMHz) + " MHz";
    }
    String to = Figures.exact(toMHz) + " MHz";
    return fromMHz == 0
        ? (toIncluded ? "up to " : "below ") + to
        : Figures.exact(fromMHz) + "–" + to;
  }

  @Override
  public String text() {
    return Figures.range(lowMHz(), highMHz()) + " MHz of " + source.name();
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("source", source, "lowMHz", lowMHz(), "highMHz", highMHz());
  }
}
