package org.rfcheck.reader.row;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rfcheck.document.Place;
import org.rfcheck.document.SheetRow;
import org.rfcheck.quantity.Band;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.RadioName;
import org.rfcheck.reader.layout.Table;
import org.rfcheck.reader.prose.Mention;
import org.rfcheck.reader.prose.Mention.Form;

/** What the rest of a document says of the inputs that a table leaves out. */
public final class Surroundings {
  private static final Set<Key> SHARED =
      Set.of(
          Key.FREQUENCY,
          Key.GAIN,
          Key.DISTANCE,
          Key.MEASURED_AT,
          Key.TUNE_UP,
          Key.GROUND_REFLECTION,
          Key.DIAMETER,
          Key.EFFICIENCY,
          Key.DUTY_CYCLE,
          Key.CABLE_LOSS);

  /** A wider range of frequencies is one that a law covers. */
  private static final double WIDEST_BAND = 1.6;

  /** "Less than" a greater distance is a condition of the law, and not a separation. */
  private static final double CONTACT_MM = 5;

  private static final Pattern PROBING = Pattern.compile("(?i)probe|measur|field|test");

  /** A charger sweeps a wider range, of up to an octave, below this. */
  private static final double CHARGER_MHZ = 0.5;

  private static final int MOST_STATEMENTS = 2_000;

  /** A value, and the radio that it is said of. */
  private record Statement(Item item, RadioName radio) {}

  private final Map<Key, List<Statement>> statements = new EnumMap<>(Key.class);
  private final NavigableSet<Integer> ends = new TreeSet<>();
  private final Quantities quantities;
  private final List<Item> probed;

  public Surroundings(List<Mention> mentions, List<Table> tables, Quantities quantities) {
    this.quantities = quantities;
    this.probed =
        mentions.stream()
            .filter(
                mention ->
                    (mention.key() == Key.DISTANCE || mention.key() == Key.MEASURED_AT)
                        && PROBING.matcher(mention.row().text()).find())
            .map(Mention::item)
            .limit(MOST_STATEMENTS)
            .toList();
    Set<SheetRow> separations =
        mentions.stream()
            .filter(mention -> mention.form() != Form.QUOTED && mention.isSeparation())
            .map(Mention::row)
            .collect(Collectors.toSet());
    // A tolerance beside another power is that power's.
    Set<Column> taken =
        tables.stream()
            .filter(table -> table.inText() && !table.start().kind().isSheet())
            .flatMap(table -> table.with(Key.TUNE_UP).stream())
            .collect(Collectors.toSet());
    mentions.stream()
        .filter(mention -> states(mention, separations) && !taken.contains(mention.column()))
        .forEach(mention -> add(mention.item(), mention.radio()));
    for (Table table : tables) {
      boolean sends = table.sends();
      if (sends) {
        ends.add(table.lastLine());
      }
      // A sheet's rows stand for themselves, and a table of limits says nothing of the device.
      if (table.inText()
          || (sends
              ? table.start().kind().isSheet()
              : table.columns().stream().anyMatch(column -> column.says(Cue.LIMIT)))) {
        continue;
      }
      for (Entry entry : table.entries()) {
        RadioName radio =
            entry.all(Key.FREQUENCY).stream()
                .flatMap(item -> band(item).stream())
                .findFirst()
                .map(entry.radio()::at)
                .orElseGet(entry::radio);
        entry.items().stream()
            .filter(
                item ->
                    item.cell().isFigure()
                        && Set.of(Key.FREQUENCY, Key.GAIN, Key.DISTANCE).contains(item.key()))
            .forEach(item -> add(item, RadioName.in(item.column().text()).or(radio)));
      }
    }
  }

  /** A paragraph that gives a separation may go on to a shorter one, so all its lengths count. */
  private static boolean states(Mention mention, Set<SheetRow> separations) {
    Column column = mention.column();
    return mention.form() != Form.QUOTED
        && switch (mention.key()) {
          case FREQUENCY ->
              !isBandName(mention)
                  && !column.words().matches(".*\\b(?:receiv\\w*|rx|gps|gnss)\\b.*")
                  && !column.says(Cue.LIMIT)
                  && (column.says(Cue.FREQUENCY, Cue.BAND, Cue.CHANNEL)
                      || !mention.radio().isEmpty()
                      || column
                          .words()
                          .matches(
                              "(?:.* )?(?:at|for|(?:transmit|operat)\\w* (?:from|in|on|between))"));
          case DISTANCE -> separations.contains(mention.row());
          case GAIN -> !column.words().matches(".*\\b(?:isotropic|reference)\\b.*");
          case TUNE_UP -> column.says(Cue.TUNE_UP) || column.chosen();
          default -> SHARED.contains(mention.key()) && mention.form() == Form.LABELLED;
        };
  }

  /** "2.4 GHz" names a band, unless it is given as the frequency. */
  public static boolean isBandName(Mention mention) {
    return mention.cell().stored().matches("(?i)\\d(?:[.,]\\d)? ?GHz")
        && !(mention.form() != Form.IN_SENTENCE && mention.column().says(Cue.FREQUENCY));
  }

  private void add(Item item, RadioName radio) {
    boolean usable =
        switch (item.key()) {
          case FREQUENCY ->
              band(item)
                  .filter(
                      band ->
                          band.highMHz() < WIDEST_BAND * band.lowMHz()
                              || band.highMHz() <= Math.min(CHARGER_MHZ, 2.1 * band.lowMHz())
                              || item.cell().place().kind().isSheet())
                  .isPresent();
          case DISTANCE ->
              !item.column().says(Cue.LIMIT)
                  || quantities
                      .as(item, Key.DISTANCE, item.column().unit())
                      .filter(near -> QuantityParser.PLAIN.distance(near.text()).mm() <= CONTACT_MM)
                      .isPresent();
          default -> true;
        };
    List<Statement> own = statements.computeIfAbsent(item.key(), key -> new ArrayList<>());
    if (usable && own.size() < MOST_STATEMENTS) {
      own.add(
          new Statement(
              item, item.key() == Key.FREQUENCY ? radio.at(band(item).orElseThrow()) : radio));
    }
  }

  private Optional<Band> band(Item item) {
    return quantities
        .as(item, Key.FREQUENCY, item.column().unit())
        .map(stated -> QuantityParser.PLAIN.band(stated.text()));
  }

  /** The lengths in the lines that speak of measuring. */
  List<Item> probed() {
    return probed;
  }

  /** Whether the document has one table of transmitters, or one set of labelled values. */
  boolean hasOneTable() {
    return ends.size() == 1;
  }

  /** Every gain that is said of a row's radio, anywhere. */
  public List<Item> gains(RadioName radio) {
    return statements.getOrDefault(Key.GAIN, List.of()).stream()
        .filter(
            each ->
                each.item().key() == Key.GAIN
                    && each.item().family() == Family.GAIN
                    && !each.radio().conflicts(radio))
        .map(Statement::item)
        .toList();
  }

  /**
   * What is said of a row's radio by name; failing that, near its table; failing that, anywhere.
   */
  public List<Item> find(Key key, Entry entry, RadioName radio) {
    List<Statement> all =
        statements.getOrDefault(key, List.of()).stream()
            .filter(each -> each.item().key() == key)
            .toList();
    boolean ofRadio = key == Key.FREQUENCY || key == Key.GAIN;
    List<Statement> possible = all.stream().filter(each -> !each.radio().conflicts(radio)).toList();
    List<Statement> named =
        possible.stream()
            .filter(each -> !each.radio().kinds().isEmpty() && !radio.kinds().isEmpty())
            .toList();
    List<Statement> pool =
        ofRadio && !named.isEmpty()
            ? named
            : possible.isEmpty() && key == Key.DISTANCE ? all : possible;
    int from = Objects.requireNonNullElse(ends.lower(entry.line()), 0);
    int end = Objects.requireNonNullElse(ends.ceiling(entry.line()), Integer.MAX_VALUE);
    int to = ends.higher(end) == null ? Integer.MAX_VALUE : end + 2;
    List<Statement> near =
        pool.stream()
            .filter(
                each -> {
                  Place place = each.item().cell().place();
                  return place.line() > from
                      && place.line() <= to
                      && Math.abs(place.page() - entry.start().page()) <= 1;
                })
            .toList();
    return (near.isEmpty() ? pool : near).stream().map(Statement::item).toList();
  }
}
