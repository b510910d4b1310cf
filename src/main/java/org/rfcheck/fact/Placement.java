package org.rfcheck.fact;

import java.util.Map;
import org.rfcheck.text.Figures;

/** Whether a source is mobile or portable, and the distance that separates the two. */
public record Placement(Source source, boolean mobile, Figure mobileFrom) implements Fact {
  public static Placement mobile(Source source, Figure mobileFrom) {
    return new Placement(source, true, mobileFrom);
  }

  public static Placement portable(Source source, Figure mobileFrom) {
    return new Placement(source, false, mobileFrom);
  }

  @Override
  public String text() {
    return source.name()
        + " is "
        + (mobile ? "mobile" : "portable")
        + " at "
        + Figures.exact(source.distanceCm())
        + " cm";
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("source", source, "mobile", mobile, "mobileFromCm", mobileFrom.inCm());
  }
}
