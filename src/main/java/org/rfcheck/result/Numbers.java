package org.rfcheck.result;

import org.jspecify.annotations.Nullable;
import org.rfcheck.text.Figures;

/**
 * A finding's figures, unrounded unless the law itself rounds.
 *
 * @param limit null for a figure that is only information
 * @param unrounded the value before the law's rounding, where there is any
 */
public record Numbers(
    double value,
    @Nullable Double limit,
    String unit,
    @Nullable Double ratio,
    @Nullable Double unrounded) {
  public Numbers {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("the value is " + value + ", and must be a number");
    }
  }

  /** A figure with no limit. */
  public static Numbers of(double value, String unit) {
    return new Numbers(value, null, unit, null, null);
  }

  /** "0.1039 against 1 mW/cm²", or only the value if there is no limit. */
  public String text() {
    if (limit == null) {
      return Figures.withUnit(Figures.result(value), unit);
    }
    Figures.Pair shown = shown();
    return Figures.withUnit(shown.value() + " against " + shown.limit(), unit);
  }

  /** The value and limit as printed; the limit is empty if there is none. */
  public Figures.Pair shown() {
    if (limit == null) {
      return new Figures.Pair(Figures.result(value), "");
    }
    return Figures.against(ratio != null && ratio == 1 ? limit : value, limit);
  }
}
