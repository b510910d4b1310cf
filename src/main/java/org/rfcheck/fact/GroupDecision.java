package org.rfcheck.fact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rfcheck.result.Citation;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Numbers;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Markup;
import org.rfcheck.text.Message;

/**
 * The verdict on a radio, or on radios that send together.
 *
 * @param sum the sum that decides it, or came nearest to deciding it; null if its sources never
 *     send together
 * @param members if they never do, their own decisions, the worst first
 */
public record GroupDecision(
    Group group, Verdict verdict, Message wording, @Nullable Sum sum, List<SourceDecision> members)
    implements Decision {
  public GroupDecision {
    boolean met =
        sum == null
            ? group.oneAtATime() && members.size() >= group.sources().size()
            : sum.complete() && !sum.overLimit();
    if (verdict.passes() && !met) {
      throw new IllegalArgumentException(
          group.name() + " cannot pass without a sum that holds all of its sources and is met");
    }
    members = List.copyOf(members);
  }

  /** With a message as text that a rule wrote. */
  public GroupDecision(
      Group group,
      Verdict verdict,
      String message,
      @Nullable Sum sum,
      List<SourceDecision> members) {
    this(group, verdict, Markup.read(message), sum, members);
  }

  public static GroupDecision decide(Sum sum, Verdict verdict) {
    return new GroupDecision(sum.group(), verdict, sum.sentence(), sum, List.of());
  }

  /** Says why no sum decided a group, and what would. */
  public static GroupDecision undecided(Group group, List<?> sums, List<?> remedies) {
    Sum fullest =
        sums.stream()
            .map(Sum.class::cast)
            .min(
                Comparator.comparingInt((Sum sum) -> sum.missing().size()).thenComparing(Sum::name))
            .orElse(null);
    Message reason = Message.of("no rule adds its sources up");
    if (fullest != null) {
      reason =
          fullest.complete()
              ? fullest.sentence().and(", which calls for evaluation and is no violation")
              : Message.of(Messages.say("the sum has no valid term for {}", fullest.missing()));
    }
    return new GroupDecision(
        group,
        Verdict.UNDETERMINED,
        reason.and(".").then(Remedy.sentence(remedies)),
        fullest,
        List.of());
  }

  /** Leaves a group undetermined on account of one sum, and says why and what would decide it. */
  public static GroupDecision undecided(Sum sum, String why, List<?> remedies) {
    return new GroupDecision(
        sum.group(),
        Verdict.UNDETERMINED,
        Markup.read(why).and(", ").and(sum.sentence()).and(".").then(Remedy.sentence(remedies)),
        sum,
        List.of());
  }

  /** For sources that never send together: the worst verdict, and the figure nearest to failing. */
  public static GroupDecision worstOf(Group group, List<?> decisions) {
    List<SourceDecision> members =
        decisions.stream()
            .map(SourceDecision.class::cast)
            .sorted(
                Comparator.comparing(
                        (SourceDecision member) -> member.verdict().worse(Verdict.EXEMPT))
                    .thenComparingDouble(member -> -member.ratio())
                    .thenComparing(member -> member.source().name()))
            .toList();
    if (members.stream().map(SourceDecision::source).distinct().count() < group.sources().size()) {
      return new GroupDecision(
          group,
          Verdict.UNDETERMINED,
          Message.of("no rule decided some of its sources"),
          null,
          List.of());
    }
    Verdict verdict =
        members.stream().map(SourceDecision::verdict).reduce(Verdict.COMPLIANT, Verdict::worse);
    SourceDecision worst = members.get(0);
    String whose =
        group.severalSources() ? "its worst mode is " + worst.source().name() + ": " : "";
    return new GroupDecision(group, verdict, Message.of(whose).and(worst.wording()), null, members);
  }

  @Override
  public Group about() {
    return group;
  }

  /** {@code radio} or {@code simultaneous}. */
  public String check() {
    return group.check();
  }

  @Override
  public @Nullable Fact cites() {
    return members.isEmpty() ? sum : members.get(0);
  }

  @Override
  public org.rfcheck.result.Finding report(Citation citation, int ref) {
    Numbers numbers = null;
    List<Detail.Part> parts = new ArrayList<>();
    String decidedBy = "";
    if (sum != null && (sum.complete() || verdict == Verdict.NOT_COMPLIANT)) {
      numbers = sum.numbers();
      parts = sum.parts();
      decidedBy = sum.name();
    }
    for (SourceDecision member : members) {
      Share share = member.share();
      boolean worst = member.equals(members.get(0));
      if (share != null) {
        parts.add(share.part(1, worst ? share.ratio() : 0));
      }
      if (share != null && worst && numbers == null) {
        numbers = new Numbers(share.ratio(), 1.0, "1", share.ratio(), null);
        decidedBy = share.check();
      }
    }
    Outcome outcome =
        verdict.passes()
            ? Outcome.MET
            : numbers == null && verdict == Verdict.UNDETERMINED
                ? Outcome.NOT_APPLICABLE
                : Outcome.NOT_MET;
    Detail detail = new Detail.Decided(verdict, decidedBy, List.copyOf(parts));
    return new org.rfcheck.result.Finding(
        group.name(), group.check(), outcome, numbers, citation, wording, detail, ref);
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("group", group.name(), "check", check(), "verdict", verdict);
  }
}
