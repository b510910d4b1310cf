package org.rfcheck.fact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.Gain;
import org.rfcheck.result.Checks;
import org.rfcheck.text.Figures;

/** By what factor each source's predicted density may grow before one of its groups fails. */
public final class Headroom implements Fact {
  private final Map<Source, Double> factors = new HashMap<>();

  private Headroom() {}

  public static Headroom headroom(List<?> sums) {
    Map<Group, Sum> exemptions = new HashMap<>();
    List<Sum> limits = new ArrayList<>();
    List<Sum> screenings = new ArrayList<>();
    for (Object each : sums) {
      Sum sum = (Sum) each;
      if (sum.ofLimits()) {
        limits.add(sum);
      } else if (sum.name().equals(Share.SCREENING)) {
        screenings.add(sum);
      } else {
        exemptions.put(sum.group(), sum);
      }
    }
    Headroom headroom = new Headroom();
    for (Sum sum : limits) {
      headroom.narrow(sum);
      if (!sum.complete() && !sum.group().oneAtATime()) {
        headroom.narrow(exemptions.getOrDefault(sum.group(), sum), sum);
      }
    }
    for (Sum sum : screenings) {
      sum.terms().stream()
          .filter(term -> term.comparison().predicted())
          .forEach(term -> headroom.factors.merge(term.source(), sum.headroom(term), Math::min));
    }
    return headroom;
  }

  /** The highest gain at which the source's worst group still passes, the others unchanged. */
  public Finding maximumGain(Source source) {
    double factor = factors.getOrDefault(source, 0.0);
    Gain gain = source.transmitter().gain();
    if (gain == null || !(factor > 0 && Double.isFinite(factor))) {
      return Finding.notApplicable(
          source, Checks.MAXIMUM_GAIN, "its gain alone does not decide whether its group passes");
    }
    double dbi = gain.dbi() + Decibels.fromRatio(factor);
    return Finding.info(
        source,
        Checks.MAXIMUM_GAIN,
        dbi,
        "dBi",
        "within the limit with a gain of up to "
            + Figures.roundedDown(dbi, 2)
            + " dBi, the others unchanged");
  }

  private void narrow(Sum sum) {
    for (Term term : sum.terms()) {
      factors.merge(term.source(), term.scales() ? sum.headroom(term) : 0, Math::min);
    }
  }

  /** A group that is not wholly evaluated has room only in a mixed sum that holds every source. */
  private void narrow(Sum mixed, Sum evaluated) {
    if (mixed.complete()) {
      narrow(mixed);
    } else {
      evaluated.terms().forEach(term -> factors.put(term.source(), 0.0));
    }
  }

  @Override
  public String text() {
    return "the room that each source has in its sums";
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of();
  }
}
