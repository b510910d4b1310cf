package org.rfcheck.fact;

import java.util.Map;

/** Something that holds for a source or group, and that several rules ask for by its name. */
public record Premise(Subject about, String name) implements Fact {
  public static Premise premise(Subject about, String name) {
    return new Premise(about, name);
  }

  @Override
  public String text() {
    return about.name() + ": " + name;
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("about", about.name(), "name", name);
  }
}
