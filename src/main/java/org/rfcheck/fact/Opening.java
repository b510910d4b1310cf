package org.rfcheck.fact;

import java.util.Map;

/**
 * Frequencies at which a check may be used, although the rule that gives its route leaves them out.
 */
public record Opening(BandPart part, String check) implements Fact {
  public static Opening opening(BandPart part, String check) {
    return new Opening(part, check);
  }

  public Source source() {
    return part.source();
  }

  @Override
  public String text() {
    return check + " is opened for " + part.text();
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "source", source(), "check", check, "lowMHz", part.lowMHz(), "highMHz", part.highMHz());
  }
}
