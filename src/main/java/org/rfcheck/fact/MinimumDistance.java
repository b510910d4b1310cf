package org.rfcheck.fact;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Numbers;
import org.rfcheck.result.Outcome;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Message;

/** The distance at which predicted densities reach their limit. */
public final class MinimumDistance {
  private static final double NEAREST_CM = 1e-4;
  private static final double FURTHEST_CM = 1e15;
  private static final int HALVINGS = 60;

  private MinimumDistance() {}

  /**
   * For one source.
   *
   * @param floor the least distance that the law allows a mobile device
   * @param planeWave the frequency below which a prediction in the near field is in doubt
   */
  public static Finding minimumDistance(Term term, Figure floor, Figure planeWave) {
    return finding(term.source(), term.reachCm(), List.of(term), floor, planeWave, term);
  }

  /** For a group, with all of its sources at the one distance. */
  public static Finding minimumDistance(Sum sum, Figure floor, Figure planeWave) {
    return finding(sum.group(), sum.reachCm(), sum.terms(), floor, planeWave, sum);
  }

  /** The least distance at which the share is at most 1. The share must not rise with distance. */
  static double search(DoubleUnaryOperator shareAtCm) {
    double near = NEAREST_CM;
    double far = FURTHEST_CM;
    if (shareAtCm.applyAsDouble(near) <= 1) {
      return 0;
    }
    for (int i = 0; i < HALVINGS; i++) {
      double middle = Math.sqrt(near * far);
      if (shareAtCm.applyAsDouble(middle) > 1) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return far;
  }

  private static Finding finding(
      Subject subject, double cm, List<Term> terms, Figure floor, Figure planeWave, Fact cites) {
    String message =
        cm == 0
            ? "the limit is not reached on the axis, even in the near field"
            : (terms.size() > 1 ? "the sum reaches the limit at " : "the limit is reached at ")
                + Figures.roundedUp(cm, 4)
                + " cm";
    if (cm < floor.inCm()
        && terms.stream().anyMatch(term -> term.route().distanceCm() >= floor.inCm())) {
      message += "; a mobile device still has to keep " + floor.amount();
    }
    double nearFieldCm =
        terms.stream()
            .filter(
                term ->
                    term.source().lowMHz() < planeWave.inMHz()
                        && (term.overLimit() || !term.route().nearField()))
            .mapToDouble(term -> term.source().nearFieldCm())
            .max()
            .orElse(0);
    if (nearFieldCm > Math.max(cm, floor.inCm())) {
      message +=
          "; closer than "
              + Figures.roundedUp(nearFieldCm, 4)
              + " cm, in the near field, that may take measured E and H to show";
    }
    return new Finding(
        subject.name(),
        Checks.MINIMUM_DISTANCE,
        Outcome.INFO,
        Numbers.of(cm, "cm"),
        Message.of(message),
        cites,
        null,
        null);
  }
}
