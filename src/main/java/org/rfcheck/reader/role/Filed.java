package org.rfcheck.reader.role;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rfcheck.document.Cell;
import org.rfcheck.quantity.FiledFigure;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.row.Quantities;
import org.rfcheck.result.Checks;

/**
 * One printed figure, and what it should be.
 *
 * @param cell where a document has it; null for a claim in a device file
 * @param inTable whether it stands in a table of results
 * @param doubt why it may be right although it is not as expected; empty if it is then wrong
 * @param cause why it is not as expected, where the document shows that; or empty
 * @param slack by what share of itself the rounding of its printed inputs may move it
 */
public record Filed(
    String subject,
    Expected expected,
    FiledFigure figure,
    @Nullable Cell cell,
    boolean inTable,
    String doubt,
    String cause,
    double slack) {

  /** Rounded inputs and a short π move a figure by less than this. */
  public static final double ROUNDING = 0.01;

  /** A limit or a gain that is printed with one digit is wrong if it is off by more than this. */
  private static final double COARSE = 0.2;

  public static Filed of(
      String subject, Expected expected, FiledFigure figure, @Nullable Cell cell) {
    return new Filed(subject, expected, figure, cell, true, "", "", 0);
  }

  /** A figure that nothing could be worked out for. */
  public static Filed unchecked(
      String subject, String check, Item item, Quantities quantities, String reason) {
    Field field = item.column().says(Cue.LIMIT) ? Field.LIMIT : Field.VALUE;
    return of(
            subject,
            new Expected(check, field, "", List.of(), "", null, null),
            FiledFigure.unread(quantities.printed(item).orElse(item.cell().shown())),
            item.cell())
        .doubted(reason);
  }

  public Filed doubted(String why) {
    return new Filed(subject, expected, figure, cell, inTable, why, cause, slack);
  }

  public Filed because(String why) {
    return new Filed(subject, expected, figure, cell, inTable, doubt, why, slack);
  }

  public Filed within(double share) {
    return new Filed(subject, expected, figure, cell, inTable, doubt, cause, share);
  }

  public Filed inTable(boolean table) {
    return new Filed(subject, expected, figure, cell, table, doubt, cause, slack);
  }

  public Filed about(String other) {
    return new Filed(other, expected, figure, cell, inTable, doubt, cause, slack);
  }

  public String check() {
    return expected.check();
  }

  public Field field() {
    return expected.field();
  }

  /** Whether a right value rounds to the printed digits. */
  public boolean matches() {
    return expected.values().stream().anyMatch(this::matches);
  }

  /** Whether it matches, or is off by no more than rounding explains. */
  public boolean isNear() {
    return expected.values().stream().anyMatch(this::isNear);
  }

  private boolean matches(double right) {
    boolean fine =
        (field() == Field.LIMIT && check().equals(Checks.POWER_DENSITY))
            || (check().equals(Checks.CONVERSION)
                && expected.unit().equals("1")
                && figure.decimals() == 0);
    return figure.matches(right) && !(cell != null && fine && figure.errorAgainst(right) > COARSE);
  }

  /** Labs also cut a figure off, or round it up, so a document's last decimal may be off by one. */
  private boolean isNear(double right) {
    double step = figure.most() - figure.least();
    boolean lastDigit =
        cell != null
            && figure.decimals() > 0
            && !figure.typed().startsWith("<")
            && (field() != Field.LIMIT || figure.digits() > 1)
            && Math.abs(figure.value() - right) < step;
    return matches(right) || figure.errorAgainst(right) <= ROUNDING + slack || lastDigit;
  }

  /**
   * The computed figure to hold it against, if there is one. Of several it is the one that matches,
   * or else the one that it looks like.
   */
  public Optional<Double> computed() {
    List<Double> right = expected.values();
    return right.stream()
        .filter(this::matches)
        .findFirst()
        .or(() -> right.stream().filter(this::isNear).findFirst())
        .or(
            () ->
                right.stream()
                    .reduce(
                        (rounded, unrounded) ->
                            figure.decimals() > 1 || rounded == 0 ? unrounded : rounded));
  }

  /** Whether a higher figure means a higher exposure. */
  public boolean higherIsWorse() {
    return field() != Field.LIMIT && !check().matches("maximum-.*|margin");
  }

  /** The same figure, left unchecked. */
  public Filed withoutValue(String why) {
    return as(field()).doubted(why);
  }

  /** For a figure that could not be worked out, what it is taken to be. */
  Filed as(Field field) {
    return new Filed(
        subject,
        new Expected(check(), field, "", List.of(), "", null, null),
        figure,
        cell,
        inTable,
        doubt,
        cause,
        slack);
  }
}
