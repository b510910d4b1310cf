package org.rfcheck.reader;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Device;
import org.rfcheck.document.Document;
import org.rfcheck.document.Place;
import org.rfcheck.document.SheetRow;
import org.rfcheck.reader.ImportedDevice.Part;
import org.rfcheck.reader.layout.Chains;
import org.rfcheck.reader.layout.Choices;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Labels;
import org.rfcheck.reader.layout.Layout;
import org.rfcheck.reader.layout.OddRows;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.reader.layout.Table;
import org.rfcheck.reader.prose.Mention;
import org.rfcheck.reader.prose.TextRows;
import org.rfcheck.reader.role.Filed;
import org.rfcheck.reader.role.Law;
import org.rfcheck.reader.role.RowReadings;
import org.rfcheck.reader.role.TableRoles;
import org.rfcheck.reader.row.InputsReader;
import org.rfcheck.reader.row.Quantities;
import org.rfcheck.reader.row.Surroundings;
import org.rfcheck.reader.row.TableSettings;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Checks;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;

/** A document, read under one pack. */
final class OneReading {
  private final Document document;
  private final Law law;
  private final Remarks remarks;
  private final Layout.Parts parts;
  private final Predicate<Place> relevant;
  private final List<Mention> mentions;
  private final Quantities quantities;
  private final List<Table> tables;
  private final List<TableRoles> senders;
  private final List<RowReadings> rows;
  private final Assembly assembly;
  private @Nullable List<Filed> figures;

  /** The packs are those that the device is about to be checked against. */
  OneReading(Document document, TableSettings settings, Law law, List<String> packs) {
    this.document = document;
    this.law = law;
    this.remarks = new Remarks(document.path().toString(), document.kind().isSheet());
    this.relevant = ResultTables.relevant(document);
    Choices choices = new Choices(settings.columns());
    this.parts = Layout.of(document, choices);
    parts.tables().forEach(Labels::read);
    TextRows.Found text = TextRows.of(parts, choices);
    this.mentions = text.mentions();
    List<Table> all =
        Stream.concat(ResultTables.joined(parts.tables()).stream(), text.tables().stream())
            .sorted(Comparator.comparingInt(table -> table.start().line()))
            .toList();
    this.tables = all.stream().filter(table -> relevant.test(table.start())).toList();
    List<Item> items =
        Stream.concat(
                tables.stream()
                    .flatMap(table -> table.entries().stream())
                    .flatMap(entry -> entry.items().stream()),
                mentions.stream().map(Mention::item))
            .toList();
    this.quantities = new Quantities(items, document.semicolons());
    requireTransmitters();
    Map<Key, String> keys =
        DeviceKeys.read(
            Stream.concat(
                    text.labels().stream(),
                    items.stream().filter(item -> document.kind().isSheet()))
                .toList(),
            settings,
            quantities,
            remarks);
    InputsReader.Sources sources =
        new InputsReader.Sources(
            quantities,
            new Surroundings(mentions, all, quantities),
            settings,
            !document.kind().isSheet() && Evidence.saysLimb(parts.text()));
    this.senders =
        tables.stream()
            .filter(Table::sends)
            .flatMap(table -> Chains.apart(table).stream())
            .map(
                table ->
                    new TableRoles(table, sources, law, DeviceKeys.deciding(keys), remarks.draft()))
            .toList();
    this.rows = ResultTables.counting(senders, remarks);
    tell(choices, settings);
    this.assembly = new Assembly(rows, keys, law, packs, remarks);
    assembly.group(settings.sending(), new Evidence(parts.text(), isSummed()));
    if (!document.kind().isSheet()) {
      assembly.tryGains(sources.surroundings(), quantities);
    }
    assembly.settleDistance(senders.stream().anyMatch(TableRoles::givesSafeDistance));
  }

  /** Whether a sheet has a table of transmitters. */
  static boolean holdsTable(Document sheet, TableSettings settings) {
    Choices choices = new Choices(settings.columns());
    Layout.Parts parts = Layout.of(sheet, choices);
    parts.tables().forEach(Labels::read);
    return parts.tables().stream().anyMatch(Table::sends)
        || TextRows.of(parts, choices).tables().stream()
            .anyMatch(
                table ->
                    table.columns().stream().filter(column -> column.key().isInput()).count() > 1);
  }

  private void requireTransmitters() {
    long count =
        tables.stream()
            .filter(Table::sends)
            .flatMap(table -> table.entries().stream())
            .filter(OddRows::isTransmitter)
            .count();
    if (count > InputLimits.TRANSMITTERS) {
      throw refusal(
          "there are more than the limit of "
              + InputLimits.printed(InputLimits.TRANSMITTERS)
              + " transmitters; keep the worst channel of each mode");
    }
    if (tables.stream().noneMatch(Table::sends)) {
      throw nothingFound();
    }
  }

  private BadInputException nothingFound() {
    if (document.passages().isEmpty() && document.kind() != Document.Kind.WORKBOOK) {
      return refusal("the file is empty; fetch or save it again");
    }
    return refusal(
        document.kind().isSheet()
            ? "no table of transmitters was found; it needs figures under headers with their units, such as 'Frequency (MHz)' and 'Power (dBm)', or --column \"HEADER=power dBm\" for each of its own"
            : "no transmitter's power was found in a table or a sentence, so there is nothing to audit or to check; type the results into a CSV file"
                + (document.unreadPages().isEmpty()
                    ? ""
                    : " (" + Document.noteOnUnread(document.unreadPages()) + ")"));
  }

  private BadInputException refusal(String message) {
    return new BadInputException(document.path().toString(), 0, message);
  }

  private boolean counts(TableRoles table) {
    return document.kind().isSheet()
        || table.rows().stream().anyMatch(rows::contains)
        || (table.rows().isEmpty()
            && (table.table().has(Key.Kind.CLAIM)
                || table.table().inText()
                || !table.table().with(Key.FREQUENCY).isEmpty()));
  }

  private void tell(Choices choices, TableSettings settings) {
    ReportFile.notes(document, settings).forEach(note -> remarks.note("", note));
    senders.stream().filter(this::counts).forEach(table -> remarks.addAll(table.remarks()));
    rows.forEach(row -> remarks.addAll(row.remarks()));
    Oversights oversights =
        new Oversights(
            parts,
            tables,
            mentions.stream().filter(mention -> relevant.test(mention.cell().place())).toList(),
            rows,
            remarks);
    if (document.kind().isSheet()) {
      oversights.ofSheet();
    } else {
      oversights.ofReport(document, headless());
    }
    choices
        .unused()
        .forEach(
            option ->
                remarks.caution(
                    "", "--column " + Excerpt.quoted(option) + " names no header of this table"));
    remarks.stopIfRefused();
    if (rows.isEmpty()) {
      throw remarks.unsettled().isEmpty() ? nothingFound() : refusal(remarks.unsettled());
    }
    senders.stream().filter(this::counts).forEach(table -> table.tell(remarks));
  }

  /** Rows that may be results whose header was not understood. */
  private List<SheetRow> headless() {
    return parts.headless().stream()
        .filter(
            row ->
                relevant.test(row.place())
                    && !Layout.isLookUp(row)
                    && (row.distinct().stream()
                                .filter(cell -> cell.stored().matches("-?\\d+\\.\\d+"))
                                .count()
                            > 2
                        || senders.stream()
                            .anyMatch(
                                table ->
                                    !table.table().inText()
                                        && row.line() == table.table().lastLine() + 1)))
        .toList();
  }

  private boolean isSummed() {
    return senders.stream().anyMatch(table -> !table.totals().isEmpty())
        || tables.stream()
            .flatMap(table -> table.columns().stream())
            .anyMatch(column -> column.key() == Key.RESULT && column.says(Cue.SUM))
        || mentions.stream()
            .anyMatch(
                mention ->
                    mention.equation() != null
                        && mention.equation().terms().size() > 1
                        && mention.key() == Key.RESULT);
  }

  String pack() {
    return law.id();
  }

  Remarks remarks() {
    return remarks;
  }

  Device device() {
    return law.device(assembly.device().tree());
  }

  boolean passes() {
    return law.pack().assess(device()).verdict().passes();
  }

  List<Filed> figures() {
    List<Filed> known = figures == null ? accounted() : figures;
    figures = known;
    return known;
  }

  private List<Filed> accounted() {
    Pool pool = new Pool(rows, assembly, law);
    Accounts accounts = new Accounts(rows, pool, quantities);
    TableAccounts ofTables = new TableAccounts(accounts, rows, pool, quantities);
    List<TableRoles> main =
        senders.stream()
            .filter(
                table ->
                    counts(table)
                        && (senders.size() == 1
                            || document.kind().isSheet()
                            || table.hasResults()
                            || senders.stream().noneMatch(TableRoles::hasResults)))
            .toList();
    senders.forEach(table -> ofTables.addTable(table, main.contains(table)));
    Place first =
        main.isEmpty() ? rows.get(0).inputs().entry().start() : main.get(0).table().start();
    int lastPage =
        main.stream()
                .flatMap(table -> table.table().entries().stream())
                .mapToInt(entry -> entry.start().page())
                .max()
                .orElse(0)
            + 1;
    Predicate<Place> amongResults =
        place ->
            document.kind().isSheet()
                || (place.line() >= first.line()
                    && place.page() <= lastPage
                    && relevant.test(place));
    tables.stream()
        .filter(table -> !table.sends() && amongResults.test(table.start()))
        .forEach(ofTables::addOther);
    headless().forEach(ofTables::addUnread);
    new TextAccounts(accounts, rows, pool, quantities)
        .addText(
            mentions.stream().filter(mention -> relevant.test(mention.cell().place())).toList(),
            amongResults);
    return accounts.figures();
  }

  /** The device file, with the printed results that it can hold as claims. */
  String yaml() {
    Assessment assessment = law.pack().assess(device());
    Map<List<Object>, Part> claims = new LinkedHashMap<>();
    for (Filed filed : figures()) {
      Place place = Objects.requireNonNull(filed.cell()).place();
      boolean found =
          assessment
              .find(filed.subject(), filed.check())
              .filter(
                  finding ->
                      finding.numbers() == null
                          ? filed.check().equals(Checks.POWER_DENSITY) || filed.computed().isEmpty()
                          : isOf(filed, filed.field().of(finding)))
              .isPresent();
      boolean foreign =
          filed.computed().isEmpty()
              && Set.of(Checks.SAR_EXCLUSION, Checks.SAR_THRESHOLD).contains(filed.check());
      if ((found || foreign)
          && !filed.subject().isEmpty()
          && (filed.doubt().isEmpty() || filed.isNear() || foreign)
          && !filed.figure().typed().startsWith("<")) {
        claims
            .computeIfAbsent(
                List.of(filed.subject(), filed.check(), place.line()),
                key -> new Part(place.ofRow(), 0, claim(filed), List.of()))
            .keys()
            .putIfAbsent(filed.field().toString(), filed.figure().typed());
      }
    }
    return assembly.device().with(List.copyOf(claims.values())).yaml();
  }

  /** A device has the findings of its worst position only. */
  private boolean isOf(Filed filed, List<Double> figures) {
    boolean probed =
        rows.stream()
            .anyMatch(row -> row.id().equals(filed.subject()) && !row.inputs().probes().isEmpty());
    return figures.stream()
        .anyMatch(
            figure ->
                !probed
                    || filed
                        .computed()
                        .filter(own -> Math.abs(own - figure) <= 1e-9 * figure)
                        .isPresent());
  }

  private static Map<String, String> claim(Filed filed) {
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put("subject", filed.subject());
    keys.put("check", filed.check());
    return keys;
  }
}
