package org.rfcheck.fact;

import java.util.Map;
import org.rfcheck.device.Exposure;
import org.rfcheck.result.Detail;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Words;

/** What a source could put into a sum. Rules choose one share a source to be its {@link Term}. */
public record Share(String sum, Comparison comparison, double ratio, String working)
    implements Fact {
  /** The sum of evaluated sources. */
  public static final String LIMITS = "limits";

  /** The sum that mixes exempt and evaluated sources. */
  public static final String EXEMPTIONS = "exemptions";

  /** The sum that has to be within the limit before any exemption counts. */
  public static final String SCREENING = "screening";

  public Share {
    Arithmetic.notNegative("the share", ratio);
  }

  public static Share share(String sum, Comparison comparison, double ratio) {
    return new Share(sum, comparison, ratio, "");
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
    return new Detail.Part(source().id(), check(), ratio / scale, contribution / scale, how);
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
    return "share of " + source().id() + ": " + amount();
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
