package org.rfcheck.fact;

import java.util.Map;
import org.rfcheck.text.Figures;

/**
 * The power that exemptions compare with their thresholds.
 *
 * @param mW infinite if it is not known, so that it meets no threshold
 */
public record AvailablePower(Source source, double mW, String whyUnknown) implements Fact {
  public static AvailablePower availablePower(Source source, double mW) {
    return new AvailablePower(source, Arithmetic.positive("the available power", mW), "");
  }

  public static AvailablePower unknownPower(Source source, String why) {
    return new AvailablePower(source, Double.POSITIVE_INFINITY, why);
  }

  public boolean known() {
    return Double.isFinite(mW);
  }

  @Override
  public String text() {
    return "available power of "
        + source.name()
        + ": "
        + (known() ? Figures.plain(mW) + " mW" : "not known");
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("source", source, "known", known(), "mW", mW, "whyUnknown", whyUnknown);
  }
}
