package org.rfcheck.fact;

import java.util.Map;
import org.rfcheck.text.Figures;

/** A SAR or field measured at the source's distance, scaled by its tune-up. */
public record Measurement(Source source, String check, double value, String unit) implements Fact {
  /** What it would be at the duty cycle of an adjusted copy of its source. */
  public Measurement at(Source adjusted) {
    double power = adjusted.dutyCycle() / source.dutyCycle();
    return new Measurement(
        adjusted, check, value * (RuleUnits.isField(unit) ? Math.sqrt(power) : power), unit);
  }

  @Override
  public String text() {
    return source.id()
        + ": measured "
        + check
        + " "
        + Figures.withUnit(Figures.plain(value), unit)
        + ", with tune-up";
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("source", source, "check", check, "value", value, "unit", unit);
  }
}
