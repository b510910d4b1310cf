package org.rfcheck.fact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rfcheck.text.Figures;

/** A table of thresholds with a row for each frequency and a column for each distance. */
public final class Grid implements Fact {
  private final String name;
  private final List<Double> distancesMm;
  private final List<Line> lines;

  private record Line(double mhz, List<Double> values) {}

  private Grid(String name, List<Double> distancesMm, List<Line> lines) {
    this.name = name;
    this.distancesMm = distancesMm;
    this.lines = lines;
  }

  public static Grid grid(String name) {
    return new Grid(name, List.of(), List.of());
  }

  public String name() {
    return name;
  }

  /** Its columns. */
  public Grid distancesMm(double... mm) {
    for (int i = 0; i < mm.length; i++) {
      requireRising("distances", i == 0 ? 0 : mm[i - 1], mm[i]);
    }
    return new Grid(name, DoubleStream.of(mm).boxed().toList(), lines);
  }

  /** Its next row: a frequency, then a value for each column. */
  public Grid atMHz(double mhz, double... values) {
    if (values.length != distancesMm.size() || values.length == 0) {
      throw new IllegalArgumentException(
          "the row for "
              + Figures.exact(mhz)
              + " MHz has "
              + values.length
              + " values, and the table "
              + distancesMm.size()
              + " distances");
    }
    requireRising("frequencies", lines.isEmpty() ? 0 : lines.get(lines.size() - 1).mhz(), mhz);
    Line line =
        new Line(
            mhz,
            DoubleStream.of(values)
                .map(value -> Arithmetic.positive("a value of " + name, value))
                .boxed()
                .toList());
    return new Grid(name, distancesMm, Stream.concat(lines.stream(), Stream.of(line)).toList());
  }

  /** The stretches between its frequencies, in the last column that is not beyond a distance. */
  public List<Segment> segmentsAt(double distanceMm) {
    int column = (int) Math.max(0, distancesMm.stream().filter(mm -> mm <= distanceMm).count() - 1);
    List<Segment> segments = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      Line from = lines.get(i - 1);
      Line to = lines.get(i);
      segments.add(
          new Segment(
              distancesMm.get(column),
              from.mhz(),
              from.values().get(column),
              to.mhz(),
              to.values().get(column),
              i == 1,
              i == lines.size() - 1));
    }
    return segments;
  }

  private void requireRising(String what, double before, double next) {
    if (!(next > before)) {
      throw new IllegalArgumentException(
          "the "
              + what
              + " of "
              + name
              + " have to rise, and "
              + Figures.exact(next)
              + " does not");
    }
  }

  @Override
  public String text() {
    return name + ": " + lines.size() + " frequencies by " + distancesMm.size() + " distances";
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("name", name);
  }
}
