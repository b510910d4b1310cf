package org.rfcheck.reader.row;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.FreeSpace;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.quantity.Units;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.reader.row.Levels.Level;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;

/** Chooses the power that counts for a row. Of powers that disagree it is the highest. */
public final class Powers {
  /** What rounding a power and a gain to one decimal can add up to. */
  private static final double ROUNDING_DB = 0.1;

  /** What a row sends, in dBm. Its EIRP is that at 0 dBi if the gain is unknown. */
  public record Sent(double eirpDbm, @Nullable Double conductedDbm) {}

  private final Quantities quantities;
  private final Entry entry;
  private final Remarks remarks;
  private final Levels levels;

  public Powers(Quantities quantities, Entry row, Remarks remarks) {
    this.quantities = quantities;
    this.remarks = remarks;
    this.levels = new Levels(quantities, remarks);
    // Beside a power, a rounded 0.00 mW or a remark under the EIRP does no harm.
    Predicate<Item> empty =
        item ->
            item.key().kind() == Key.Kind.EMISSION
                && quantities.as(item, item.key(), item.column().unit()).isEmpty()
                && (item.cell().shown().matches("0[.,]0+(?: ?[mu]?W)?")
                    || (item.key() != Key.POWER
                        && row.has(Key.POWER)
                        && !Units.hasDigit(item.cell().stored())));
    List<Item> kept = row.items().stream().filter(empty.negate()).toList();
    this.entry =
        kept.stream().anyMatch(item -> item.key().kind() == Key.Kind.EMISSION)
            ? row.holding(kept)
            : row;
  }

  /** Puts the power and what goes with it among the values, which hold the gain already. */
  public Optional<Sent> put(Map<Key, String> values, Set<Key> missing) {
    Stated tolerance = quantities.one(entry, Key.TUNE_UP, remarks).orElse(null);
    List<Level> all =
        Stream.of(Key.POWER, Key.FIELD_STRENGTH, Key.EIRP, Key.ERP)
            .flatMap(key -> levels.of(entry, key, tolerance).stream())
            .toList();
    if (all.isEmpty()) {
      if (entry.items().stream()
          .noneMatch(item -> item.key().kind() == Key.Kind.EMISSION && !item.cell().isNothing())) {
        remarks.refuse(
            entry.start(), entry.place() + ": there is no power; fill it in, or remove the row");
      }
      return Optional.empty();
    }
    List<Level> complete =
        all.stream()
            .filter(
                level ->
                    level.stated().key() == Key.POWER
                        ? values.containsKey(Key.GAIN)
                        : level.stated().key() != Key.FIELD_STRENGTH
                            || !missing.contains(Key.MEASURED_AT))
            .toList();
    Level chosen = highest(complete.isEmpty() ? all.subList(0, 1) : complete, values);
    Stated stated = chosen.stated();
    double eirpDbm = eirp(chosen, values);
    values.put(stated.key(), stated.text());
    Optional.ofNullable(chosen.tuneUp())
        .ifPresent(tuneUp -> values.put(Key.TUNE_UP, tuneUp.text()));
    reductions(stated, values);
    if (stated.key() != Key.FIELD_STRENGTH) {
      values.remove(Key.MEASURED_AT);
    } else if (missing.contains(Key.MEASURED_AT)) {
      remarks.unsettle(
          entry.place(),
          "the distance of the measurement is not given, so "
              + values.get(Key.MEASURED_AT)
              + " stands in; put it in the header, as in 'Field strength at 3 m', or name its column with --column \"HEADER=measuredAt\"");
    } else if (!missing.contains(Key.DISTANCE)
        && InputsReader.mm(values.getOrDefault(Key.MEASURED_AT, ""))
            == InputsReader.mm(values.getOrDefault(Key.DISTANCE, ""))) {
      remarks.caution(
          entry.place(),
          "the distance to a person is that of the measurement; make sure that it is meant");
    }
    Double conducted = all.get(0).stated().key() == Key.POWER ? all.get(0).highestDb() : null;
    gain(stated.key(), eirpDbm, conducted, values, missing);
    return Optional.of(new Sent(eirpDbm, conducted));
  }

  /**
   * What was measured or tuned up comes first, and what the lab worked out from it counts only if
   * it is higher.
   */
  private Level highest(List<Level> complete, Map<Key, String> values) {
    Level chosen = complete.stream().filter(Level::tunedUp).findFirst().orElse(complete.get(0));
    for (Level other : complete) {
      Level bare =
          other.stated().key() == Key.POWER
              ? other
              : new Level(other.stated(), null, other.tunedUp());
      double rounding = other.stated().unit().startsWith("db") ? 0 : other.stated().roundingDb();
      if (eirp(bare, values) > eirp(chosen, values) + ROUNDING_DB + rounding) {
        remarks.caution(
            other.stated().cell().place().brief(),
            "the "
                + other.stated().key().word()
                + " gives more than the "
                + chosen.stated().key().word()
                + " of its row, and counts in its place");
        chosen = bare;
      }
    }
    return chosen;
  }

  private double eirp(Level level, Map<Key, String> values) {
    return level.highestDb()
        + switch (level.stated().key()) {
          case POWER ->
              QuantityParser.PLAIN.gain(values.getOrDefault(Key.GAIN, "0 dBi")).dbi()
                  - (isBeforeCable(level.stated())
                      ? quantities
                          .one(entry, Key.CABLE_LOSS, remarks)
                          .map(loss -> QuantityParser.PLAIN.lossDb(loss.text()))
                          .orElse(0.0)
                      : 0);
          case ERP -> Decibels.DIPOLE_DBI;
          case FIELD_STRENGTH -> toEirpDb(values.getOrDefault(Key.MEASURED_AT, ""));
          default -> 0;
        };
  }

  /** The decibels from a field in dBV/m to its EIRP in dBm. */
  public static double toEirpDb(String measuredAt) {
    return FreeSpace.eirp(1, QuantityParser.PLAIN.measuringDistance(measuredAt)).dbm();
  }

  /**
   * The loss may be in the power or the gain already, as their headers or another power's distance
   * from it show.
   */
  private boolean isBeforeCable(Stated power) {
    boolean worded =
        Stream.concat(Stream.of(power.column()), entry.all(Key.GAIN).stream().map(Item::column))
            .anyMatch(
                column -> column.words().matches(".*\\b(?:after|net|loss|cable|corrected)\\b.*"));
    double loss =
        quantities
            .one(entry, Key.CABLE_LOSS, remarks)
            .map(stated -> QuantityParser.PLAIN.lossDb(stated.text()))
            .orElse(0.0);
    boolean added =
        loss > 0
            && quantities.read(entry, Key.POWER, remarks).stream()
                .anyMatch(
                    other ->
                        !other.cell().equals(power.cell())
                            && Math.abs(other.decibels() + loss - power.decibels())
                                < ROUNDING_DB / 2);
    return power.key() == Key.POWER
        && !power.column().words().contains("antenna")
        && !worded
        && !added;
  }

  /** An exemption may turn on the conducted power, which a device file keeps through the gain. */
  private void gain(
      Key key,
      double eirpDbm,
      @Nullable Double conducted,
      Map<Key, String> values,
      Set<Key> missing) {
    String gain = values.get(Key.GAIN);
    if (key == Key.POWER && gain == null) {
      missing.add(Key.GAIN);
      values.put(Key.GAIN, InputsReader.STAND_INS.get(Key.GAIN));
      remarks.note(
          entry.place(),
          Message.of("no gain is given, so it is unknown; ")
              .and(Kind.OPTION, "gain")
              .and(" gives it"));
    } else if (key != Key.POWER
        && conducted != null
        && (gain == null
            || QuantityParser.PLAIN.gain(gain).dbi() > eirpDbm - conducted + ROUNDING_DB)) {
      values.put(Key.GAIN, String.format(Locale.ROOT, "%.4f dBi", eirpDbm - conducted));
      remarks.note(entry.place(), "the gain is the radiated power less the conducted");
    }
  }

  /** Neither is taken off a power that may have it off already. */
  private void reductions(Stated power, Map<Key, String> values) {
    boolean averaged =
        power.column().says(Cue.AVERAGED, Cue.DUTY) && !power.column().words().contains("burst");
    for (Key key : List.of(Key.DUTY_CYCLE, Key.CABLE_LOSS)) {
      Stated reduction = quantities.one(entry, key, remarks).orElse(null);
      if (reduction != null && (key == Key.DUTY_CYCLE ? averaged : !isBeforeCable(power))) {
        remarks.note(
            entry.place(),
            key.word()
                + " is not applied, since "
                + Excerpt.quoted(power.column().text())
                + " may allow for it already; if it does not, reword that header");
      } else if (reduction != null) {
        values.put(key, reduction.text());
        cautionIfShare(reduction);
      }
    }
  }

  /** Under "(%)", labs write 0.98 for 98% too. */
  private void cautionIfShare(Stated duty) {
    if (duty.column().unit().equals("%")
        && !duty.cell().stored().matches(".*[%/].*")
        && QuantityParser.PLAIN.dutyCycle(duty.text()) <= 0.01) {
      remarks.caution(
          duty.cell().place().brief(),
          "a duty cycle of 1 or less under "
              + Excerpt.quoted(duty.column().text())
              + " is read as a percentage; if 1 means always on, multiply it by 100");
    }
  }
}
