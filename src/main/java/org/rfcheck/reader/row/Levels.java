package org.rfcheck.reader.row;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;

/** Chooses among the columns that give one row's power. */
final class Levels {
  /**
   * The figure that counts.
   *
   * @param tuneUp the tolerance that is still to be added to it
   * @param tunedUp whether it is a tune-up figure, and not only a measured one
   */
  record Level(Stated stated, @Nullable Stated tuneUp, boolean tunedUp) {
    double highestDb() {
      return stated.decibels() + Objects.requireNonNullElse(stated.toleranceDb(), db(tuneUp));
    }
  }

  /** What a header says of its power. */
  private enum Rank {
    MEASURED,
    TARGET,
    TUNE_UP_MAXIMUM,
    WITH_TOLERANCE
  }

  private final Quantities quantities;
  private final Remarks remarks;

  Levels(Quantities quantities, Remarks remarks) {
    this.quantities = quantities;
    this.remarks = remarks;
  }

  Optional<Level> of(Entry entry, Key key, @Nullable Stated tolerance) {
    List<Stated> all = quantities.read(entry, key, remarks);
    if (all.size() > InputLimits.COLUMNS_OF_A_KIND) {
      remarks.refuse(
          entry.start(),
          entry.place()
              + " gives its "
              + key.word()
              + " more than "
              + InputLimits.COLUMNS_OF_A_KIND
              + " times; keep the columns that count");
      return Optional.empty();
    }
    for (int i = 0; i < all.size(); i++) {
      for (Stated earlier : all.subList(0, i)) {
        refuseTwice(all.get(i), earlier);
      }
    }
    List<Level> levels = all.stream().map(stated -> level(stated, all, tolerance)).toList();
    Optional<Level> highest = levels.stream().max(Comparator.comparingDouble(Level::highestDb));
    Optional<Level> tuned =
        levels.stream().filter(Level::tunedUp).max(Comparator.comparingDouble(Level::highestDb));
    Optional<Level> chosen =
        tuned.isPresent() && !exceeds(highest.orElseThrow(), tuned.get()) ? tuned : highest;
    chosen.ifPresent(level -> tell(level, levels, entry, tolerance));
    return chosen;
  }

  private static boolean exceeds(Level one, Level other) {
    boolean converted = !one.stated().unit().equals(other.stated().unit());
    return one.highestDb() > other.highestDb() + (converted ? one.stated().roundingDb() : 1e-9);
  }

  private void tell(Level chosen, List<Level> levels, Entry entry, @Nullable Stated tolerance) {
    Stated stated = chosen.stated();
    String column = Excerpt.quoted(stated.column().text());
    if (!chosen.tunedUp() && levels.stream().anyMatch(Level::tunedUp)) {
      remarks.caution(
          entry.place(), column + " is above the tune-up maximum, and counts in its place");
    } else if (levels.stream()
        .anyMatch(level -> exceeds(chosen, level) && !level.stated().agrees(0, stated))) {
      remarks.note(entry.place(), column + " counts, as the highest " + stated.item().key().word());
    }
    if (tolerance != null && stated.toleranceDb() != null) {
      if (Math.abs(stated.toleranceDb() - db(tolerance)) > 1e-9 || levels.size() == 1) {
        remarks.refuse(
            tolerance.cell(),
            "is a tune-up, and so is the ± in "
                + stated.cell().place().brief()
                + "; keep only one");
      }
    } else if (tolerance != null
        && (chosen.tuneUp() == null || rank(stated) == Rank.TUNE_UP_MAXIMUM)) {
      remarks.note(
          entry.place(),
          "the tolerance is "
              + (chosen.tuneUp() == null ? "taken to be part of " : "added to ")
              + column);
    }
  }

  /** One header twice may be two antennas, which add up. */
  private void refuseTwice(Stated one, Stated other) {
    boolean alike =
        one.column().words().equals(other.column().words())
            || (one.column().chosen() && other.column().chosen() && !one.column().saysPower());
    if (alike && one.unit().equals(other.unit()) && !one.cell().equals(other.cell())) {
      remarks.refuse(
          one.cell(),
          "is a second "
              + one.key().word()
              + " beside "
              + other.cell().place().brief()
              + "; give each antenna a row of its own, or add --column \""
              + one.column().place()
              + "=ignore\"");
    }
  }

  private static Level level(Stated stated, List<Stated> all, @Nullable Stated tolerance) {
    Rank rank = rank(stated);
    if (stated.toleranceDb() != null || rank == Rank.WITH_TOLERANCE) {
      return new Level(stated, null, true);
    }
    boolean isSum =
        db(tolerance) > 0 && all.stream().anyMatch(other -> isSumOf(stated, other, db(tolerance)));
    boolean maximum =
        rank == Rank.TUNE_UP_MAXIMUM && all.stream().anyMatch(other -> rank(other) != rank);
    if (isSum || maximum) {
      return new Level(stated, null, true);
    }
    boolean besideTuneUp =
        rank == Rank.MEASURED && all.stream().anyMatch(other -> rank(other) != rank);
    return besideTuneUp
        ? new Level(stated, null, false)
        : new Level(stated, tolerance, rank != Rank.MEASURED || tolerance != null);
  }

  /** Whether a figure is another with the tolerance added, and not so by chance. */
  private static boolean isSumOf(Stated sum, Stated nominal, double toleranceDb) {
    boolean converted = !sum.unit().equals(nominal.unit());
    boolean meant =
        !sum.column().says(Cue.TARGET)
            && (converted
                || (sum.column().says(Cue.TUNE_UP, Cue.MAXIMUM)
                    && !nominal.column().says(Cue.MAXIMUM, Cue.MEASURED, Cue.AVERAGED)));
    double gap = Math.abs(nominal.decibels() + toleranceDb - sum.decibels());
    return meant && gap <= Math.min(sum.roundingDb(), toleranceDb / 4);
  }

  private static Rank rank(Stated stated) {
    Column column = stated.column();
    if (stated.toleranceDb() == null && column.says(Cue.TUNE_UP)) {
      if (column.says(Cue.INCLUSIVE)) {
        return Rank.WITH_TOLERANCE;
      }
      return column.says(Cue.MAXIMUM) ? Rank.TUNE_UP_MAXIMUM : Rank.TARGET;
    }
    return stated.toleranceDb() != null || column.says(Cue.TARGET) ? Rank.TARGET : Rank.MEASURED;
  }

  private static double db(@Nullable Stated tolerance) {
    return tolerance == null ? 0 : QuantityParser.PLAIN.tuneUpDb(tolerance.text());
  }
}
