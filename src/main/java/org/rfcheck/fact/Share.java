package org.rfcheck.fact;

import java.util.Map;
import java.util.Set;
import org.rfcheck.device.Exposure;
import org.rfcheck.result.Detail;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Words;

/**
 * What a source could put into a sum. Rules choose one of a source's shares to be its {@link Term}.
 */
public record Share(String sum, Comparison comparison, double ratio, String working)
    implements Fact {
  /** The sum of evaluated sources. */
  public static final String LIMITS = "limits";

  /** The sum that mixes exempt and evaluated sources. */
  public static final String EXEMPTIONS = "exemptions";

  /** The sum that has to be within the limit before any exemption counts. */
  public static final String SCREENING = "screening";

  static final Set<String> SUMS = Set.of(LIMITS, EXEMPTIONS, SCREENING);

  public Share {
    Arithmetic.notNegative("the share", ratio);
  }

  public static Share share(String sum, Comparison comparison, double ratio) {
    return new Share(sum, comparison, ratio, "");
  }

  /** The comparison's ratio. A field's is squared, unless its row says otherwise. */
  public static Share share(String sum, Comparison comparison) {
    if (comparison.unsquared()) {
      return new Share(sum, comparison, comparison.ratio(), "unsquared");
    }
    return new Share(sum, comparison, comparison.powerRatio(), comparison.field() ? "squared" : "");
  }

  /** A share of the screening sum: see {@link Comparison#screen}. */
  public static Share screened(String check, Reading reading, Row row) {
    Comparison screened = Comparison.screen(check, reading, row);
    return screened.unsquared()
        ? share(SCREENING, screened)
        : share(SCREENING, screened, screened.powerRatio());
  }

  /** For a measurement on a closed route, under a check such as {@code e-field-level}. */
  public static Share screened(Route route, Measurement measured, Row row) {
    return screened(measured.quantity() + "-level", Reading.measurement(route, measured), row);
  }

  /** Whether it is for the sum of a further table. */
  public boolean further() {
    return comparison.further() && sum.equals(check());
  }

  /** Says how the share came about, where it is not the comparison's own ratio. */
  public Share because(String how) {
    return new Share(sum, comparison, ratio, how);
  }

  public Source source() {
    return comparison.source();
  }

  public String check() {
    return comparison.check();
  }

  public Exposure exposure() {
    return comparison.exposure();
  }

  /** Whether it comes from a measurement. */
  public boolean measured() {
    return comparison.reading().measured();
  }

  public boolean overLimit() {
    return comparison.overLimit();
  }

  public double excessDb() {
    return comparison.excessDb();
  }

  Detail.Part part(double scale, double contribution) {
    String how =
        comparison.ownClass() || !working.isEmpty()
            ? working
            : "against the " + Words.of(exposure()) + " limit";
    return new Detail.Part(source().name(), check(), ratio / scale, contribution / scale, how);
  }

  String amount() {
    return Figures.ratio(ratio) + " by " + check() + (working.isEmpty() ? "" : ": " + working);
  }

  @Override
  public Comparison cites() {
    return comparison;
  }

  @Override
  public String text() {
    return "share of " + source().name() + ": " + amount();
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "source",
        source(),
        "sum",
        sum,
        "check",
        check(),
        "exposure",
        exposure(),
        "ratio",
        ratio,
        "working",
        working);
  }
}
