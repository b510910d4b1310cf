package org.rfcheck.fact;

import java.util.Map;
import org.rfcheck.result.Verdict;

/** The device's verdict. */
public record Conclusion(Verdict verdict) implements Fact {
  public static Conclusion conclusion(Verdict verdict) {
    return new Conclusion(verdict);
  }

  @Override
  public String text() {
    return "the device is " + verdict;
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("verdict", verdict);
  }
}
