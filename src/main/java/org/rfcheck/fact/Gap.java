package org.rfcheck.fact;

import java.util.Map;
import org.rfcheck.device.Exposure;
import org.rfcheck.text.Figures;

/** The first part of a source's band that no row of a table covers. */
public record Gap(Source source, String check, Exposure exposure, double fromMHz, double toMHz)
    implements Fact {
  /** Whether it is in the table for the source's own class of exposure. */
  public boolean ownClass() {
    return exposure == source.exposure();
  }

  public String reason() {
    return "no row of the table covers " + Figures.range(fromMHz, toMHz) + " MHz";
  }

  @Override
  public String text() {
    return check + " of " + source.name() + ": " + reason();
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "source", source, "check", check, "exposure", exposure, "fromMHz", fromMHz, "toMHz", toMHz);
  }
}
