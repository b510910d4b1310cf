package org.rfcheck.fact;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A named formula of the law that another rule builds on, for one part of a source's band. */
public record Definition(String name, BandPart part, Formula formula, @Nullable Fact cites)
    implements Fact {
  public static Definition definition(String name, BandPart part, Formula formula) {
    return new Definition(name, part, formula, null);
  }

  /** Makes findings cite the rule that added another fact, since that one holds the figures. */
  public Definition citing(Fact other) {
    return new Definition(name, part, formula, other);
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
    return TraceFields.of("source", source(), "name", name, "formula", formula.toString());
  }

  /** A plain figure that is worked out for one source. */
  public static Definition definition(String name, Source source, double value) {
    return definition(name, source.wholeBand(), Formula.constant(value));
  }

  /** The formula's value at the highest frequency of its part of the band. */
  public double value() {
    return formula.at(part.highMHz());
  }
}
