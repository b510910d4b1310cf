package org.rfcheck.fact;

import java.util.Map;
import org.rfcheck.text.Figures;

/** A named figure of the law that several rules use, so that it is written only once. */
public record Figure(String name, double value, String unit) implements Fact {
  public Figure {
    Arithmetic.positive("the figure \"" + name + "\"", value);
    RuleUnits.known(unit);
  }

  public static Figure figure(String name, double value, String unit) {
    return new Figure(name, value, unit);
  }

  public double inCm() {
    return RuleUnits.convert(value, unit, "cm");
  }

  public double inMm() {
    return RuleUnits.convert(value, unit, "mm");
  }

  public double inMHz() {
    return RuleUnits.convert(value, unit, "MHz");
  }

  public double inMw() {
    return RuleUnits.convert(value, unit, "mW");
  }

  public double inWPerKg() {
    return RuleUnits.convert(value, unit, "W/kg");
  }

  /** A pure number or a percentage, as a factor. */
  public double factor() {
    return RuleUnits.convert(value, unit, "1");
  }

  String amount() {
    return unit.equals("%")
        ? Figures.exact(value) + unit
        : Figures.withUnit(Figures.exact(value), unit);
  }

  @Override
  public String text() {
    return name + ": " + amount();
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("name", name, "value", value, "unit", unit);
  }
}
