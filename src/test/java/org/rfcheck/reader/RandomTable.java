package org.rfcheck.reader;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rfcheck.MadeUpPdf;
import org.rfcheck.Samples;

/**
 * A lab's table for a random device, with its columns shuffled, its units mixed and its headers
 * garbled. Its results are worked out here, from S = EIRP/4πR² and Table 1 of 47 CFR 1.1310.
 */
final class RandomTable {
  /** A column's words and unit, and its figure in each row. */
  private record Printed(String words, String unit, List<String> cells, boolean result) {}

  private final Random random;
  private final int count;
  private final List<Printed> columns = new ArrayList<>();

  /** The sum of the rows' shares of their limits. */
  private final double share;

  RandomTable(long seed) {
    random = new Random(seed * 7919);
    count = 1 + random.nextInt(5);
    double[] mhz = each(i -> pick(433.92, 868.3, 915.0, 1850.2, 2402.0, 2437.0, 5180.0));
    double[] dbm = each(i -> random.nextInt(-500, 3000) / 100.0);
    double[] dbi = each(i -> random.nextInt(5, 80) * pick(1.0, 1.0, -0.5) / 10.0);
    double cm = pick(20, 20, 25, 40);
    double[] eirp = each(i -> Math.pow(10, (dbm[i] + dbi[i]) / 10));
    double[] limit = each(i -> Math.min(1, mhz[i] / 1500));
    double[] density = each(i -> eirp[i] / (4 * Math.PI * cm * cm));
    share = DoubleStream.of(each(i -> density[i] / limit[i])).sum();

    columns.add(
        new Printed(
            "Radio",
            "",
            IntStream.range(0, count).mapToObj(i -> "Radio " + (char) ('P' + i)).toList(),
            false));
    add("Frequency", false, i -> mhz[i], pick(Map.entry("MHz", 1.0), Map.entry("GHz", 0.001)), 6);
    add(
        "Distance",
        false,
        i -> cm,
        pick(Map.entry("cm", 1.0), Map.entry("mm", 10.0), Map.entry("m", 0.01)),
        3);
    pair("Conducted power", dbm, "dBm", pick(Map.entry("mW", 1.0), Map.entry("W", 0.001)));
    pair("Antenna gain", dbi, "dBi", Map.entry("numeric", 1.0));
    if (random.nextBoolean()) {
      add("EIRP", true, i -> eirp[i], Map.entry("mW", 1.0), 4);
    }
    Map.Entry<String, Double> unit =
        pick(Map.entry("mW/cm²", 1.0), Map.entry("W/m²", 10.0), Map.entry("µW/cm²", 1000.0));
    add("Power density", true, i -> density[i], unit, 4);
    add("Limit", true, i -> limit[i], unit, 3);
    if (random.nextBoolean()) {
      add(
          "Ratio",
          true,
          i -> density[i] / limit[i],
          pick(Map.entry("", 1.0), Map.entry("%", 100.0)),
          4);
    }
    Collections.shuffle(columns, random);
    columns.replaceAll(
        column ->
            new Printed(
                column.words().equals("Radio") ? "Radio" : garbled(column.words()),
                column.unit(),
                column.cells(),
                column.result()));
  }

  /** An input in decibels, in a linear unit, or in both. */
  private void pair(String words, double[] db, String level, Map.Entry<String, Double> linear) {
    int which = random.nextInt(3);
    if (which != 0) {
      columns.add(
          new Printed(
              words,
              level,
              DoubleStream.of(db)
                  .mapToObj(value -> String.format(Locale.ROOT, "%.2f", value))
                  .toList(),
              false));
    }
    if (which != 1) {
      add(words, which == 2, i -> Math.pow(10, db[i] / 10), linear, 5);
    }
  }

  private void add(
      String words,
      boolean result,
      IntToDoubleFunction value,
      Map.Entry<String, Double> unit,
      int digits) {
    List<String> cells =
        DoubleStream.of(each(value))
            .mapToObj(
                each ->
                    new BigDecimal(each * unit.getValue(), new MathContext(digits)).toPlainString())
            .collect(Collectors.toList());
    columns.add(new Printed(words, unit.getKey(), cells, result));
  }

  /** With three rows the arithmetic alone has to do. */
  private String garbled(String words) {
    int at = random.nextInt(1, words.length() - 1);
    return switch (random.nextInt(count < 3 ? 4 : 6)) {
      case 0 -> words;
      case 1 -> words.toUpperCase(Locale.ROOT);
      case 2 -> words.substring(0, at) + " " + words.substring(at);
      case 3 ->
          words.substring(0, at)
              + words.charAt(at + 1)
              + words.charAt(at)
              + words.substring(at + 2);
      default ->
          "Col " + (char) ('k' + random.nextInt(2)) + "z" + (char) ('a' + random.nextInt(26));
    };
  }

  double share() {
    return share;
  }

  /** Makes one result wrong by a power of ten, and gives it as it is now printed. */
  String plantSlip() {
    List<Printed> results = columns.stream().filter(Printed::result).toList();
    List<String> cells = results.get(random.nextInt(results.size())).cells();
    int row = random.nextInt(count);
    cells.set(row, new BigDecimal(cells.get(row)).scaleByPowerOfTen(pick(-1, 1)).toPlainString());
    return cells.get(row);
  }

  private List<List<String>> rows(String beforeUnit) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        columns.stream()
            .map(
                column ->
                    column.words()
                        + (column.unit().isEmpty() ? "" : beforeUnit + "(" + column.unit() + ")"))
            .toList());
    IntStream.range(0, count)
        .forEach(i -> rows.add(columns.stream().map(column -> column.cells().get(i)).toList()));
    return rows;
  }

  Path csv(Path folder) {
    return Samples.write(folder.resolve("table.csv"), toString());
  }

  Path pdf(Path folder) throws IOException {
    return new MadeUpPdf()
        .text("Evaluation under 47 CFR 1.1310")
        .table(pick(MadeUpPdf.Rules.values()), rows("\n"))
        .save(folder.resolve("table.pdf"));
  }

  private double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @Override
  public String toString() {
    return rows(" ").stream()
        .map(row -> String.join(",", row))
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
