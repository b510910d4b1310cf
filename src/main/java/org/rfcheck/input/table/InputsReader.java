package org.rfcheck.input.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.input.table.Levels.Level;
import org.rfcheck.quantity.BadQuantityException;
import org.rfcheck.quantity.Band;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.FreeSpace;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.text.Excerpt;

/** Reads the figures of one entry after another. */
final class InputsReader {
  /** What rounding a power and a gain to one decimal can add up to. */
  private static final double ROUNDING_DB = 0.1;

  /** No radiated power is measured this near, so a test distance up to it is one to a person. */
  private static final double SEPARATION_MM = 200;

  private final Quantities quantities;
  private final Levels levels;
  private final Remarks remarks;
  private final @Nullable String distance;

  InputsReader(Quantities quantities, Remarks remarks, @Nullable String distance) {
    this.quantities = quantities;
    this.levels = new Levels(quantities, remarks);
    this.remarks = remarks;
    this.distance = distance;
  }

  /** Empty if the entry was refused. */
  Optional<Inputs> read(Entry entry) {
    Map<Key, String> values = new EnumMap<>(Key.class);
    frequency(entry).ifPresent(text -> values.put(Key.FREQUENCY, text));
    for (Key key :
        List.of(Key.GROUND_REFLECTION, Key.MEASURED_SAR, Key.MEASURED_E, Key.MEASURED_H)) {
      quantities.one(entry, key).ifPresent(stated -> values.put(key, stated.text()));
    }
    distance(entry).ifPresent(text -> values.put(Key.DISTANCE, text));
    OptionalDouble eirpDbm = emission(entry, values);
    String band = values.get(Key.FREQUENCY);
    String near = values.get(Key.DISTANCE);
    if (band == null || near == null || eirpDbm.isEmpty()) {
      return Optional.empty();
    }
    double share = QuantityParser.PLAIN.dutyCycle(values.getOrDefault(Key.DUTY_CYCLE, "1"));
    double mm = Math.max(1, QuantityParser.PLAIN.distance(near).mm());
    double strength = eirpDbm.getAsDouble() + Decibels.fromRatio(share / (mm * mm));
    return Optional.of(new Inputs(entry, values, QuantityParser.PLAIN.band(band), strength));
  }

  /** Several columns, such as a range and a channel in it, give the range that holds them all. */
  private Optional<String> frequency(Entry entry) {
    if (!entry.has(Key.FREQUENCY)) {
      lacks(entry, Key.FREQUENCY, "fill it in, or remove the row");
    }
    List<Stated> all = quantities.read(entry, Key.FREQUENCY);
    if (all.size() < 2) {
      return all.stream().findFirst().map(Stated::text);
    }
    List<Band> bands =
        all.stream().map(stated -> QuantityParser.PLAIN.band(stated.text())).toList();
    double low = bands.stream().mapToDouble(Band::lowMHz).min().orElseThrow();
    double high = bands.stream().mapToDouble(Band::highMHz).max().orElseThrow();
    int whole = bands.indexOf(new Band(low, high));
    remarks.note(entry.place(), "the frequency is the range that holds all its frequency columns");
    return Optional.of(whole >= 0 ? all.get(whole).text() : Inputs.spelt(new Band(low, high)));
  }

  private Optional<String> distance(Entry entry) {
    if (entry.has(Key.DISTANCE)) {
      if (quantities.read(entry, Key.DISTANCE).stream().anyMatch(this::refuseTestDistance)) {
        return Optional.empty();
      }
      Optional<Stated> own = quantities.one(entry, Key.DISTANCE);
      own.filter(stated -> distance != null && !same(stated.text(), distance))
          .ifPresent(
              stated ->
                  remarks.refuse(
                      stated.cell(),
                      "disagrees with --distance "
                          + distance
                          + "; leave out the option, or add "
                          + stated.heading().option("ignore")));
      return own.map(Stated::text);
    }
    if (distance != null) {
      return Optional.of(distance);
    }
    Optional<Item> density =
        entry.all(Key.DENSITY).stream().filter(item -> !item.heading().at().isEmpty()).findFirst();
    if (density.isEmpty()) {
      lacks(
          entry,
          Key.DISTANCE,
          "give the distance to the nearest person, as in --distance \"20 cm\"");
    } else {
      remarks.note("the distance is taken from " + density.get().heading().described());
    }
    return density.flatMap(item -> inHeading(item, Key.DISTANCE));
  }

  private boolean refuseTestDistance(Stated stated) {
    Heading heading = stated.heading();
    boolean unclear =
        heading.isTestDistance()
            && QuantityParser.PLAIN.distance(stated.text()).mm() > SEPARATION_MM;
    if (unclear) {
      remarks.refuse(
          stated.cell(),
          "under "
              + Excerpt.quoted(heading.text())
              + " could be the distance of the measurement or that to a person; for the first add "
              + heading.option("measuredAt")
              + " and give the other in a column or with --distance; for the second add "
              + heading.option("distance"));
    }
    return unclear;
  }

  private Optional<String> inHeading(Item item, Key key) {
    Cell cell = item.cell();
    return quantities
        .read(
            new Item(
                item.heading().as(key, ""),
                Cell.text(cell.row(), cell.column(), cell.line(), item.heading().at())))
        .map(Stated::text);
  }

  private static boolean same(String one, String other) {
    return QuantityParser.PLAIN.distance(one).equals(QuantityParser.PLAIN.distance(other));
  }

  /** Puts the power and what goes with it among the values, and gives its EIRP in dBm. */
  private OptionalDouble emission(Entry entry, Map<Key, String> values) {
    Key key = source(entry);
    if (!entry.has(key)) {
      lacks(
          entry,
          entry.headings().stream()
              .map(Heading::key)
              .filter(k -> k.kind() == Key.Kind.EMISSION)
              .findFirst()
              .orElse(key),
          "fill it in, or remove the row");
      return OptionalDouble.empty();
    }
    if (key == Key.POWER && !entry.has(Key.GAIN)) {
      lacks(
          entry,
          Key.GAIN,
          "a conducted power needs one; if the power is radiated, add "
              + entry.all(key).get(0).heading().option("eirp"));
    }
    Stated tolerance = quantities.one(entry, Key.TUNE_UP).orElse(null);
    Optional<Stated> gain = levels.of(entry, Key.GAIN, null).map(Level::stated);
    Level level = levels.of(entry, key, tolerance).orElse(null);
    if (level == null) {
      return OptionalDouble.empty();
    }
    values.put(key, level.stated().text());
    Optional.ofNullable(level.tuneUp()).ifPresent(tuneUp -> values.put(Key.TUNE_UP, tuneUp.text()));
    gain.ifPresent(stated -> values.put(Key.GAIN, stated.text()));
    reductions(entry, level.stated(), values);
    double eirpDbm =
        level.highestDb()
            + switch (key) {
              case POWER ->
                  gain.map(Stated::decibels).orElse(0.0)
                      - QuantityParser.PLAIN.lossDb(values.getOrDefault(Key.CABLE_LOSS, "0 dB"));
              case ERP -> Decibels.DIPOLE_DBI;
              case FIELD_STRENGTH -> measuredAt(entry, level.stated(), values);
              default -> 0;
            };
    others(entry, key, eirpDbm, tolerance, values);
    return OptionalDouble.of(eirpDbm);
  }

  /** What was measured counts, and what the lab worked out from it is a claim. */
  private static Key source(Entry entry) {
    List<Key> complete = new ArrayList<>();
    if (entry.has(Key.POWER) && entry.has(Key.GAIN)) {
      complete.add(Key.POWER);
    }
    if (entry.all(Key.FIELD_STRENGTH).stream()
        .anyMatch(item -> entry.has(Key.MEASURED_AT) || !item.heading().at().isEmpty())) {
      complete.add(Key.FIELD_STRENGTH);
    }
    Stream.of(Key.EIRP, Key.ERP).filter(entry::has).forEach(complete::add);
    return complete.stream()
        .filter(key -> entry.has(Key.TUNE_UP) || entry.all(key).stream().anyMatch(Item::isTunedUp))
        .findFirst()
        .or(() -> complete.stream().findFirst())
        .orElse(
            entry.has(Key.FIELD_STRENGTH) && !entry.has(Key.POWER)
                ? Key.FIELD_STRENGTH
                : Key.POWER);
  }

  /** Neither is taken off a power that may have it off already. */
  private void reductions(Entry entry, Stated power, Map<Key, String> values) {
    String words = power.heading().words();
    boolean averaged = Synonyms.has(words, "power.averaged") && !words.contains("burst");
    boolean atAntenna = power.item().key() != Key.POWER || words.contains("antenna");
    for (Key key : List.of(Key.DUTY_CYCLE, Key.CABLE_LOSS)) {
      Stated reduction = quantities.one(entry, key).orElse(null);
      if (reduction != null && (key == Key.DUTY_CYCLE ? averaged : atAntenna)) {
        remarks.note(
            entry.place(),
            key.word()
                + " is not applied, since "
                + Excerpt.quoted(power.heading().text())
                + " may allow for it already; if it does not, reword that header");
      } else if (reduction != null) {
        values.put(key, reduction.text());
        if (key == Key.DUTY_CYCLE) {
          cautionIfShare(reduction);
        }
      }
    }
  }

  /** Under "(%)", labs write 0.98 for 98% too. */
  private void cautionIfShare(Stated duty) {
    if (duty.heading().unit().equals("%")
        && !duty.cell().stored().matches(".*[%/].*")
        && QuantityParser.PLAIN.dutyCycle(duty.text()) <= 0.01) {
      remarks.caution(
          duty.cell().name(),
          "a duty cycle of 1 or less under "
              + Excerpt.quoted(duty.heading().text())
              + " is read as a percentage; if 1 means always on, multiply it by 100");
    }
  }

  /** Gives the decibels from a field in dBV/m to its EIRP in dBm. */
  private double measuredAt(Entry entry, Stated field, Map<Key, String> values) {
    boolean headed = !field.heading().at().isEmpty();
    if (!headed && !entry.has(Key.MEASURED_AT)) {
      lacks(
          entry,
          Key.MEASURED_AT,
          "put the distance of the measurement in the header, as in 'Field strength at 3 m'");
    }
    Optional<Stated> own = quantities.one(entry, Key.MEASURED_AT);
    String at =
        (headed ? inHeading(field.item(), Key.MEASURED_AT) : own.map(Stated::text)).orElse(null);
    if (at == null) {
      return 0;
    }
    own.filter(stated -> !same(stated.text(), at))
        .ifPresent(
            stated ->
                remarks.refuse(
                    stated.cell(),
                    "disagrees with "
                        + field.heading().described()
                        + "; mend one, or if it is the distance to a person, add "
                        + stated.heading().option("distance")));
    values.put(Key.MEASURED_AT, at);
    if (same(at, values.getOrDefault(Key.DISTANCE, "0 m"))) {
      remarks.caution(
          entry.place(),
          "the distance to a person is that of the measurement; make sure that it is meant");
    }
    return Decibels.fromRatio(
        FreeSpace.eirp(1, QuantityParser.PLAIN.measuringDistance(at)).milliwatts());
  }

  /** Accounts for the powers that were not taken as the input. */
  private void others(
      Entry entry,
      Key source,
      double eirpDbm,
      @Nullable Stated tolerance,
      Map<Key, String> values) {
    for (Key key : List.of(Key.POWER, Key.FIELD_STRENGTH, Key.EIRP, Key.ERP)) {
      if (key == source || !entry.has(key)) {
        continue;
      }
      remarks.note(
          entry.place(),
          source.word()
              + " is the input, and "
              + key.word()
              + (key == Key.EIRP ? " is a claim" : " is not"));
      if (key == Key.POWER && !entry.has(Key.GAIN)) {
        // An exemption may turn on the conducted power, which a device file keeps through the gain.
        levels
            .of(entry, key, tolerance)
            .ifPresent(
                level ->
                    values.put(
                        Key.GAIN,
                        String.format(Locale.ROOT, "%.4f dBi", eirpDbm - level.highestDb())));
        remarks.note(entry.place(), "the gain is the radiated power less the conducted");
      } else if (key == Key.POWER) {
        refuseAbove(entry, eirpDbm, source);
      } else if (key == Key.EIRP || key == Key.ERP) {
        double most = eirpDbm + ROUNDING_DB - (key == Key.ERP ? Decibels.DIPOLE_DBI : 0);
        entry.all(key).stream()
            .filter(item -> isAbove(item, most))
            .forEach(
                item ->
                    remarks.caution(
                        item.cell().name(),
                        "the printed "
                            + key.word()
                            + " is higher than the inputs give; to check with it instead, add "
                            + entry.all(source).get(0).heading().option("ignore")));
      }
    }
  }

  /** A radiated tune-up figure stands in for power and gain only if it is at least theirs. */
  private void refuseAbove(Entry entry, double eirpDbm, Key source) {
    double gain = levels.of(entry, Key.GAIN, null).map(Level::highestDb).orElse(0.0);
    Item radiated = entry.all(source).get(0);
    levels
        .of(entry, Key.POWER, null)
        .filter(power -> power.highestDb() + gain > eirpDbm + ROUNDING_DB)
        .ifPresent(
            power ->
                remarks.refuse(
                    radiated.cell(),
                    "is a tune-up figure, but less than "
                        + power.stated().cell().name()
                        + " and the gain give; mend it, or add "
                        + radiated.heading().option("ignore")));
  }

  private boolean isAbove(Item item, double dbm) {
    try {
      return Decibels.fromRatio(
              quantities.parser(item).power(item.cell().stored()).power().milliwatts())
          > dbm;
    } catch (BadQuantityException e) {
      // It is no input, so a rounded 0.00 mW or a remark does no harm.
      return false;
    }
  }

  private void lacks(Entry entry, Key key, String fix) {
    Heading column =
        entry.headings().stream().filter(heading -> heading.key() == key).findFirst().orElse(null);
    if (column == null) {
      remarks.refuse(
          0,
          "no column gives the "
              + key.word()
              + "; "
              + fix
              + ", or name its column with --column \"HEADER="
              + key.word()
              + "\"");
    } else {
      String cell =
          entry.place().startsWith("row ")
              ? "cell " + column.place() + entry.place().substring("row ".length())
              : entry.place();
      remarks.refuse(entry.line(), cell + ": there is no " + key.word() + "; " + fix);
    }
  }
}
