package org.rfcheck.fact;

import java.util.Map;
import org.rfcheck.device.Exposure;
import org.rfcheck.text.Figures;

/** What a source could put into a sum. Rules choose one share a source to be its {@link Term}. */
public record Share(String sum, Comparison comparison, double ratio, String working)
    implements Fact {
  /** The sum of evaluated sources. */
  public static final String LIMITS = "limits";

  /** The sum that mixes exempt and evaluated sources. */
  public static final String EXEMPTIONS = "exemptions";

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

  String amount() {
    return Figures.against(ratio, 1).value()
        + " by "
        + check()
        + (working.isEmpty() ? "" : ": " + working);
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
        "source", source(), "sum", sum, "check", check(), "exposure", exposure(), "ratio", ratio);
  }
}
