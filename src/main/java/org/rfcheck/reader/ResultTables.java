package org.rfcheck.reader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rfcheck.document.Document;
import org.rfcheck.document.Place;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.reader.layout.Table;
import org.rfcheck.reader.role.RowReadings;
import org.rfcheck.reader.role.TableRoles;
import org.rfcheck.reader.row.Inputs;

/** Chooses the tables of a document that describe its transmitters. */
final class ResultTables {
  /** A longer PDF is a test report, with the exposure on a few of its pages. */
  static final int SHORT_REPORT = 20;

  private static final Pattern EXPOSURE =
      Pattern.compile("(?i)exposure|\\bMPE\\b|\\bSAR\\b|W/c?m|62311|62479");

  /** What rounding may add to a power. */
  private static final double ROUNDING_DB = 0.1;

  private ResultTables() {}

  /** Whether a place is in the part of a document that is about exposure. */
  static Predicate<Place> relevant(Document document) {
    if (document.passages().stream().allMatch(passage -> passage.place().page() <= SHORT_REPORT)) {
      return place -> true;
    }
    Set<Integer> pages =
        document.passages().stream()
            .flatMap(passage -> passage.rows().stream())
            .filter(row -> EXPOSURE.matcher(row.text()).find())
            .map(row -> row.place().page())
            .collect(Collectors.toSet());
    return place -> pages.contains(place.page());
  }

  /** A table that was too wide for its page comes in two parts, of which one has no power. */
  static List<Table> joined(List<Table> tables) {
    List<Table> whole = new ArrayList<>();
    for (Table table : tables) {
      Table last = whole.isEmpty() ? null : whole.get(whole.size() - 1);
      if (last != null && belongTogether(last, table)) {
        whole.set(whole.size() - 1, last.beside(table));
      } else {
        whole.add(table);
      }
    }
    return whole;
  }

  private static boolean belongTogether(Table first, Table second) {
    Table other = first.has(Key.Kind.EMISSION) ? second : first;
    Table sender = first.has(Key.Kind.EMISSION) ? first : second;
    boolean named =
        IntStream.range(0, Math.min(first.entries().size(), second.entries().size()))
            .noneMatch(
                i -> first.entries().get(i).radio().conflicts(second.entries().get(i).radio()));
    boolean adds =
        other.columns().stream()
            .anyMatch(
                column ->
                    (column.key().isInput() && sender.with(column.key()).isEmpty())
                        || (column.key() == Key.RESULT && sender.with(Key.RESULT).isEmpty()));
    return sender.has(Key.Kind.EMISSION)
        && !other.has(Key.Kind.EMISSION)
        && !standsAlone(other, sender)
        && first.entries().size() == second.entries().size()
        && second.start().line() - first.lastLine() <= 5
        && named
        && adds
        && other.columns().stream().noneMatch(column -> column.says(Cue.SUM))
        && (other.has(Key.Kind.CLAIM) || first.start().kind().isSheet());
  }

  /** Measured fields, and measurements at other frequencies, are not the sender's. */
  private static boolean standsAlone(Table other, Table sender) {
    return other.hasFields()
        || (other.sends()
            && !frequencies(other).isEmpty()
            && !frequencies(other).equals(frequencies(sender)));
  }

  private static List<String> frequencies(Table table) {
    return table.with(Key.FREQUENCY).stream()
        .flatMap(column -> table.figures(column).stream())
        .map(item -> item.cell().stored())
        .toList();
  }

  /**
   * The rows that count. A report repeats its powers in tables of measurements and in sentences;
   * such a row counts only if it is higher than the results have it, or is of another radio.
   */
  static List<RowReadings> counting(List<TableRoles> tables, Remarks remarks) {
    List<RowReadings> rows = new ArrayList<>();
    Map<Boolean, List<TableRoles>> main =
        tables.stream()
            .collect(
                Collectors.partitioningBy(
                    table ->
                        tables.size() == 1 || isOwnTable(table, tables) || table.hasResults()));
    for (TableRoles table : main.getOrDefault(true, List.of())) {
      rows.addAll(table.rows());
    }
    List<RowReadings> known = new ArrayList<>(rows);
    for (TableRoles table : main.getOrDefault(false, List.of())) {
      List<RowReadings> more =
          table.rows().stream()
              .filter(
                  row -> known.stream().noneMatch(other -> covers(other.inputs(), row.inputs())))
              .toList();
      if (table.table().start().kind().isSheet() && isAside(table.table())) {
        more.forEach(
            row ->
                remarks.caution(
                    row.inputs().entry().place(),
                    "this power stands in a note, and does not count; if it is a radio's, give it a row"));
        continue;
      }
      if (!main.getOrDefault(true, List.of()).isEmpty()) {
        more.forEach(
            row ->
                remarks.caution(
                    row.inputs().entry().place(),
                    "this power is higher than any that the results have for its radio, so it counts too"));
      }
      rows.addAll(more);
      known.addAll(more);
    }
    rows.sort(Comparator.comparingInt(row -> row.inputs().entry().line()));
    return rows;
  }

  /** Whether its powers stand inside other text, and not in cells of their own. */
  private static boolean isAside(Table table) {
    return table.entries().get(0).items().stream()
        .filter(item -> item.key().kind() == Key.Kind.EMISSION)
        .allMatch(item -> item.cell().offset() > 0);
  }

  /**
   * Each table of a sheet is there to be read, and so are its labelled values if it has no table.
   */
  private static boolean isOwnTable(TableRoles table, List<TableRoles> all) {
    return table.table().start().kind().isSheet()
        && (!table.table().inText() || all.stream().allMatch(each -> each.table().inText()));
  }

  private static boolean covers(Inputs one, Inputs other) {
    boolean bands =
        one.missing().contains(Key.FREQUENCY)
            || other.missing().contains(Key.FREQUENCY)
            || one.band().isNear(other.band());
    Double conducted = other.conductedDbm();
    double own =
        conducted == null
            ? Math.max(one.eirpDbm(), Objects.requireNonNullElse(one.conductedDbm(), one.eirpDbm()))
            : Objects.requireNonNullElse(one.conductedDbm(), one.eirpDbm());
    boolean restated =
        conducted != null
            && other.entry().items().stream().noneMatch(item -> item.column().says(Cue.CONDUCTED))
            && Math.abs(conducted - one.eirpDbm()) <= ROUNDING_DB;
    String antenna = Cue.squeezed(one.entry().name(Key.ANTENNA));
    boolean otherChain =
        !antenna.isEmpty()
            && other.entry().has(Key.ANTENNA)
            && !antenna.equals(Cue.squeezed(other.entry().name(Key.ANTENNA)));
    return bands
        && !otherChain
        && !one.entry().radio().conflicts(other.entry().radio())
        && (restated
            || Objects.requireNonNullElse(conducted, other.eirpDbm()) <= own + ROUNDING_DB);
  }
}
