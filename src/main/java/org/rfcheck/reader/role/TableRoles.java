package org.rfcheck.reader.role;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.reader.layout.Blanks;
import org.rfcheck.reader.layout.Chains;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.OddRows;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.reader.layout.Table;
import org.rfcheck.reader.role.Results.Role;
import org.rfcheck.reader.row.Inputs;
import org.rfcheck.reader.row.InputsReader;
import org.rfcheck.result.Checks;
import org.rfcheck.text.InputLimits;

/** One table of transmitters, with each column's role settled and each row's inputs read. */
public final class TableRoles {
  private static final int SAMPLE = 16;

  /** The distances that labs work at, the commonest first. */
  private static final List<String> CUSTOMARY =
      List.of(
          "20 cm", "5 mm", "10 mm", "15 mm", "20 mm", "25 mm", "30 mm", "50 mm", "10 cm", "25 cm",
          "30 cm", "35 cm", "40 cm", "50 cm", "1 m");

  private final InputsReader.Sources sources;
  private final Law law;
  private final Map<Key, String> device;
  private final Remarks remarks;
  private final Table table;
  private final Links links;
  private final List<Entry> totals = new ArrayList<>();
  private final List<Entry> unread = new ArrayList<>();
  private final List<RowReadings> rows;
  private final Results results;
  private @Nullable Map<Column, Role> roles;

  /** The device's keys are its exposure and body part. */
  public TableRoles(
      Table found,
      InputsReader.Sources sources,
      Law law,
      Map<Key, String> device,
      Remarks remarks) {
    this.sources = sources;
    this.law = law;
    this.device = device;
    this.remarks = remarks;
    this.table =
        found.holding(
            Blanks.filled(transmitters(found), remarks).stream().map(Chains::named).toList());
    tryOtherKeys();
    table.with(Key.MEASURED_DENSITY).forEach(this::tryAsPrediction);
    this.links = links();
    this.rows = rows(table.entries(), links, unread);
    this.results = new Results(table, rows, sources);
    recoverDistance();
    ColumnDoubts.vet(table, links, results, remarks);
  }

  /** Some rows from all over a long table. */
  static <T> List<T> sample(List<T> all) {
    return all.size() <= SAMPLE
        ? all
        : IntStream.range(0, SAMPLE).mapToObj(i -> all.get(i * all.size() / SAMPLE)).toList();
  }

  private List<Entry> transmitters(Table found) {
    List<Entry> kept = new ArrayList<>();
    for (Entry entry : found.entries()) {
      boolean total =
          !found.inText()
              && OddRows.isTotal(entry)
              && !(entry.has(Key.GAIN)
                  && entry.has(Key.FREQUENCY)
                  && entry.all(Key.GAIN).get(0).cell().isFigure())
              && !kept.isEmpty();
      if (total) {
        totals.add(entry);
      } else if (found.inText() || OddRows.isTransmitter(entry)) {
        OddRows.vetTransmitter(entry, remarks);
        kept.add(entry);
      } else {
        OddRows.vet(entry, remarks);
        unread.add(entry);
      }
    }
    return kept;
  }

  private Links links() {
    return new Links(
        table,
        sources.quantities(),
        entry -> new InputsReader(sources, table, entry, remarks.draft()).steps());
  }

  private List<RowReadings> rows(List<Entry> entries, Links known, @Nullable List<Entry> failed) {
    List<RowReadings> read = new ArrayList<>();
    for (Entry entry : entries) {
      Remarks own = remarks.draft();
      Optional<Inputs> inputs = new InputsReader(sources, table, entry, own).read();
      inputs.ifPresent(
          found ->
              read.add(
                  new RowReadings(
                      found, table.inText(), known, law, sources.quantities(), device, own)));
      if (inputs.isEmpty() && failed != null) {
        remarks.addAll(own);
        failed.add(entry);
      }
    }
    return read;
  }

  /**
   * A power, gain or distance whose header says little may be a result, and a column of decibels a
   * tolerance.
   */
  private void tryOtherKeys() {
    for (Column column :
        table.columns().stream()
            .filter(each -> !each.chosen() && !table.figures(each).isEmpty())
            .limit(3L * InputLimits.COLUMNS_OF_A_KIND)
            .toList()) {
      Key key = column.key();
      boolean another = hasAnother(column);
      if (key == Key.POWER && another && !column.saysPower() && !isTwin(column)) {
        keepIf(column, Key.RESULT, trial -> trial.isThreshold(column));
      } else if (key == Key.GAIN && another && column.unit().equals("dBi")) {
        keepIf(column, Key.RESULT, trial -> trial.fit(column).isPresent());
      } else if (key == Key.DISTANCE) {
        tryAsResult(column, another);
      } else if (key == Key.UNKNOWN
          && column.unit().equals("dB")
          && table.with(Key.TUNE_UP).isEmpty()
          && !column.says(Cue.DUTY)) {
        long before = fitted(trial());
        keepIf(column, Key.TUNE_UP, trial -> fitted(trial) > before);
      }
    }
  }

  /** Labs also call a density measured that they worked out from a measured power. */
  private void tryAsPrediction(Column column) {
    if (column.chosen() || !table.has(Key.Kind.EMISSION)) {
      return;
    }
    column.readAs(Key.RESULT);
    List<Entry> filled =
        table.entries().stream().filter(entry -> entry.under(column).isPresent()).toList();
    Map<Column, Key> keys = keys();
    long predicted =
        rows(filled, links(), null).stream()
            .filter(row -> row.inputs().entry().under(column).filter(row::predicts).isPresent())
            .count();
    keys.forEach(Column::readAs);
    if (predicted == 0) {
      column.readAs(Key.MEASURED_DENSITY);
      remarks.caution(
          "",
          column.described()
              + " is taken as measured, in place of a prediction; if it was worked out, add "
              + column.option("density"));
    } else if (predicted < filled.size()) {
      remarks.unsettle(
          "",
          column.described()
              + " follows from the power in some rows only; add "
              + column.option("measuredDensity")
              + " if it was measured, and otherwise "
              + column.option("density"));
    }
  }

  private Map<Column, Key> keys() {
    return table.columns().stream()
        .collect(Collectors.toMap(column -> column, Column::key, (one, same) -> one));
  }

  private boolean hasAnother(Column column) {
    return table.columns().stream()
        .anyMatch(
            other ->
                !other.equals(column)
                    && (column.key() == Key.POWER
                        ? other.key().kind() == Key.Kind.EMISSION
                        : other.key() == column.key()));
  }

  private boolean isTwin(Column column) {
    return table.columns().stream()
        .anyMatch(
            other ->
                !other.equals(column)
                    && other.words().equals(column.words())
                    && other.key() == Key.POWER
                    && other.saysPower());
  }

  /**
   * One distance that fits the safe distance may be the user's all the same, for a device at its
   * limit.
   */
  private void tryAsResult(Column column, boolean another) {
    boolean elsewhere =
        another
            || sources.settings().given().containsKey(Key.DISTANCE)
            || table.columns().stream()
                .anyMatch(other -> other.key() == Key.RESULT && !other.at().isEmpty());
    boolean uneven = table.figures(column).stream().anyMatch(Item::isUneven);
    boolean varied =
        table.figures(column).stream().map(item -> item.cell().stored()).distinct().count() > 1;
    if (table.has(Key.Kind.EMISSION)
        && (column.says(Cue.SAFE, Cue.VALUE)
            || column.words().contains("controlled")
            || (uneven && (elsewhere || varied)))) {
      keepIf(
          column,
          Key.RESULT,
          trial ->
              trial
                      .fit(column)
                      .filter(like -> like.check().equals(Checks.MINIMUM_DISTANCE) || another)
                      .isPresent()
                  || (elsewhere && uneven && column.says(Cue.SAFE)));
    }
  }

  private void keepIf(Column column, Key other, Predicate<Results> better) {
    Key key = column.key();
    column.readAs(other);
    if (!better.test(trial())) {
      column.readAs(key);
    }
  }

  private Results trial() {
    Map<Column, Key> keys = keys();
    Links known = links();
    Results trial = new Results(table, rows(sample(table.entries()), known, null), sources);
    keys.forEach(Column::readAs);
    return trial;
  }

  private static long fitted(Results trial) {
    return trial.open().stream()
        .filter(
            column ->
                trial
                    .fit(column)
                    .filter(
                        like ->
                            like.field() != Field.LIMIT && !like.check().equals(Workings.MARGIN))
                    .isPresent())
        .count();
  }

  /**
   * Where no distance is given, or none that the results follow from, one may be found that they do
   * follow from.
   */
  private void recoverDistance() {
    List<RowReadings> lacking =
        rows.stream().filter(row -> row.inputs().missing().contains(Key.DISTANCE)).toList();
    boolean fromText =
        lacking.isEmpty()
            && table.with(Key.DISTANCE).isEmpty()
            && !sources.settings().given().containsKey(Key.DISTANCE)
            && !table.start().kind().isSheet();
    List<RowReadings> open = fromText ? rows : lacking;
    if (open.isEmpty() || results.open().isEmpty() || !table.has(Key.Kind.EMISSION)) {
      return;
    }
    long before = fitCount();
    if (before == results.open().size()) {
      return;
    }
    for (String distance : fromText ? CUSTOMARY.subList(0, 2) : CUSTOMARY) {
      open.forEach(row -> row.recover(distance));
      if (fitCount() > before) {
        return;
      }
    }
    open.forEach(row -> row.recover(""));
  }

  private long fitCount() {
    return results.open().stream().filter(column -> results.fit(column).isPresent()).count();
  }

  private Map<Column, Role> roles() {
    Map<Column, Role> known = roles == null ? results.roles() : roles;
    roles = known;
    return known;
  }

  public Table table() {
    return table;
  }

  public List<RowReadings> rows() {
    return rows;
  }

  /** Its rows such as "Sum". */
  public List<Entry> totals() {
    return totals;
  }

  /** Its rows that gave no transmitter. */
  public List<Entry> unread() {
    return unread;
  }

  /** What was remarked on the table as a whole, which matters only if it counts. */
  public Remarks remarks() {
    return remarks;
  }

  /** Whether it holds results of an exposure's evaluation, and not only powers. */
  public boolean hasResults() {
    return !table.has(Key.Kind.EMISSION)
        || table.hasFields()
        || !table.with(Key.MEASURED_DENSITY).isEmpty()
        || results.open().stream().anyMatch(column -> Family.of(column.unit()) == Family.DENSITY)
        || roles().entrySet().stream()
            .anyMatch(
                role ->
                    role.getValue().fitted()
                        || (role.getValue().doubt().isEmpty()
                            && role.getKey().key() != Key.UNKNOWN));
  }

  /** Whether its distances are results: those from which on the limit is met. */
  public boolean givesSafeDistance() {
    return table.with(Key.DISTANCE).isEmpty()
        && !sources.settings().given().containsKey(Key.DISTANCE)
        && table.with(Key.RESULT).stream()
            .anyMatch(
                column -> Family.of(column.unit()) == Family.LENGTH && !column.says(Cue.WAVELENGTH))
        && rows.stream()
            .allMatch(
                row ->
                    sources
                        .surroundings()
                        .find(Key.DISTANCE, row.inputs().entry(), row.inputs().entry().radio())
                        .isEmpty());
  }

  /** Says how each column was read. */
  public void tell(Remarks to) {
    ColumnNotes notes = new ColumnNotes(table, roles(), to);
    if (!device.containsKey(Key.BODY_PART)) {
      notes.adviseOnLimbs(rows, results);
    }
    notes.tell();
  }

  /** Each figure of its rows that is no input. */
  public List<Filed> figures() {
    TableClaims claims = new TableClaims(table, results, roles(), sources.quantities(), law);
    return rows.stream().flatMap(row -> claims.of(row).stream()).toList();
  }
}
