package org.rfcheck.fact;

import java.util.Map;

/** A named formula of the law that another rule builds on, for one part of a source's band. */
public record Definition(String name, BandPart part, Formula formula) implements Fact {
  public static Definition definition(String name, BandPart part, Formula formula) {
    return new Definition(name, part, formula);
  }

  public Source source() {
    return part.source();
  }

  @Override
  public String text() {
    return name + (part.range().isEmpty() ? "" : ", " + part.range()) + ": " + formula;
  }

  @Override
  public Map<String, Object> fields() {
    return Fields.of("source", source(), "name", name, "formula", formula.toString());
  }
}
