package org.rfcheck.view.exhibit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rfcheck.device.Device;
import org.rfcheck.device.Transmitter;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.engine.probe.LimitTable;
import org.rfcheck.engine.probe.TableRow;
import org.rfcheck.quantity.Distance;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Numbers;
import org.rfcheck.text.Figures;

/** A table of the loaded rules, and the transmitters that were compared with it. */
record LimitsShown(LimitTable table, List<Use> uses) {
  private static final List<String> FAR_CHECKS =
      List.of(Checks.E_FIELD, Checks.H_FIELD, Checks.POWER_DENSITY);

  /**
   * A threshold has a table for each distance. Only this many are shown; each transmitter's working
   * still has its formula.
   */
  private static final int MOST_DISTANCES = 3;

  record Use(int number, Transmitter transmitter, Finding finding) {
    Detail.Compared compared() {
      return (Detail.Compared) Objects.requireNonNull(finding.detail());
    }

    Numbers numbers() {
      return Objects.requireNonNull(finding.numbers());
    }
  }

  /** The tables that were used; failing any, the pack's limits for power density. */
  static List<LimitsShown> of(CompiledPack pack, Device device, Collection<Working> workings) {
    Map<List<String>, List<Use>> byCheck = new LinkedHashMap<>();
    for (Working working : workings) {
      for (Finding route : working.applied()) {
        Use use = new Use(working.number(), working.transmitter(), route);
        byCheck
            .computeIfAbsent(List.of(route.check(), use.numbers().unit()), key -> new ArrayList<>())
            .add(use);
      }
    }
    List<LimitsShown> shown = new ArrayList<>();
    byCheck.forEach(
        (key, uses) -> {
          if (FAR_CHECKS.contains(key.get(0))) {
            LimitTable.far(pack, device.exposure(), key.get(0))
                .map(
                    table ->
                        new LimitsShown(
                            table, uses.stream().filter(use -> gaveLimit(table, use)).toList()))
                .filter(table -> !table.uses().isEmpty())
                .ifPresent(shown::add);
          } else {
            Optional.of(key.get(0))
                .filter(check -> !uses.get(0).finding().exemption())
                .flatMap(check -> LimitTable.further(pack, device.exposure(), check, key.get(1)))
                .ifPresentOrElse(
                    table -> shown.add(new LimitsShown(table, uses)),
                    () -> shown.addAll(byDistance(pack, device, key.get(0), key.get(1), uses)));
          }
        });
    if (shown.isEmpty()) {
      LimitTable.far(pack, device.exposure(), Checks.POWER_DENSITY)
          .ifPresent(table -> shown.add(new LimitsShown(table, List.of())));
    }
    return shown;
  }

  /** A source close to the body may have had its limit from another clause. */
  private static boolean gaveLimit(LimitTable table, Use use) {
    return table.rows().stream()
        .anyMatch(row -> row.citation().clause().equals(use.finding().citation().clause()));
  }

  private static List<LimitsShown> byDistance(
      CompiledPack pack, Device device, String check, String unit, List<Use> uses) {
    Map<Distance, List<Use>> near =
        uses.stream()
            .collect(
                Collectors.groupingBy(
                    use -> use.transmitter().distance(), LinkedHashMap::new, Collectors.toList()));
    return near.entrySet().stream()
        .limit(MOST_DISTANCES)
        .flatMap(
            entry ->
                LimitTable.at(pack, device, entry.getKey(), check, unit)
                    .map(table -> new LimitsShown(table, entry.getValue()))
                    .stream())
        .toList();
  }

  String title() {
    Distance distance = table.distance();
    String further = table.rows().get(0).table();
    String check = Wording.check(further.isEmpty() ? table.check() : further);
    return check + (distance == null ? "" : " at " + Figures.exact(distance.cm()) + " cm");
  }

  String clauses() {
    return table.rows().stream()
        .map(row -> row.citation().clause())
        .distinct()
        .collect(Collectors.joining("; "));
  }

  /** The columns, in the order in which the law prints them. */
  List<String> checks() {
    return table.rows().stream()
        .flatMap(row -> row.cells().stream())
        .map(TableRow.Cell::check)
        .distinct()
        .sorted(Comparator.comparingInt(FAR_CHECKS::indexOf))
        .toList();
  }

  String bound() {
    return Wording.bound(exemption());
  }

  private boolean exemption() {
    return uses.stream().anyMatch(use -> use.finding().exemption());
  }

  String heading(String check) {
    return exemption() && check.equals(table.check()) ? "Threshold" : Wording.check(check);
  }

  String unit(String check) {
    return table.rows().stream()
        .flatMap(row -> row.cell(check).stream())
        .findFirst()
        .orElseThrow()
        .unit();
  }

  String cell(TableRow row, String check) {
    return row.cell(check)
        .map(
            cell ->
                cell.formula()
                    + (cell.unit().equals(unit(check)) ? "" : " " + Wording.unit(cell.unit())))
        .orElse("–");
  }

  /** What the table's letters and marks mean. */
  List<String> legend() {
    return Stream.of(
            usesVariable("f") ? "f is the frequency in MHz." : "",
            usesVariable("fGHz") ? "fGHz is the frequency in GHz." : "",
            usesVariable("R") ? "R is the distance in m." : "",
            checks().containsAll(FAR_CHECKS)
                ? "Beside limits for the fields, the power density is that of the equivalent plane wave."
                : "",
            uses.isEmpty() ? "No row gave a limit for this device." : "The rows used are shaded.")
        .filter(sentence -> !sentence.isEmpty())
        .toList();
  }

  /** The table's figures, as a key that tells whether an equal table was printed before. */
  Object content() {
    return table.rows().stream()
        .map(
            row ->
                List.of(
                    range(row),
                    String.valueOf(row.averagingMinutes()),
                    checks().stream()
                        .map(check -> heading(check) + cell(row, check) + unit(check))
                        .toList()))
        .toList();
  }

  private boolean usesVariable(String name) {
    return table.rows().stream()
        .flatMap(row -> row.cells().stream())
        .anyMatch(cell -> cell.formula().uses(name));
  }

  boolean averaged() {
    return table.rows().stream().anyMatch(row -> row.averagingMinutes() != null);
  }

  String range(TableRow row) {
    double from = table.from(row);
    double to = table.to(row);
    if (Double.isInfinite(to)) {
      return from == 0 ? "any" : "from " + Figures.exact(from);
    }
    if (!row.toIncluded() && to == row.toMHz()) {
      return (from == 0 ? "" : Figures.exact(from) + " to ") + "below " + Figures.exact(to);
    }
    return from == 0 ? "up to " + Figures.exact(to) : Figures.range(from, to);
  }

  /**
   * The numbers of the transmitters that got their limit from a row of the first table, or from the
   * same row of the others.
   */
  static List<Integer> usedBy(List<LimitsShown> alike, TableRow row) {
    int index = alike.get(0).table.rows().indexOf(row);
    return alike.stream()
        .flatMap(
            shown ->
                shown.uses.stream()
                    .filter(
                        use -> shown.rowOf(use).equals(Optional.of(shown.table.rows().get(index)))))
        .map(Use::number)
        .distinct()
        .sorted()
        .toList();
  }

  /** Neighbouring rows share an edge, and may share a rule or a formula, but not both. */
  private Optional<TableRow> rowOf(Use use) {
    double mhz = use.compared().frequencyMHz();
    return table.rows().stream()
        .filter(row -> row.fromMHz() <= mhz && mhz <= row.toMHz() && likeness(row, use) > 0)
        .max(Comparator.comparingInt(row -> likeness(row, use)));
  }

  private int likeness(TableRow row, Use use) {
    boolean sameFormula =
        row.cell(table.check())
            .filter(cell -> cell.formula().toString().equals(use.compared().formula()))
            .isPresent();
    return (sameFormula ? 2 : 0) + (row.citation().equals(use.finding().citation()) ? 1 : 0);
  }

  Plot plot() {
    return new LimitPlot(this).plot();
  }
}
