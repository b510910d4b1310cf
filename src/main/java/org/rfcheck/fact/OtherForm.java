package org.rfcheck.fact;

import java.util.Map;
import org.rfcheck.text.Figures;

/**
 * Another correct way to print a route's value or limit. It decides nothing; the audit accepts it.
 *
 * @param field {@code value} or {@code limit}
 */
public record OtherForm(Route route, String field, double value, String unit, String working)
    implements Fact {
  public OtherForm {
    RuleUnits.known(unit);
  }

  public static OtherForm otherValue(Route route, double value, String unit, String working) {
    return new OtherForm(route, "value", value, unit, working);
  }

  public static OtherForm otherLimit(Route route, double value, String unit, String working) {
    return new OtherForm(route, "limit", value, unit, working);
  }

  @Override
  public String text() {
    return "the "
        + route.check()
        + " "
        + field
        + " of "
        + route.source().name()
        + " may be written "
        + Figures.withUnit(Figures.plain(value), unit)
        + ": "
        + working;
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "source",
        route.source(),
        "check",
        route.check(),
        "field",
        field,
        "value",
        value,
        "unit",
        unit);
  }
}
