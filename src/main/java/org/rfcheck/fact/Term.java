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

  public boolean further() {
    return share.further();
  }

  /** Whether it is for the sum of the main table or of a further one, in the source's own class. */
  public boolean ofLimits() {
    return ownClass() && (sum().equals(Share.LIMITS) || further());
  }

  /** Whether it is a prediction that grows in step with the power density. */
  public boolean scales() {
    return comparison().predicted()
        && ratio() == comparison().powerRatio()
        && !comparison().unsquared();
  }

  /** Whether it is the ratio of a field, unsquared. */
  boolean amplitude() {
    return comparison().field() && ratio() == comparison().ratio() && ratio() != 1;
  }

  /** Its ratio at another distance; for a dish, with the higher of its two efficiencies. */
  double ratioAt(double cm) {
    Source source = source();
    double here = route().distanceCm();
    return source.dish()
        ? ratio()
            * Math.max(
                Beam.of(source, cm, false).density(cm), Beam.of(source, cm, true).density(cm))
            / Beam.of(source, here, false).density(here)
        : ratio() * here * here / (cm * cm);
  }

  /** The distance at which a term that scales reaches its limit. */
  public double reachCm() {
    return source().dish()
        ? MinimumDistance.search(this::ratioAt)
        : route().distanceCm() * Math.sqrt(ratio());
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
    return "term of " + source().name() + ": " + share.amount();
  }

  @Override
  public Map<String, Object> fields() {
    return share.fields();
  }
}
