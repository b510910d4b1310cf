package org.rfcheck.view.exhibit;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Figures;

/** A bar for each group, stacked from its sources' shares of the limit. */
record SharePlot(List<Finding> groups, ToIntFunction<String> numbers) {
  static final int MOST_GROUPS = 14;

  private static final List<String> COLOURS =
      List.of("#1f4e79", "#3d85b8", "#2a7f76", "#9a6a1f", "#6b5b95", "#5b6673");
  private static final double LEFT = 62;
  private static final double RIGHT = Plot.WIDTH - 72;
  private static final int TOP = 20;
  private static final int ROW = 28;
  private static final int BAR = 18;

  static String colour(int number) {
    return COLOURS.get((number - 1) % COLOURS.size());
  }

  Plot plot() {
    List<Integer> shown =
        IntStream.range(0, groups.size())
            .boxed()
            .sorted(
                Comparator.comparing((Integer i) -> Wording.verdict(groups.get(i)).passes())
                    .thenComparing(i -> -total(groups.get(i))))
            .limit(MOST_GROUPS)
            .sorted()
            .toList();
    double most =
        Math.max(1, shown.stream().mapToDouble(i -> total(groups.get(i))).max().orElse(1));
    double step = step(most);
    int ticks = (int) Math.ceil(most / step - 1e-9);
    double scale = (RIGHT - LEFT) / (ticks * step);
    int bottom = TOP + shown.size() * ROW + 4;
    Plot plot = new Plot("Each source's share of the limit, stacked by group", bottom + 20);
    for (int i = 0; i <= ticks; i++) {
      double x = LEFT + i * step * scale;
      plot.line(i == 0 ? Plot.GREY : Plot.GRID, 0.7, x, TOP, x, bottom);
      plot.label(x, bottom + 14, "middle", Plot.GREY, Figures.plain(i * step * 100) + "%");
    }
    plot.label(LEFT + scale, TOP - 8, "middle", Plot.RED, "Limit");
    for (int row = 0; row < shown.size(); row++) {
      bar(plot, shown.get(row), TOP + row * ROW + 7, scale);
    }
    plot.line(Plot.RED, 1.3, LEFT + scale, TOP - 4, LEFT + scale, bottom);
    return plot;
  }

  private void bar(Plot plot, int index, double top, double scale) {
    Finding group = groups.get(index);
    double baseline = top + 12.5;
    plot.label(LEFT - 7, baseline, "end", Plot.INK, "Group " + (index + 1));
    double x = LEFT;
    for (Detail.Part term : group.terms()) {
      int number = numbers.applyAsInt(term.subject());
      double width = share(term, group) * scale;
      double end = x + (width > 3 ? width - 0.7 : width);
      plot.area(colour(number), x, top, end, top, end, top + BAR, x, top + BAR);
      String name = Integer.toString(number);
      if (width > name.length() * Plot.LETTER_WIDTH + 3) {
        plot.label((x + end) / 2, baseline, "middle", Plot.WHITE, name);
      }
      x += width;
    }
    if (group.terms().isEmpty()) {
      plot.label(LEFT + 6, baseline, "start", Plot.GREY, "no sum of ratios");
    }
    boolean undetermined = Wording.verdict(group) == Verdict.UNDETERMINED;
    plot.label(
        Plot.WIDTH - 1,
        baseline,
        "end",
        Wording.verdict(group).passes() ? Plot.INK : Plot.RED,
        undetermined ? "undetermined" : Wording.share(group));
  }

  private static double total(Finding group) {
    return group.terms().stream().mapToDouble(term -> share(term, group)).sum();
  }

  private static double share(Detail.Part term, Finding group) {
    return term.contribution() / Objects.requireNonNullElse(group.limit(), 1.0);
  }

  /** A round step that gives at most six ticks. */
  private static double step(double most) {
    double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(most / 6)));
    return DoubleStream.of(1, 2, 5)
        .map(digit -> digit * decade)
        .filter(step -> most / step <= 6)
        .findFirst()
        .orElse(10 * decade);
  }
}
