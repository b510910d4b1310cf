package org.rfcheck.view.exhibit;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rfcheck.engine.probe.LimitTable;
import org.rfcheck.text.Figures;
import org.rfcheck.view.exhibit.LimitsShown.Use;

/** A limit against frequency, on logarithmic axes, with each transmitter at its worst frequency. */
final class LimitPlot {
  private static final double LEFT = 62;
  private static final double RIGHT = Plot.WIDTH - 24;
  private static final double TOP = 22;
  private static final double BOTTOM = 170;
  private static final int SAMPLES = 160;
  private static final double MARK = 3.6;

  /** The scale stops this many decades under the lowest limit; an NFC reader lies ten under it. */
  private static final int MOST_DECADES_BELOW = 4;

  private final LimitTable table;
  private final List<Use> uses;
  private final Plot plot;
  private final Axis xAxis;
  private final Axis yAxis;
  private final List<Rectangle2D> taken = new ArrayList<>();

  /** Whole decades, and the pixels that their ends lie at. */
  private record Axis(int low, int high, double start, double end) {
    static Axis over(double least, double most, double start, double end) {
      int low = (int) Math.floor(StrictMath.log10(least));
      return new Axis(low, Math.max(low + 1, (int) Math.ceil(StrictMath.log10(most))), start, end);
    }

    double at(double value) {
      return start + (end - start) * Math.max(0, StrictMath.log10(value) - low) / (high - low);
    }

    double[] ticks() {
      int step = 1 + (high - low) / 10;
      return IntStream.iterate(low, decade -> decade <= high, decade -> decade + step)
          .mapToDouble(Axis::power)
          .toArray();
    }

    static double power(double decades) {
      return StrictMath.pow(10, decades);
    }
  }

  LimitPlot(LimitsShown shown) {
    table = shown.table();
    uses = shown.uses().stream().filter(use -> use.numbers().unit().equals(table.unit())).toList();
    plot =
        new Plot(
            shown.title() + ": the " + shown.bound() + " against frequency", (int) BOTTOM + 35);
    DoubleSummaryStatistics mhz =
        DoubleStream.concat(
                edges(), uses.stream().mapToDouble(use -> use.compared().frequencyMHz()))
            .summaryStatistics();
    xAxis =
        mhz.getCount() == 0
            ? Axis.over(1, 1e5, LEFT, RIGHT)
            : Axis.over(mhz.getMin(), mhz.getMax(), LEFT, RIGHT);
    DoubleSummaryStatistics limits =
        frequencies().flatMap(f -> table.limitAt(f).stream()).summaryStatistics();
    DoubleSummaryStatistics values =
        uses.stream().mapToDouble(use -> use.numbers().value()).summaryStatistics();
    double least = limits.getCount() == 0 ? 1 : limits.getMin();
    double lowest =
        Math.max(
            Math.min(least, values.getMin()) / 1.5, least / Axis.power(MOST_DECADES_BELOW - 1));
    yAxis =
        Axis.over(
            lowest, 1.3 * Math.max(least, Math.max(limits.getMax(), values.getMax())), BOTTOM, TOP);
  }

  Plot plot() {
    grid();
    curve();
    uses.forEach(this::mark);
    clusters().forEach(this::label);
    return plot;
  }

  private DoubleStream edges() {
    return table.rows().stream()
        .filter(row -> row.cell(table.check()).isPresent())
        .flatMapToDouble(row -> DoubleStream.of(table.from(row), table.to(row)))
        .filter(mhz -> mhz > 0 && Double.isFinite(mhz));
  }

  /** Even steps, and both sides of each row's edge, so that a jump is drawn upright. */
  private DoubleStream frequencies() {
    DoubleStream even =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToDouble(
                i -> Axis.power(xAxis.low() + (xAxis.high() - xAxis.low()) * (double) i / SAMPLES));
    return DoubleStream.concat(
            even, edges().flatMap(mhz -> DoubleStream.of(mhz * (1 - 1e-9), mhz * (1 + 1e-9))))
        .sorted();
  }

  private void grid() {
    for (double mhz : xAxis.ticks()) {
      plot.line(Plot.GRID, 0.7, xAxis.at(mhz), TOP, xAxis.at(mhz), BOTTOM);
      plot.label(xAxis.at(mhz), BOTTOM + 17, "middle", Plot.GREY, Figures.plain(mhz));
    }
    for (double value : yAxis.ticks()) {
      plot.line(Plot.GRID, 0.7, LEFT, yAxis.at(value), RIGHT, yAxis.at(value));
      plot.label(LEFT - 7, yAxis.at(value) + 3.5, "end", Plot.GREY, Figures.plain(value));
    }
    plot.line(Plot.GREY, 0.7, LEFT, TOP, LEFT, BOTTOM, RIGHT, BOTTOM);
    plot.label((LEFT + RIGHT) / 2, BOTTOM + 31, "middle", Plot.GREY, "Frequency (MHz)");
    plot.label(
        LEFT,
        TOP - 11,
        "start",
        Plot.GREY,
        Wording.check(table.check())
            + (table.unit().equals("1") ? "" : " (" + Wording.unit(table.unit()) + ")"));
  }

  private void curve() {
    List<Double> xy = new ArrayList<>();
    for (double mhz : frequencies().toArray()) {
      OptionalDouble limit = table.limitAt(mhz);
      if (limit.isPresent()) {
        double x = xAxis.at(mhz);
        double y = yAxis.at(limit.getAsDouble());
        xy.addAll(List.of(x, y));
        taken.add(new Rectangle2D.Double(x - 1, y - 1, 2, 2));
      } else {
        stroke(xy);
      }
    }
    stroke(xy);
  }

  private void stroke(List<Double> xy) {
    if (!xy.isEmpty()) {
      plot.line(Plot.RED, 1.5, xy.stream().mapToDouble(Double::doubleValue).toArray());
      xy.clear();
    }
  }

  private void mark(Use use) {
    double x = x(use);
    double y = y(use);
    String colour = SharePlot.colour(use.number());
    if (use.numbers().value() < Axis.power(yAxis.low())) {
      plot.area(colour, x - MARK, y - 2 * MARK, x + MARK, y - 2 * MARK, x, y);
    } else {
      plot.area(colour, x - MARK, y, x, y - MARK, x + MARK, y, x, y + MARK);
    }
    taken.add(new Rectangle2D.Double(x - MARK, y - MARK, 2 * MARK, 2 * MARK));
  }

  /** Marks that are too close for a label each share one. */
  private List<List<Use>> clusters() {
    List<List<Use>> clusters = new ArrayList<>();
    for (Use use : uses) {
      clusters.stream()
          .filter(
              cluster ->
                  Math.abs(x(cluster.get(0)) - x(use)) < 9
                      && Math.abs(y(cluster.get(0)) - y(use)) < 11)
          .findFirst()
          .ifPresentOrElse(
              cluster -> cluster.add(use), () -> clusters.add(new ArrayList<>(List.of(use))));
    }
    return clusters;
  }

  /** Puts a label on the first side that is free. With none free there is no label. */
  private void label(List<Use> cluster) {
    String text = Wording.numbers(cluster.stream().map(Use::number).toList(), 12);
    double width = text.length() * Plot.LETTER_WIDTH;
    DoubleSummaryStatistics x = cluster.stream().mapToDouble(this::x).summaryStatistics();
    DoubleSummaryStatistics y = cluster.stream().mapToDouble(this::y).summaryStatistics();
    double level = Math.min(y.getAverage() - 5.5, BOTTOM - 12);
    double centred = x.getAverage() - width / 2;
    Rectangle2D frame = new Rectangle2D.Double(LEFT, TOP - 6, Plot.WIDTH - LEFT, BOTTOM - TOP + 6);
    Stream.of(
            new Rectangle2D.Double(x.getMax() + 6, level, width, 11),
            new Rectangle2D.Double(x.getMin() - 6 - width, level, width, 11),
            new Rectangle2D.Double(centred, y.getMax() + 5, width, 11),
            new Rectangle2D.Double(centred, y.getMin() - 16, width, 11))
        .filter(box -> frame.contains(box) && taken.stream().noneMatch(box::intersects))
        .findFirst()
        .ifPresent(
            box -> {
              taken.add(box);
              plot.label(box.getCenterX(), box.getMaxY() - 2, "middle", Plot.INK, text);
            });
  }

  private double x(Use use) {
    return xAxis.at(use.compared().frequencyMHz());
  }

  private double y(Use use) {
    return yAxis.at(use.numbers().value());
  }
}
