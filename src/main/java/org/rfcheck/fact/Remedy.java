package org.rfcheck.fact;

import java.util.List;
import java.util.Map;

/** Something that would decide a source or group that is undetermined. */
public record Remedy(Subject about, String what) implements Fact {
  public static Remedy remedy(Subject about, String what) {
    return new Remedy(about, what);
  }

  static String sentence(List<?> remedies) {
    List<String> ways =
        remedies.stream().map(remedy -> ((Remedy) remedy).what()).sorted().distinct().toList();
    return "To decide it: "
        + (ways.isEmpty() ? "an assessment outside these rules" : String.join("; or ", ways))
        + ".";
  }

  @Override
  public String text() {
    return "would decide it: " + what;
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("about", about.name(), "what", what);
  }
}
