package org.rfcheck.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rfcheck.fact.Conclusion;
import org.rfcheck.fact.Decision;
import org.rfcheck.fact.Fact;
import org.rfcheck.fact.Group;
import org.rfcheck.fact.Reported;
import org.rfcheck.fact.Source;
import org.rfcheck.fact.Subject;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Citation;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Markup;
import org.rfcheck.text.Message;
import org.rfcheck.text.Words;

/** Builds the assessment from a finished run. Nothing passes unless a rule decided that it does. */
final class Assessor {
  /** The citation for the few findings that the program adds itself. */
  static final Citation PROGRAM =
      new Citation("No rule, no pass", "", "rfcheck method: no rule, no pass", "policy");

  private final CompiledPack pack;
  private final List<Fact> inputs;
  private final Trace trace;
  private final List<UnknownGain> gains;
  private final String unsettled;
  private final List<Finding> findings = new ArrayList<>();

  Assessor(
      CompiledPack pack,
      List<Fact> inputs,
      Trace trace,
      List<UnknownGain> gains,
      String unsettled) {
    this.gains = gains;
    this.unsettled = unsettled;
    this.pack = pack;
    this.inputs = inputs;
    this.trace = trace;
  }

  Assessment assessment() {
    new Conflicts(pack, trace).refuseWhatIsStatedTwice();
    List<Conclusion> conclusions = trace.facts(Conclusion.class);
    Verdict verdict =
        conclusions.stream()
            .map(Conclusion::verdict)
            .reduce(Verdict::worse)
            .orElse(Verdict.UNDETERMINED);
    verdict = verdict.worse(addDecisions());
    Set<Object> grounds = trace.ancestry(conclusions);
    addFindings(grounds);
    addUnconfirmed(grounds);
    gains.forEach(gain -> findings.add(gain.caution()));
    if (conclusions.isEmpty()) {
      findings.add(
          new Finding(
              lastSubject(),
              "verdict",
              Outcome.CAUTION,
              null,
              PROGRAM,
              Message.of("No rule of this pack gave the device a verdict."),
              null,
              0));
    }
    Map<String, Integer> order = new HashMap<>();
    for (Fact fact : inputs) {
      if (fact instanceof Subject subject) {
        order.putIfAbsent(
            subject instanceof Source source ? source.id() : subject.name(), order.size());
      }
    }
    List<Finding> sorted = new ArrayList<>(BandPartMerger.joined(inputs, findings));
    sorted.sort(
        Comparator.comparingInt(
                (Finding finding) -> order.getOrDefault(finding.subject(), order.size()))
            .thenComparingInt(Assessor::rank)
            .thenComparing(Finding::check)
            .thenComparing(Finding::message));
    return new Assessment(pack.pack().info(), verdict, List.copyOf(sorted), trace.firings());
  }

  /** Reports the worst decision on each source and group, and gives the worst of all. */
  private Verdict addDecisions() {
    Map<Subject, Decision> worst = new HashMap<>();
    for (Decision decision : trace.facts(Decision.class)) {
      worst.merge(
          decision.about(),
          decision,
          (first, next) -> next.verdict().compareTo(first.verdict()) < 0 ? next : first);
    }
    Map<String, Message> unfinished = UnfinishedChecks.of(trace.facts(Fact.class));
    gains.stream()
        .filter(UnknownGain::matters)
        .forEach(gain -> unfinished.putIfAbsent(gain.source().name(), gain.whyUndecided()));
    Map<Group, Message> ignoredSums = IgnoredSums.of(trace, worst);
    Verdict verdict = Verdict.COMPLIANT;
    for (Fact fact : inputs) {
      if (fact instanceof Subject subject) {
        Finding finding =
            decision(
                subject,
                worst.get(subject),
                subject instanceof Source
                    ? unfinished.get(subject.name())
                    : ignoredSums.get(subject));
        if (!unsettled.isEmpty() && finding.check().equals(Checks.SIMULTANEOUS)) {
          finding = withoutPass(finding);
        }
        findings.add(finding);
        verdict = verdict.worse(Objects.requireNonNull(finding.verdict()));
      }
    }
    return verdict;
  }

  private Finding decision(
      Subject subject, @Nullable Decision decision, @Nullable Message whyNoPass) {
    if (decision == null) {
      return undecided(subject, Message.of("no rule of this pack decides it."));
    }
    return decision.verdict().passes() && whyNoPass != null
        ? undecided(subject, whyNoPass)
        : report(decision);
  }

  /** A group of a device whose input is unsettled keeps its figures, but does not pass. */
  private Finding withoutPass(Finding group) {
    if (!(group.detail() instanceof Detail.Decided decided)
        || decided.verdict() == Verdict.NOT_COMPLIANT) {
      return group;
    }
    Message message =
        decided.verdict().passes()
            ? Markup.read(unsettled)
            : group.wording().ended().then(Markup.read(Words.capitalised(unsettled)));
    return new Finding(
        group.subject(),
        group.check(),
        Outcome.NOT_APPLICABLE,
        group.numbers(),
        decided.verdict().passes() ? PROGRAM : group.citation(),
        message,
        new Detail.Decided(Verdict.UNDETERMINED, decided.decidedBy(), decided.terms()),
        group.ref());
  }

  private static Finding undecided(Subject subject, Message why) {
    String check = subject instanceof Group group ? group.check() : Checks.DECISION;
    Detail detail = new Detail.Decided(Verdict.UNDETERMINED, "", List.of());
    return new Finding(
        subject.name(), check, Outcome.NOT_APPLICABLE, null, PROGRAM, why, detail, 0);
  }

  private void addFindings(Set<Object> grounds) {
    Map<List<String>, org.rfcheck.fact.Finding> seen = new HashMap<>();
    for (org.rfcheck.fact.Finding fact : trace.facts(org.rfcheck.fact.Finding.class)) {
      if (fact.onlyIfVerdictRestsOn() != null && !grounds.contains(fact.onlyIfVerdictRestsOn())) {
        continue;
      }
      boolean caution = fact.outcome() == Outcome.CAUTION;
      org.rfcheck.fact.Finding earlier =
          seen.put(List.of(fact.subject(), fact.check(), caution ? fact.message() : ""), fact);
      if (earlier == null) {
        findings.add(report(fact));
      } else if (!caution) {
        throw new Conflicts(pack, trace).secondFinding(earlier, fact);
      }
    }
  }

  /** One caution for each clause that the verdict rests on and that no reliable source confirms. */
  private void addUnconfirmed(Set<Object> grounds) {
    Map<String, Object> byClause = new TreeMap<>();
    for (Object fact : grounds) {
      Trace.Step origin = trace.origin(fact);
      if (origin != null && origin.citation().unconfirmed()) {
        byClause.merge(
            origin.citation().clause(),
            fact,
            (one, other) -> trace.ref(one) < trace.ref(other) ? one : other);
      }
    }
    byClause.forEach(
        (clause, fact) -> {
          Message message =
              Message.of("The verdict rests on " + clause + ", whose figures are unconfirmed")
                  .and(Message.of(": check them against the source before you file").asAside())
                  .ended();
          Citation citation = Objects.requireNonNull(trace.origin(fact)).citation();
          findings.add(
              new Finding(
                  lastSubject(),
                  Checks.UNCONFIRMED,
                  Outcome.CAUTION,
                  null,
                  citation,
                  message,
                  null,
                  trace.ref(fact)));
        });
  }

  /** What concerns the whole device is filed under its last group. */
  private String lastSubject() {
    return ((Subject) inputs.get(inputs.size() - 1)).name();
  }

  private Finding report(Reported fact) {
    return fact.report(trace.citationOf(fact), trace.ref(fact));
  }

  /** The order in which a reader wants a subject's findings. */
  private static int rank(Finding finding) {
    if (finding.outcome() == Outcome.CAUTION) {
      return 7;
    }
    return switch (finding.check()) {
      case Checks.EIRP -> 0;
      case Checks.POWER_DENSITY, Checks.E_FIELD, Checks.H_FIELD, Checks.SAR -> 1;
      case Checks.DECISION -> 3;
      case Checks.RADIO, Checks.SIMULTANEOUS -> 4;
      case Checks.MINIMUM_DISTANCE -> 5;
      case Checks.MAXIMUM_GAIN -> 6;
      default -> 2;
    };
  }
}
