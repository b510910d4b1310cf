package org.rfcheck.reader.role;

import java.util.List;
import org.rfcheck.quantity.Units;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.reader.layout.Table;

/** Holds a device back where a column may raise the exposure in a way that was not read. */
public final class ColumnDoubts {
  private ColumnDoubts() {}

  static void vet(Table table, Links links, Results results, Remarks remarks) {
    vetTwins(table, links, remarks);
    if (table.hasFields()) {
      vetProbes(table, results, remarks);
    }
    table.columns().forEach(column -> vet(column, table, results, remarks));
  }

  /** The worst position counts, so none may be missed, and none may be a part of a field. */
  private static void vetProbes(Table table, Results results, Remarks remarks) {
    table.with(Key.UNKNOWN).stream()
        .filter(
            column ->
                table.figures(column).stream().anyMatch(Item::hasDecimals)
                    && results.fit(column).isEmpty())
        .forEach(
            column ->
                remarks.unsettle(
                    "",
                    column.described()
                        + " could be a measured field; add "
                        + column.option("measuredH A/m")
                        + " or the like, or "
                        + column.option("ignore")));
    List<String> names =
        table.entries().stream()
            .flatMap(entry -> entry.items().stream())
            .filter(item -> item.key() != Key.IGNORE)
            .map(
                item ->
                    item.key().isMeasured()
                        ? item.column().words()
                        : Cue.words(item.cell().shown()))
            .distinct()
            .toList();
    if (names.stream().anyMatch(name -> name.matches(".*\\b[eh]?y\\b.*"))
        && names.stream()
            .noneMatch(name -> name.matches(".*\\b(?:total|sum|rss|resultant|isotropic)\\b.*"))) {
      remarks.unsettle(
          "", "the fields may be those along each axis, which add up; give their total");
    }
  }

  private static void vetTwins(Table table, Links links, Remarks remarks) {
    List<Column> alike =
        table.with(Key.POWER).stream()
            .filter(
                column ->
                    links.of(column).isEmpty()
                        && !column.chosen()
                        && !table.figures(column).isEmpty()
                        && !column.words().contains("peak")
                        && !column.says(
                            Cue.TUNE_UP,
                            Cue.TARGET,
                            Cue.MEASURED,
                            Cue.AVERAGED,
                            Cue.MAXIMUM,
                            Cue.SUM,
                            Cue.SETTING))
            .toList();
    if (alike.size() > 1
        && !table.inText()
        && table.with(Key.POWER).stream().noneMatch(column -> column.says(Cue.SUM))) {
      remarks.unsettle(
          "",
          alike.get(0).described()
              + " and "
              + alike.get(1).described()
              + " could be two antennas, which add up; if so give each a row, and otherwise add "
              + alike.get(1).option("ignore")
              + " for the lower");
    }
  }

  private static void vet(Column column, Table table, Results results, Remarks remarks) {
    List<Item> figures = table.figures(column);
    if (column.key().kind() == Key.Kind.EMISSION
        && Units.isSpectral(column.text())
        && !figures.isEmpty()) {
      remarks.refuse(
          figures.get(0).cell().place(),
          "column "
              + column.described()
              + " is a spectral density, not the total power; give the power over the whole bandwidth, or if another column has it, add "
              + column.option("ignore"));
    } else if (column.key() == Key.UNKNOWN
        && !figures.isEmpty()
        && couldRaise(column, figures.get(0))
        && results.fit(column).isEmpty()) {
      vetUnknown(figures.get(0), remarks);
    } else if (column.key() == Key.MEASURED_SAR
        && !column.chosen()
        && !table.start().kind().isSheet()) {
      remarks.unsettle(
          "",
          "a report of measured SAR is not judged; if "
              + column.described()
              + " is each row's own, add "
              + column.option("measuredSar"));
    }
  }

  /** No pass rests on passing over a figure that might be an input. */
  public static void vetUnknown(Item item, Remarks remarks) {
    if (couldRaise(item.column(), item)) {
      remarks.unsettle(
          "",
          item.column().described()
              + " is not understood, and could raise the exposure; "
              + advice(item.column(), item));
    }
  }

  private static boolean couldRaise(Column column, Item sample) {
    return sample.family() != Family.NONE
        || sample.cell().stored().contains("±")
        || column.saysPower()
        || column.says(Cue.RAISING, Cue.ADDING, Cue.GAIN, Cue.DISTANCE, Cue.FIELD);
  }

  /**
   * Names one key only if the unit leaves no other: a wrong guess, once pasted, is a wrong result.
   */
  private static String advice(Column column, Item sample) {
    if (column.says(Cue.ADDING)) {
      return "if it adds to the antenna's gain, put their sum in the gain column, and then add "
          + column.option("ignore");
    }
    String meaning =
        sample.family() == Family.SAR
            ? "measuredSar"
            : sample.family() == Family.NONE ? "KEY UNIT" : "KEY";
    return "say what it holds with "
        + column.option(meaning)
        + ", or if it is no input, add "
        + column.option("ignore");
  }
}
