package org.rfcheck.reader.row;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.quantity.Band;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.RadioName;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.reader.layout.Table;
import org.rfcheck.text.Message;

/**
 * Gathers one row's inputs: its own, or else those of the options, or else those of its
 * surroundings.
 */
public final class InputsReader {
  /**
   * What a row is worked out with where nothing gives the input. The device cannot pass on them.
   */
  static final Map<Key, String> STAND_INS =
      Map.of(
          Key.FREQUENCY,
          "2450 MHz",
          Key.DISTANCE,
          "20 cm",
          Key.GAIN,
          "unknown",
          Key.MEASURED_AT,
          "3 m");

  /**
   * What is the same for all rows of a document.
   *
   * @param forLimb whether its text says that the device is used on a limb
   */
  public record Sources(
      Quantities quantities, Surroundings surroundings, TableSettings settings, boolean forLimb) {}

  private final Sources sources;
  private final Quantities quantities;
  private final Table table;
  private final Entry entry;
  private final Remarks remarks;
  private final boolean sheet;
  private final Map<Key, String> values = new EnumMap<>(Key.class);
  private final Map<Key, List<String>> options = new EnumMap<>(Key.class);
  private final Set<Key> missing = EnumSet.noneOf(Key.class);
  private final Lookup lookup;
  private RadioName radio;
  private Inputs.@Nullable Guess guess;

  public InputsReader(Sources sources, Table table, Entry entry, Remarks remarks) {
    this.sources = sources;
    this.quantities = sources.quantities();
    this.table = table;
    this.entry = entry;
    this.remarks = remarks;
    this.sheet = entry.start().kind().isSheet();
    this.lookup = new Lookup(sources, table, entry, remarks);
    this.radio = entry.radio();
  }

  /** Empty if the row has neither a power nor a measurement that can be read. */
  public Optional<Inputs> read() {
    frequency();
    gain();
    Measurements measured = new Measurements(sources, entry, lookup, remarks);
    measured.put(values);
    List<ProbeReading> probes = measured.probes();
    distance(probes);
    if (probes.isEmpty()) {
      measured.vet(values.getOrDefault(Key.DISTANCE, ""));
    }
    if (entry.has(Key.FIELD_STRENGTH)) {
      measuredAt();
    }
    for (Key key : List.of(Key.GROUND_REFLECTION, Key.MEASURED_SAR)) {
      quantities
          .one(withShared(entry, key), key, remarks)
          .ifPresent(stated -> values.put(key, stated.text()));
    }
    if (!entry.hasPower() && values.keySet().stream().anyMatch(Key::isMeasured)) {
      return Optional.of(powerless(probes));
    }
    for (Key key : List.of(Key.DUTY_CYCLE, Key.CABLE_LOSS, Key.TUNE_UP)) {
      List<Item> items =
          entry.has(key) ? entry.all(key) : sources.surroundings().find(key, entry, radio);
      options.put(
          key,
          items.stream()
              .flatMap(item -> lookup.texts(item, remarks.draft()))
              .distinct()
              .limit(2)
              .toList());
    }
    dish();
    boolean tuned =
        entry.items().stream()
            .anyMatch(item -> item.key().kind() == Key.Kind.EMISSION && item.isTunedUp());
    Entry whole = tuned && !sheet ? entry : withShared(entry, Key.TUNE_UP);
    return new Powers(quantities, whole, remarks)
        .put(values, missing)
        .map(
            sent ->
                new Inputs(
                    whole,
                    values,
                    options,
                    missing,
                    lookup.guess() == null ? guess : lookup.guess(),
                    sent.eirpDbm(),
                    sent.conductedDbm(),
                    probes));
  }

  /** A tolerance raises a measurement, but no duty cycle lowers it, since it may allow for that. */
  private Inputs powerless(List<ProbeReading> probes) {
    values.remove(Key.GAIN);
    quantities
        .one(withShared(entry, Key.TUNE_UP), Key.TUNE_UP, remarks)
        .ifPresent(stated -> values.put(Key.TUNE_UP, stated.text()));
    return new Inputs(
        entry,
        values,
        options,
        missing,
        lookup.guess() == null ? guess : lookup.guess(),
        Double.NEGATIVE_INFINITY,
        null,
        probes);
  }

  /** A diameter from the text is that of a document's only antenna. */
  private void dish() {
    boolean alone =
        !sources.surroundings().find(Key.DIAMETER, entry, radio).isEmpty()
            && sources.surroundings().hasOneTable()
            && table.with(Key.GAIN).stream()
                .allMatch(
                    column ->
                        entry.under(column).isPresent()
                            && table.figures(column).stream()
                                    .map(item -> item.cell().stored())
                                    .distinct()
                                    .count()
                                == 1);
    Remarks own = remarks.draft();
    for (Key key : List.of(Key.DIAMETER, Key.EFFICIENCY)) {
      quantities
          .one(alone ? withShared(entry, key) : entry, key, own)
          .ifPresent(stated -> values.put(key, stated.text()));
    }
    if (Dishes.isDish(values)) {
      remarks.addAll(own);
    } else if (values.containsKey(Key.DIAMETER)) {
      remarks.note(
          entry.place(), "the diameter is not used, since the gain is not that of such a dish");
    }
  }

  /** The row's gains and measuring distances, before its powers have their roles. */
  public Map<Key, List<String>> steps() {
    frequency();
    gain();
    measuredAt();
    return options;
  }

  private Entry withShared(Entry row, Key key) {
    List<Item> shared = row.has(key) ? List.of() : sources.surroundings().find(key, row, radio);
    List<Item> used =
        sheet
            ? shared
            : shared.stream()
                .filter(item -> quantities.as(item, key, item.column().unit()).isPresent())
                .limit(1)
                .toList();
    used.forEach(item -> lookup.tellSource(key, item));
    return row.with(used);
  }

  /**
   * Several frequencies, such as a range and a channel in it, give the range that holds them all.
   */
  private void frequency() {
    List<String> all = lookup.gather(Key.FREQUENCY, radio);
    if (all.isEmpty() && radio.band() != null) {
      all = List.of(Inputs.spelt(radio.band()));
      guess = new Inputs.Guess(Key.FREQUENCY, "the frequency is only known from the radio's name");
      remarks.caution(
          entry.place(), "no frequency is given, so the name gives the band, " + all.get(0));
    }
    if (all.isEmpty()) {
      lacks(Key.FREQUENCY, "2402-2480 MHz");
      return;
    }
    List<Band> bands = all.stream().map(QuantityParser.PLAIN::band).toList();
    Band whole = Band.around(bands);
    values.put(
        Key.FREQUENCY, bands.contains(whole) ? all.get(bands.indexOf(whole)) : Inputs.spelt(whole));
    radio = radio.at(whole);
    // A report may mean any channel of a band. A sheet's band is judged at its worst frequency.
    Stream<Band> channels =
        sheet && entry.has(Key.FREQUENCY) && bands.size() == 1
            ? Stream.empty()
            : Stream.concat(
                DoubleStream.of(
                        whole.lowMHz(), whole.highMHz(), (whole.lowMHz() + whole.highMHz()) / 2)
                    .mapToObj(mhz -> new Band(mhz, mhz)),
                bands.stream());
    options.put(
        Key.FREQUENCY,
        Stream.concat(Stream.of(whole), channels)
            .distinct()
            .limit(Lookup.MOST_OPTIONS + 2)
            .map(Inputs::spelt)
            .toList());
  }

  private void gain() {
    List<String> all = lookup.gather(Key.GAIN, radio);
    options.put(Key.GAIN, all.stream().limit(Lookup.MOST_OPTIONS).toList());
    boolean conducted =
        entry.has(Key.POWER)
            || entry.has(Key.GAIN)
            || sheet
            || sources.settings().given().containsKey(Key.GAIN);
    // Beside a radiated power it is the lowest gain that means the most conducted power.
    Comparator<String> byGain =
        Comparator.comparingDouble(text -> QuantityParser.PLAIN.gain(text).dbi());
    (conducted
            ? all.stream().max(byGain)
            : all.stream().min(byGain).filter(text -> QuantityParser.PLAIN.gain(text).dbi() < 0))
        .ifPresent(text -> values.put(Key.GAIN, text));
  }

  private void distance(List<ProbeReading> probes) {
    List<String> all = lookup.gather(Key.DISTANCE, radio);
    Optional<String> furthest = Measurements.furthest(probes.stream().map(ProbeReading::distance));
    if (all.isEmpty() && furthest.isPresent()) {
      values.put(Key.DISTANCE, furthest.get());
      return;
    }
    if (all.isEmpty()) {
      if (!table.with(Key.DISTANCE).isEmpty()) {
        refuseBlank(Key.DISTANCE);
      }
      missing.add(Key.DISTANCE);
      values.put(Key.DISTANCE, Objects.requireNonNull(STAND_INS.get(Key.DISTANCE)));
      return;
    }
    values.put(Key.DISTANCE, Collections.min(all, Comparator.comparingDouble(InputsReader::mm)));
    options.put(Key.DISTANCE, all.stream().limit(Lookup.MOST_OPTIONS).toList());
  }

  private void measuredAt() {
    List<String> headed =
        entry.all(Key.FIELD_STRENGTH).stream()
            .flatMap(item -> lookup.inHeader(item.column(), Key.MEASURED_AT))
            .toList();
    List<String> all =
        headed.isEmpty() || entry.has(Key.MEASURED_AT)
            ? lookup.gather(Key.MEASURED_AT, radio)
            : headed;
    if (!headed.isEmpty() && all.stream().anyMatch(text -> mm(text) != mm(headed.get(0)))) {
      Item own =
          entry.all(Key.MEASURED_AT).stream()
              .findFirst()
              .orElseGet(() -> entry.all(Key.FIELD_STRENGTH).get(0));
      remarks.refuse(
          own.cell(),
          "disagrees with the "
              + headed.get(0)
              + " in the field's header; mend one, or if it is the distance to a person, add "
              + own.column().option("distance"));
    }
    String at =
        all.stream()
            .max(Comparator.comparingDouble(InputsReader::mm))
            .orElse(STAND_INS.get(Key.MEASURED_AT));
    if (all.isEmpty()) {
      missing.add(Key.MEASURED_AT);
    }
    values.put(Key.MEASURED_AT, at);
    options.put(Key.MEASURED_AT, List.of(Objects.requireNonNull(at)));
  }

  public static double mm(String distance) {
    return QuantityParser.PLAIN.distance(distance).mm();
  }

  private void lacks(Key key, String example) {
    if (table.with(key).isEmpty()) {
      remarks.unsettle(
          "",
          Message.of(
                  "no "
                      + key.word()
                      + " is given, so "
                      + STAND_INS.get(key)
                      + " stands in; add it, as in ")
              .and(TableSettings.option(key))
              .and(" \"" + example + "\""));
    } else {
      refuseBlank(key);
    }
    missing.add(key);
    values.put(key, STAND_INS.get(key));
  }

  private void refuseBlank(Key key) {
    if (!entry.has(key)) {
      String cell =
          sheet && !table.inText()
              ? "cell " + table.with(key).get(0).place() + entry.start().row()
              : entry.place();
      remarks.refuse(
          entry.start(),
          Message.of(cell + ": there is no " + key.word() + "; fill it in, or add ")
              .and(TableSettings.option(key)));
    }
  }
}
