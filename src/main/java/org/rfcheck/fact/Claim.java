package org.rfcheck.fact;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rfcheck.text.Figures;

/**
 * A figure in a filed exhibit that differs from the computed one.
 *
 * @param field "value", "limit" or "ratio"
 * @param computedValue the finding's value, whichever field was filed
 * @param sources the transmitters that it is about
 * @param parts for a sum, each transmitter's and radio's part in it
 * @param limits for a sum, each transmitter's own limit, as a fraction of the sum's bound
 */
public record Claim(
    String subject,
    String check,
    String field,
    double filed,
    double computed,
    double computedValue,
    List<Source> sources,
    List<Part> parts,
    List<Part> limits)
    implements Fact {

  /** The filed figure with each pair of neighbouring digits swapped. */
  public List<Double> withDigitsSwapped() {
    BigDecimal figure = new BigDecimal(Figures.exact(Math.abs(filed))).stripTrailingZeros();
    String digits = figure.unscaledValue() + "0";
    return IntStream.range(1, digits.length())
        .filter(i -> digits.length() > 2 && digits.charAt(i - 1) != digits.charAt(i))
        .mapToObj(
            i ->
                digits.substring(0, i - 1)
                    + digits.charAt(i)
                    + digits.charAt(i - 1)
                    + digits.substring(i + 1))
        .map(swapped -> new BigDecimal(swapped).movePointLeft(figure.scale() + 1).doubleValue())
        .map(size -> Math.copySign(size, filed))
        .toList();
  }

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
