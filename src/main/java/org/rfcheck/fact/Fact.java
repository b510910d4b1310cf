package org.rfcheck.fact;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something that rules match and add. */
public interface Fact {
  /** One line for an auditor. */
  String text();

  /** Its fields, as the trace shows them. */
  Map<String, Object> fields();

  /**
   * The fact that this one's deciding figure comes from, if any. Findings cite that fact's rule.
   */
  default @Nullable Fact cites() {
    return null;
  }
}
