package org.rfcheck.fact;

import java.util.Map;
import org.rfcheck.text.Figures;

/** Asks for a source to be counted at a duty cycle other than the declared one. */
public record Adjustment(Source source, Source adjusted) implements Fact {
  public static Adjustment countedAt(Source source, Figure dutyCycle) {
    return new Adjustment(source, source.withDutyCycle(dutyCycle.factor()));
  }

  public static Adjustment countedAsContinuous(Source source) {
    return new Adjustment(source, source.continuous());
  }

  @Override
  public String text() {
    return source.name()
        + " counts at a duty cycle of "
        + Figures.plain(100 * adjusted.dutyCycle())
        + "%";
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("source", source, "dutyCycle", adjusted.dutyCycle());
  }
}
