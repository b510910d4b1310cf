package org.rfcheck.fact;

import java.util.Map;
import org.rfcheck.device.Exposure;
import org.rfcheck.result.Checks;

/** The one share with which a source enters a sum. */
public record Term(Share share) implements Fact {
  public static Term term(Share share) {
    return new Term(share);
  }

  /** The same ratio, as a share for another sum. */
  public Share offeredTo(String other) {
    return new Share(other, comparison(), ratio(), share.working());
  }

  public Comparison comparison() {
    return share.comparison();
  }

  public Route route() {
    return comparison().reading().route();
  }

  public Source source() {
    return share.source();
  }

  public String sum() {
    return share.sum();
  }

  public String check() {
    return share.check();
  }

  public Exposure exposure() {
    return share.exposure();
  }

  public boolean ownClass() {
    return comparison().ownClass();
  }

  public double ratio() {
    return share.ratio();
  }

  public boolean overLimit() {
    return comparison().overLimit();
  }

  public boolean conclusive() {
    return comparison().conclusive();
  }

  public boolean predictedDensity() {
    return comparison().predicted() && check().equals(Checks.POWER_DENSITY);
  }

  @Override
  public Share cites() {
    return share;
  }

  @Override
  public String text() {
    return "term of " + source().id() + ": " + share.amount();
  }

  @Override
  public Map<String, Object> fields() {
    return share.fields();
  }
}
