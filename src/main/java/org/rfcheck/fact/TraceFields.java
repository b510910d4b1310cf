package org.rfcheck.fact;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rfcheck.text.Words;

/** Builds a fact's fields for the trace. */
final class TraceFields {
  private TraceFields() {}

  /** Names and values in turn. What is absent or unknown is left out. */
  static Map<String, Object> of(@Nullable Object... pairs) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      Object value = pairs[i + 1];
      if (value instanceof Source source) {
        value = source.name();
      } else if (value instanceof Enum<?> constant) {
        value = Words.of(constant);
      }
      boolean unknown = value instanceof Double number && !Double.isFinite(number);
      if (value != null && !"".equals(value) && !unknown) {
        fields.put(String.valueOf(pairs[i]), value);
      }
    }
    return fields;
  }
}
