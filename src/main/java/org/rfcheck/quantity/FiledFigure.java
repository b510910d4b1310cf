package org.rfcheck.quantity;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A result as an exhibit printed it, converted to the unit of the finding that it is compared with.
 * It stands for every value from {@code least} to {@code most}, since its rounded digits tell no
 * more than that.
 *
 * @param digits how many significant digits were printed
 * @param decimals how many digits follow the decimal point
 * @param asPrinted converts a value from the finding's unit to the unit that this figure was
 *     printed in
 */
public record FiledFigure(
    String typed,
    double value,
    double least,
    double most,
    int digits,
    int decimals,
    DoubleUnaryOperator asPrinted) {
  private static final int MAX_LENGTH = 200;
  private static final BigDecimal HALF = new BigDecimal("0.5");

  /**
   * These units are spelt without their final 2, which is stripped from a typed unit before it is
   * looked up.
   */
  private static final Dimension DENSITY =
      new Dimension(
          "0.1039 or 0.1039 mW/cm2",
          "",
          0,
          0,
          List.of(
              Unit.linear("mW/cm", "1"),
              Unit.linear("uW/cm", "1e-3"),
              Unit.linear("W/m", "0.1"),
              Unit.linear("mW/m", "1e-4")));

  private static final Map<String, Dimension> DIMENSIONS =
      Map.of(
          "mW/cm",
          DENSITY,
          "W/m",
          DENSITY,
          "mW",
          Dimension.POWER,
          "W",
          Dimension.POWER,
          "V/m",
          Dimension.ELECTRIC_FIELD,
          "A/m",
          Dimension.MAGNETIC_FIELD,
          "W/kg",
          Dimension.SAR,
          "cm",
          Dimension.DISTANCE,
          "dBi",
          Dimension.GAIN,
          "",
          Dimension.DUTY_CYCLE);

  /**
   * Reads a figure that may name a unit of its own.
   *
   * @param unit the finding's unit; empty for a finding that has no figures, and so no unit
   */
  public static FiledFigure parse(String typed, String unit) {
    boolean bound = typed.startsWith("<");
    TypedAmount term =
        Optional.of(bound ? typed.substring(1) : typed)
            .filter(text -> text.length() <= MAX_LENGTH)
            .flatMap(text -> TypedAmount.of(withoutSquareSign(SignNormaliser.plain(text))))
            .orElseThrow(
                () ->
                    new BadQuantityException(
                        "cannot be read; write the figure as it is printed, such as 0.1039 or 1.39e-9"));
    Dimension dimension = DIMENSIONS.get(unit.equals("1") ? "" : withoutSquareSign(unit));
    Unit own = Unit.linear("", "1");
    double scale = 1;
    if (dimension != null && !unit.isEmpty() && !term.unit().isEmpty()) {
      own = unitOf(dimension, term.unit(), unit);
      scale =
          unit.equals("dBi")
              ? 1
              : dimension
                  .unit(unit.equals("1") ? "" : withoutSquareSign(unit))
                  .toBase(BigDecimal.ONE);
    }
    BigDecimal figure = term.figure(own, DecimalMark.UNKNOWN);
    BigDecimal half = figure.ulp().multiply(HALF);
    double value = own.toBase(figure) / scale;
    if (!Double.isFinite(value) || (value < 0 && !unit.matches("dBi?|"))) {
      throw new BadQuantityException("is out of range; write the figure as it is printed");
    }
    Unit printedIn = own;
    double size = scale;
    return new FiledFigure(
        typed,
        value,
        bound ? 0 : own.toBase(figure.subtract(half)) / scale,
        bound ? value : own.toBase(figure.add(half)) / scale,
        figure.signum() == 0 || bound ? 0 : figure.precision(),
        figure.scale(),
        other -> printedIn.fromBase(other * size));
  }

  /** The figure, unless it is no number or its unit does not fit. */
  public static Optional<FiledFigure> tryParse(String typed, String unit) {
    try {
      return Optional.of(parse(typed, unit));
    } catch (BadQuantityException e) {
      return Optional.empty();
    }
  }

  /** A figure whose value is not known. */
  public static FiledFigure unread(String typed) {
    return new FiledFigure(typed, Double.NaN, Double.NaN, Double.NaN, 0, 0, other -> other);
  }

  private static Unit unitOf(Dimension dimension, String typed, String unit) {
    if (dimension.equals(DENSITY)
        && dimension.units().stream().noneMatch(known -> known.symbol().equalsIgnoreCase(typed))) {
      throw BadQuantityException.aboutUnit(
          "has a unit that does not fit a figure in " + unit + "; use mW/cm2, uW/cm2 or W/m2");
    }
    if (unit.equals("1") && typed.equals("numeric")) {
      return Unit.linear(typed, "1");
    }
    if (unit.equals("1") && !typed.equals("%")) {
      throw BadQuantityException.aboutUnit(
          "has a unit, but this figure is a pure number here; claim that number, or leave a table's column out with --column \"HEADER=ignore\"");
    }
    return dimension.unit(typed);
  }

  private static String withoutSquareSign(String text) {
    return text.replaceAll("(?<=[mM]) *\\^?2(?=\\)?$)", "");
  }

  /**
   * Whether a value rounds to the printed digits. A value exactly half way may have been rounded up
   * or down, so both match.
   */
  public boolean matches(double other) {
    double noise = Math.abs(other) * 1e-13;
    return other >= least - noise && other <= most + noise;
  }

  /** How far this figure is from a value, as a share of that value. */
  public double errorAgainst(double other) {
    return Math.abs(value - other) / Math.abs(other);
  }
}
