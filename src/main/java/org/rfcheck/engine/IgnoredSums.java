package org.rfcheck.engine;

import java.util.HashMap;
import java.util.Map;
import org.rfcheck.fact.Decision;
import org.rfcheck.fact.Finding;
import org.rfcheck.fact.Group;
import org.rfcheck.fact.Share;
import org.rfcheck.fact.Subject;
import org.rfcheck.fact.Sum;
import org.rfcheck.fact.Term;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;

/**
 * Finds a sum that is over its bound while its group passes, and that led to no decision or
 * caution.
 */
final class IgnoredSums {
  private IgnoredSums() {}

  /** For each group that has such a sum, what it is and how to decide on it. */
  static Map<Group, Message> of(Trace trace, Map<Subject, Decision> decisions) {
    Map<Group, Message> ignored = new HashMap<>();
    for (Sum sum : trace.facts(Sum.class)) {
      Decision decision = decisions.get(sum.group());
      if (sum.overLimit()
          && decision != null
          && decision.verdict().passes()
          && !excused(sum, decision)
          && !actedOn(sum, trace)) {
        Trace.Step origin = trace.origin(sum);
        ignored.putIfAbsent(
            sum.group(),
            Message.of("no rule decides on the sum \"")
                .and(Kind.CHECK, sum.name())
                .and(
                    "\""
                        + (origin == null ? "" : " of " + origin.citation().source())
                        + ", in which ")
                .and(Finding.finding(sum).wording())
                .and(
                    ". Add a rule that matches it and does insert(decide($sum, NOT_COMPLIANT)), or one that gives a caution."));
      }
    }
    return ignored;
  }

  /**
   * An exemption that is missed is no failure if another is met. Nor is a prediction that only
   * screens.
   */
  private static boolean excused(Sum sum, Decision decision) {
    return decision.verdict() == Verdict.EXEMPT
        && (sum.exemption()
            || sum.name().equals(Share.EXEMPTIONS)
            || (sum.ofLimits()
                && !sum.only(sum.terms().stream().filter(Term::conclusive).toList()).overLimit()));
  }

  private static boolean actedOn(Sum sum, Trace trace) {
    return trace
        .derivedFrom(sum)
        .anyMatch(
            fact ->
                fact instanceof Decision
                    || (fact instanceof org.rfcheck.fact.Finding finding
                        && finding.outcome() == Outcome.CAUTION));
  }
}
