package org.rfcheck.reader.role;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Key;

/**
 * How a column follows from another: by a change of unit, or by steps such as a gain.
 *
 * @param doubt why a row that does not follow may still be right; or empty
 */
record Link(Column target, Column source, List<Step> steps, String doubt) {
  /** What a step is. */
  enum Kind {
    TOLERANCE,
    GAIN,
    LESS_GAIN,
    LOSS,
    DUTY,
    DIPOLE,
    FROM_DIPOLE,
    OTHER
  }

  /**
   * Decibels that are added.
   *
   * @param column the one that holds them, for a column that is not yet understood
   * @param db for a row, each value that they may have; none if it lacks them
   */
  record Step(Kind kind, @Nullable Column column, Function<Entry, List<Double>> db) {}

  boolean has(Kind kind) {
    return steps.stream().anyMatch(step -> step.kind() == kind);
  }

  /** What the target is, given what the source is. */
  Key nature(Key of) {
    if (has(Kind.DIPOLE)) {
      return Key.ERP;
    }
    if (has(Kind.LESS_GAIN)) {
      return Key.POWER;
    }
    boolean radiates = of == Key.FIELD_STRENGTH && Family.of(target.unit()) == Family.POWER;
    return radiates || has(Kind.GAIN) || has(Kind.FROM_DIPOLE) ? Key.EIRP : of;
  }

  Link doubted(String why) {
    return new Link(target, source, steps, why);
  }
}
