package org.rfcheck.fact;

import java.util.List;
import java.util.Map;
import org.rfcheck.text.Figures;

/**
 * A figure in a filed exhibit that differs from the computed one.
 *
 * @param field {@code value}, {@code limit} or {@code ratio}
 * @param computedValue the finding's value, whichever field was filed
 * @param sources the transmitters that it is about
 * @param parts for a sum, each transmitter's and radio's part in it
 */
public record Claim(
    String subject,
    String check,
    String field,
    double filed,
    double computed,
    double computedValue,
    List<Source> sources,
    List<Part> parts)
    implements Fact {

  @Override
  public String text() {
    return check
        + " "
        + field
        + " of "
        + subject
        + ": filed "
        + Figures.plain(filed)
        + ", computed "
        + Figures.plain(computed);
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "subject", subject, "check", check, "field", field, "filed", filed, "computed", computed);
  }
}
