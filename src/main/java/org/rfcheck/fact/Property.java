package org.rfcheck.fact;

import java.util.Map;

/**
 * A value of the device or of one transmitter, which the pack declares.
 *
 * @param value one of the declared choices, or the figure as typed
 * @param number the figure in the declared unit; NaN for a choice, so that it meets no bound
 */
public record Property(Source source, String name, String value, double number) implements Fact {
  @Override
  public String text() {
    return name + " of " + source.name() + " is " + value;
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("source", source, "name", name, "value", value, "number", number);
  }
}
