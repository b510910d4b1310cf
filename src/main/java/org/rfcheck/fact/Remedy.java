package org.rfcheck.fact;

import java.util.List;
import java.util.Map;
import org.rfcheck.text.Markup;
import org.rfcheck.text.Message;

/** Something that would decide a source or group that is undetermined. */
public record Remedy(Subject about, String what) implements Fact {
  public static Remedy remedy(Subject about, String what) {
    return new Remedy(about, what);
  }

  static Message sentence(List<?> remedies) {
    Message ways =
        remedies.stream()
            .map(remedy -> ((Remedy) remedy).what())
            .sorted()
            .distinct()
            .map(Markup::read)
            .reduce((first, next) -> first.and("; or ").and(next))
            .orElse(Message.of("an assessment outside these rules"));
    return Message.remedies().and(ways).and(".");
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
