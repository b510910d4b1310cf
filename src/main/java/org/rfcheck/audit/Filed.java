package org.rfcheck.audit;

import java.util.List;
import java.util.Optional;
import org.rfcheck.quantity.FiledFigure;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Finding;

/** One printed figure, and the finding that it is about. */
public record Filed(Finding finding, Field field, FiledFigure figure) {
  /**
   * The computed figure to hold it against, unless the route does not apply. Of a rounded and an
   * unrounded one it is the one that matches, or else the one that it looks like.
   */
  public Optional<Double> computed() {
    List<Double> figures = field.of(finding);
    return figures.stream()
        .filter(figure::matches)
        .findFirst()
        .or(
            () ->
                figures.stream()
                    .filter(each -> figure.errorAgainst(each) <= Audited.ROUNDING)
                    .findFirst())
        .or(
            () ->
                figures.stream()
                    .reduce((rounded, unrounded) -> figure.digits() > 2 ? unrounded : rounded));
  }

  /** Whether a higher figure means a higher exposure. */
  boolean higherIsWorse() {
    return field != Field.LIMIT && !finding.check().equals(Checks.MAXIMUM_GAIN);
  }
}
