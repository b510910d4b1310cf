package org.rfcheck.fact;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Measured;
import org.rfcheck.device.Position;
import org.rfcheck.result.Checks;
import org.rfcheck.text.Figures;

/** A SAR, field or power density measured at the source's distance, scaled by its tune-up. */
public record Measurement(Source source, String check, double value, String unit) implements Fact {
  /** The column of a table that it is held against. */
  public String quantity() {
    return check.equals(Checks.MEASURED_DENSITY) ? Checks.POWER_DENSITY : check;
  }

  /** In mW/cm²; zero for a SAR. */
  public double planeWaveDensity() {
    return Reading.planeWaveDensity(quantity(), value, unit);
  }

  /** The position that gave it, as in " at 15 cm (top)"; or empty. */
  String positionText() {
    Measured all = source.transmitter().measured();
    Function<Position, @Nullable Double> field =
        check.equals(Checks.E_FIELD) ? Position::e : Position::h;
    Double largest = check.equals(Checks.E_FIELD) ? all.e() : all.h();
    return all.positions().stream()
        .filter(
            position -> RuleUnits.isField(unit) && Objects.equals(field.apply(position), largest))
        .findFirst()
        .map(
            position ->
                " at "
                    + Figures.exact(position.distance().cm())
                    + " cm"
                    + (position.name().isEmpty() ? "" : " (" + position.name() + ")"))
        .orElse("");
  }

  /** What it would be at the duty cycle of an adjusted copy of its source. */
  public Measurement at(Source adjusted) {
    double power = adjusted.dutyCycle() / source.dutyCycle();
    return new Measurement(adjusted, check, value * RuleUnits.scale(power, unit), unit);
  }

  @Override
  public String text() {
    return source.name()
        + ": measured "
        + quantity()
        + " "
        + Figures.withUnit(Figures.plain(value), unit)
        + ", with tune-up";
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("source", source, "check", check, "value", value, "unit", unit);
  }
}
