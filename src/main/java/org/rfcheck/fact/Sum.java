package org.rfcheck.fact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Numbers;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;

/** The terms of a group, added up and held against a figure. */
public final class Sum implements Fact {
  /** How the terms make a value, and whether that may equal the limit. */
  enum Method {
    RATIOS,
    POWERS_UNDER,
    LARGEST
  }

  private final String name;
  private final Group group;
  private final List<Term> terms;
  private final List<Source> missing;
  private final Figure most;
  private final Method method;
  private final Fact cites;
  private final boolean further;
  private final Superposition superposition;
  private final double value;

  Sum(String name, Group group, List<?> given, Figure most, Method method, Fact cites) {
    this.cites = cites;
    this.name = name;
    this.group = group;
    this.most = most;
    this.method = method;
    Map<Source, Term> bySource = new HashMap<>();
    for (Object each : given) {
      Term term = (Term) each;
      if (bySource.put(term.source(), term) != null) {
        throw new IllegalArgumentException(
            term.source().name() + " has two terms in the sum \"" + name + "\"");
      }
    }
    this.terms = group.sources().stream().filter(bySource::containsKey).map(bySource::get).toList();
    this.further = !terms.isEmpty() && terms.get(0).further();
    this.missing =
        group.sources().stream()
            .filter(source -> !further && !bySource.containsKey(source))
            .toList();
    this.superposition =
        new Superposition(
            method == Method.RATIOS ? terms : largestPerTransmitter(terms),
            Term::ratio,
            term -> method == Method.RATIOS && correlated(term));
    this.value =
        method == Method.LARGEST
            ? terms.stream().mapToDouble(Term::ratio).max().orElse(0)
            : superposition.total();
  }

  /** Adds ratios. The sum may equal the figure. */
  public static Sum addUp(String name, Group group, List<?> terms, Figure most) {
    return new Sum(name, group, terms, most, Method.RATIOS, most);
  }

  /**
   * Adds terms that are powers in mW, which never add in phase. The sum has to stay under the
   * figure.
   */
  public static Sum powersUnder(String name, Group group, List<?> terms, Figure limit) {
    return new Sum(name, group, terms, limit, Method.POWERS_UNDER, limit);
  }

  /** Holds each term, a power in mW, against the figure on its own. */
  public static Sum eachPowerAtMost(String name, Group group, List<?> terms, Figure most) {
    return new Sum(name, group, terms, most, Method.LARGEST, most);
  }

  public String name() {
    return name;
  }

  public Group group() {
    return group;
  }

  /** {@code radio} or {@code simultaneous}. */
  public String check() {
    return group.check();
  }

  public List<Term> terms() {
    return terms;
  }

  /** Whether it is the sum of a further table. */
  public boolean further() {
    return further;
  }

  /** Whether it is the sum of the main table or of a further one. */
  public boolean ofLimits() {
    return further || name.equals(Share.LIMITS);
  }

  /** Whether no term's reading is in doubt. */
  public boolean trusted() {
    return terms.stream().allMatch(term -> term.comparison().trusted());
  }

  /** The sources of the group that have no term. A further table need not bear on them all. */
  public List<Source> missing() {
    return missing;
  }

  public boolean complete() {
    return missing.isEmpty();
  }

  public double value() {
    return value;
  }

  public double limit() {
    return method == Method.RATIOS ? most.factor() : most.inMw();
  }

  /** Whether it is stricter than its terms' own limits, so that even one source may be over it. */
  public boolean boundBelowOne() {
    return limit() < 1;
  }

  public double ratio() {
    return Arithmetic.ratio(value, limit());
  }

  public boolean overLimit() {
    return method == Method.POWERS_UNDER ? ratio() >= 1 : ratio() > 1;
  }

  /** Whether it is under its bound, and not just at it, so that another term may fit. */
  public boolean hasRoom() {
    return ratio() < 1;
  }

  public double excessDb() {
    return Arithmetic.excessDb(ratio());
  }

  /** Whether any term comes from an exemption. */
  public boolean exemption() {
    return terms.stream().anyMatch(term -> term.comparison().exemption());
  }

  public boolean holdsSar() {
    return terms.stream().anyMatch(term -> term.comparison().quantity().equals(Checks.SAR));
  }

  /** Whether all its terms are predictions that could not prove a violation. */
  public boolean onlyScreens() {
    return allPredicted() && terms.stream().noneMatch(Term::conclusive);
  }

  public boolean allPredicted() {
    return terms.stream().allMatch(Term::scales);
  }

  /** The value if all chains added in phase, except those declared uncorrelated. */
  public double valueIfCorrelated() {
    return method == Method.RATIOS
        ? new Superposition(
                terms,
                Term::ratio,
                term ->
                    !Boolean.FALSE.equals(term.source().transmitter().correlated())
                        && !term.amplitude())
            .total()
        : value;
  }

  public boolean overLimitIfCorrelated() {
    return Arithmetic.ratio(valueIfCorrelated(), limit()) > 1;
  }

  /** The same sum with only some of its terms. */
  public Sum only(List<?> some) {
    return new Sum(name, group, some, most, method, cites);
  }

  /**
   * With only the terms that could prove a violation, less those of one quantity. Of a band in
   * parts only the largest stays, since it is not known that both parts send at once.
   */
  public Sum conclusiveWithout(String quantity) {
    return only(
        largestPerTransmitter(
            terms.stream()
                .filter(term -> term.conclusive() && !term.comparison().quantity().equals(quantity))
                .toList()));
  }

  /**
   * Whether {@link #conclusiveWithout} is over the bound, or this sum is over it and one term is a
   * violation by itself.
   */
  public boolean provesExcessWithout(String quantity) {
    return conclusiveWithout(quantity).overLimit()
        || (overLimit() && terms.stream().anyMatch(term -> term.conclusive() && term.overLimit()));
  }

  /** By how many dB the terms that rest on an unknown gain could grow; NaN if they have no room. */
  public double roomForUnknownGainsDb() {
    double unknown =
        only(terms.stream()
                .filter(term -> !term.source().eirpKnown() && term.comparison().predicted())
                .toList())
            .value();
    double room = limit() - (value - unknown);
    return unknown > 0 && room > 0 ? Decibels.fromRatio(room / unknown) : Double.NaN;
  }

  public boolean hasRoomForUnknownGains() {
    return !Double.isNaN(roomForUnknownGainsDb());
  }

  /** For each transmitter, the largest term of its band's parts. */
  private static List<Term> largestPerTransmitter(List<Term> all) {
    Map<String, Term> largest = new LinkedHashMap<>();
    all.forEach(
        term ->
            largest.merge(
                term.source().id(), term, (one, next) -> next.ratio() > one.ratio() ? next : one));
    return List.copyOf(largest.values());
  }

  /** The one distance at which the sum of predicted densities would reach its limit. */
  public double reachCm() {
    if (terms.stream().anyMatch(term -> term.source().dish())) {
      return MinimumDistance.search(
          cm ->
              new Superposition(terms, term -> term.ratioAt(cm), Sum::correlated).total()
                  / limit());
    }
    ToDoubleFunction<Term> atOneCm =
        term -> term.ratio() * term.route().distanceCm() * term.route().distanceCm();
    return Math.sqrt(new Superposition(terms, atOneCm, Sum::correlated).total() / limit());
  }

  double headroom(Term term) {
    return superposition.headroom(term, limit());
  }

  /** Always as a sum of ratios, also where powers were added. */
  Numbers numbers() {
    double shownLimit = method == Method.RATIOS ? limit() : 1;
    return new Numbers(ratio() * shownLimit, shownLimit, "1", ratio(), null);
  }

  List<Detail.Part> parts() {
    double unit = method == Method.RATIOS ? 1 : limit();
    Term largest =
        method == Method.LARGEST
            ? Collections.max(terms, Comparator.comparingDouble(Term::ratio))
            : null;
    List<Detail.Part> parts = new ArrayList<>();
    for (Term term : terms) {
      double contribution =
          largest == null
              ? superposition.contribution(term)
              : term.equals(largest) ? term.ratio() : 0;
      parts.add(term.share().part(unit, contribution));
    }
    return parts;
  }

  /** "the sum of ratios is 0.1971, within the limit of 1". */
  Message sentence() {
    Figures.Pair shown = Figures.against(ratio() * limit(), limit());
    String atLeast = complete() ? "" : "at least ";
    return switch (method) {
      case RATIOS ->
          Message.of("the sum of ratios")
              .and(further ? Message.of(" for ").and(Kind.CHECK, name) : Message.NONE)
              .and(
                  " is "
                      + atLeast
                      + shown.value()
                      + (overLimit() ? ", over" : ", within")
                      + " the limit of "
                      + shown.limit());
      case POWERS_UNDER ->
          Message.of(
              "the powers add up to "
                  + atLeast
                  + shown.value()
                  + " mW, "
                  + (overLimit() ? "not " : "")
                  + "less than "
                  + shown.limit()
                  + " mW");
      case LARGEST ->
          Message.of(
              "the largest power is "
                  + atLeast
                  + shown.value()
                  + " mW, "
                  + (overLimit() ? "over " : "no more than ")
                  + shown.limit()
                  + " mW");
    };
  }

  /** Fields that add unsquared are amplitudes already. */
  private static boolean correlated(Term term) {
    return Boolean.TRUE.equals(term.source().transmitter().correlated()) && !term.amplitude();
  }

  @Override
  public Fact cites() {
    return cites;
  }

  @Override
  public String text() {
    return sentence().text();
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "name",
        name,
        "group",
        group.name(),
        "check",
        check(),
        "value",
        value,
        "limit",
        limit(),
        "complete",
        complete());
  }
}
