package org.rfcheck.reader;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Document;
import org.rfcheck.document.SheetRow;
import org.rfcheck.quantity.PrintedNumber;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Layout;
import org.rfcheck.reader.layout.OddRows;
import org.rfcheck.reader.layout.Probes;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.reader.layout.Table;
import org.rfcheck.reader.prose.Equation;
import org.rfcheck.reader.prose.Mention;
import org.rfcheck.reader.role.ColumnDoubts;
import org.rfcheck.reader.role.RowReadings;

/** Looks for what the rows may have left out, since the device could pass without it. */
final class Oversights {
  private static final Pattern EACH =
      Pattern.compile(
          "(?i).*(?:\\b(?:per|each) (?:chain|antenna|port|path)|\\b\\d ?[x×] ?[\\d.]+ ?(?:m?W|dBm)).*");
  private static final Pattern WORN =
      Pattern.compile("(?i).*\\b(?:(?:is|be|are) (?:worn|carried)|worn on|wearable)\\b.*");

  /** Nothing that is worn is further away than this. */
  private static final double WORN_MM = 100;

  private final Layout.Parts parts;
  private final List<Table> tables;
  private final List<Mention> mentions;
  private final List<RowReadings> rows;
  private final Remarks remarks;

  /** The tables and mentions are those of the part of the document that is about exposure. */
  Oversights(
      Layout.Parts parts,
      List<Table> tables,
      List<Mention> mentions,
      List<RowReadings> rows,
      Remarks remarks) {
    this.parts = parts;
    this.tables = tables;
    this.mentions = mentions;
    this.rows = rows;
    this.remarks = remarks;
  }

  /** All that a sheet holds is meant, so nothing of it is passed over in silence. */
  void ofSheet() {
    Set<SheetRow> read =
        mentions.stream()
            .filter(mention -> mention.form() == Mention.Form.LABELLED)
            .map(Mention::row)
            .collect(Collectors.toSet());
    parts.text().stream()
        .filter(row -> !read.contains(row) && row.distinct().size() == 1)
        .forEach(row -> OddRows.vetText(row, remarks));
    parts
        .headless()
        .forEach(
            row ->
                remarks.refuse(
                    row.place(),
                    row.place().ofRow()
                        + " has figures but no header with units over it; move it under the header, or remove it"));
    vetUnknown(mention -> mention.form() == Mention.Form.LABELLED);
    refusePowerless(column -> column.key() == Key.UNKNOWN);
    vetSums();
  }

  /** A report has much that is beside the point, so only what looks like a transmitter's counts. */
  void ofReport(Document document, List<SheetRow> headless) {
    headless.forEach(
        row ->
            remarks.unsettle(
                row.place().ofRow(),
                "figures with no header with units over them; if they are a transmitter's, type the table into a CSV file"));
    vetUnknown(
        mention ->
            mention.column().says(Cue.ADDING)
                && mention.item().family() != Family.NONE
                && mention.form() != Mention.Form.QUOTED
                && tables.stream()
                    .flatMap(table -> table.with(Key.GAIN).stream())
                    .noneMatch(column -> column.words().contains("direct")));
    refusePowerless(
        column -> column.key() == Key.UNKNOWN && (column.saysPower() || column.says(Cue.MAXIMUM)));
    vetSums();
    Set<Item> counted =
        rows.stream()
            .flatMap(row -> row.inputs().entry().items().stream())
            .collect(Collectors.toSet());
    mentions.stream()
        .filter(
            mention ->
                mention.key().kind() == Key.Kind.EMISSION
                    && counted.contains(mention.item())
                    && EACH.matcher(mention.row().text()).matches())
        .forEach(
            mention ->
                remarks.unsettle(
                    mention.cell().place().brief(),
                    "this power may be that of each of several antennas, which add up; give each a row in a CSV file"));
    if (rows.stream()
        .allMatch(
            row ->
                QuantityParser.PLAIN
                            .distance(row.inputs().values().getOrDefault(Key.DISTANCE, ""))
                            .mm()
                        > WORN_MM
                    && !row.inputs().missing().contains(Key.DISTANCE))) {
      parts.text().stream()
          .filter(
              row ->
                  WORN.matcher(row.text()).matches()
                      && !row.text().matches("(?i).*\\b(?:not|if|when|portable devices?)\\b.*"))
          .findFirst()
          .ifPresent(
              row ->
                  remarks.unsettle(
                      row.place().brief(),
                      "the device is said to be worn, but is worked out at a distance; `rfcheck import` writes a device file whose distance can be mended"));
    }
    int first = rows.stream().mapToInt(row -> row.inputs().entry().start().page()).min().orElse(0);
    document.unreadPages().stream()
        .filter(page -> page > first && page <= first + ResultTables.SHORT_REPORT / 4)
        .forEach(
            page ->
                remarks.unsettle(
                    "page " + page,
                    "a picture or turned text, which is not read and may hold more results; if it holds none, take `unsettled` out of the file that `rfcheck import` writes"));
  }

  private void vetUnknown(Predicate<Mention> matters) {
    Set<Column> held =
        tables.stream().flatMap(table -> table.columns().stream()).collect(Collectors.toSet());
    mentions.stream()
        .filter(
            mention ->
                mention.key() == Key.UNKNOWN
                    && !held.contains(mention.column())
                    && matters.test(mention))
        .forEach(mention -> ColumnDoubts.vetUnknown(mention.item(), remarks));
  }

  private void refusePowerless(Predicate<Column> mayBePower) {
    if (rows.stream().anyMatch(row -> !row.inputs().probes().isEmpty())) {
      tables.stream()
          .filter(
              table ->
                  !table.sends()
                      && table.columns().stream()
                          .anyMatch(column -> Probes.mayHoldReadings(column, table)))
          .forEach(
              table ->
                  remarks.unsettle(
                      table.start().ofRow(),
                      "this table may hold more measured fields; name its columns with --column \"HEADER=measuredH A/m\" or the like"));
    }
    tables.stream()
        .filter(
            table ->
                !table.sends()
                    && !table.with(Key.FREQUENCY).isEmpty()
                    && table.columns().stream()
                        .anyMatch(
                            column -> mayBePower.test(column) && !table.figures(column).isEmpty()))
        .forEach(
            table ->
                remarks.refuse(
                    table.start(),
                    table.start().ofRow()
                        + ": no column of this table gives a power with its unit; add one, or name it with --column \"HEADER=power dBm\""));
  }

  /** A printed sum may hold a radio that has no row, such as a module that was certified before. */
  private void vetSums() {
    String text =
        "this sum has more terms than there are transmitters whose power was read; `rfcheck import` writes a device file that the others can be added to";
    for (Mention mention : mentions) {
      Equation sum = mention.equation();
      if (sum != null
          && mention.key() == Key.RESULT
          && mention.item().family() == Family.NONE
          && sum.terms().size() > Math.max(1, rows.size())) {
        tell(mention.cell(), sum.value() > 1, text);
      }
    }
    for (Table table : tables.stream().filter(each -> !each.sends()).toList()) {
      table.entries().stream()
          .flatMap(
              entry ->
                  entry.items().stream()
                      .filter(
                          item ->
                              item.column().says(Cue.SUM)
                                  || (OddRows.isTotal(entry) && !item.column().says(Cue.LIMIT))))
          .filter(
              item ->
                  item.family() == Family.NONE
                      && PrintedNumber.parse(item.cell().stored())
                          .filter(number -> number.value() > 1 && number.digits().scale() > 0)
                          .isPresent())
          .forEach(
              item ->
                  tell(
                      item.cell(),
                      true,
                      "this sum is over 1, and may hold radios that have no row; `rfcheck import` writes a device file that they can be added to"));
    }
  }

  private void tell(Cell cell, boolean overLimit, String text) {
    if (overLimit) {
      remarks.unsettle(cell.place().brief(), text);
    } else {
      remarks.caution(cell.place().brief(), text);
    }
  }
}
