package org.rfcheck.fact;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Citation;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Markup;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;

/**
 * The verdict on one source by itself.
 *
 * @param share what decides it, or came nearest to deciding it
 */
public record SourceDecision(
    Source source, Verdict verdict, Message wording, @Nullable Share share, @Nullable Fact cites)
    implements Decision {
  public SourceDecision {
    if (verdict.passes()
        && (share == null || share.comparison().overLimit() || !share.comparison().trusted())) {
      throw new IllegalArgumentException(
          source.name() + " cannot pass without a limit or threshold that it meets");
    }
  }

  /** With a message as text that a rule wrote. */
  public SourceDecision(
      Source source, Verdict verdict, String message, @Nullable Share share, @Nullable Fact cites) {
    this(source, verdict, Markup.read(message), share, cites);
  }

  public static SourceDecision decide(Term term, Verdict verdict) {
    return of(term.share(), verdict);
  }

  public static SourceDecision decide(Comparison comparison, Verdict verdict) {
    return of(Share.share(Share.EXEMPTIONS, comparison, comparison.ratio()), verdict);
  }

  /** Fails a source, or leaves it undetermined, for a reason of the rule's own. */
  public static SourceDecision decide(Source source, Verdict verdict, String reason) {
    return new SourceDecision(source, verdict, reason, null, null);
  }

  /** Says why the limits did not decide a source, and what would. */
  public static SourceDecision undecided(Source source, List<?> tried, List<?> remedies) {
    List<Finding> findings =
        tried.stream()
            .map(Finding.class::cast)
            .sorted(Comparator.comparing(Finding::check))
            .toList();
    Comparison nearest =
        findings.stream()
            .map(Finding::cites)
            .filter(Comparison.class::isInstance)
            .map(Comparison.class::cast)
            .min(Comparator.comparingDouble(Comparison::ratio))
            .filter(Comparison::overLimit)
            .orElse(null);
    Message message = Message.of("neither evaluated nor exempt.");
    for (Finding finding : findings) {
      boolean missedExemption =
          finding.cites() instanceof Comparison comparison && comparison.exemption();
      if (!missedExemption || Objects.equals(finding.cites(), nearest)) {
        message =
            message
                .then(Message.of(Kind.CHECK, finding.check()))
                .and(": ")
                .and(finding.wording())
                .and(".");
      }
    }
    message = message.then(Remedy.sentence(remedies));
    if (nearest == null) {
      return new SourceDecision(
          source,
          Verdict.UNDETERMINED,
          message,
          null,
          findings.stream()
              .filter(finding -> finding.outcome() != Outcome.NOT_MET)
              .findFirst()
              .orElse(null));
    }
    Share share = Share.share(Share.EXEMPTIONS, nearest, nearest.ratio());
    return new SourceDecision(source, Verdict.UNDETERMINED, message, share, nearest);
  }

  private static SourceDecision of(Share share, Verdict verdict) {
    Comparison comparison = share.comparison();
    return new SourceDecision(
        share.source(),
        verdict,
        Message.of(Kind.CHECK, comparison.check()).and(" ").and(comparison.sentence()),
        share,
        comparison);
  }

  @Override
  public Source about() {
    return source;
  }

  /** Its share of the limit; zero if nothing was compared. */
  public double ratio() {
    return share == null ? 0 : share.ratio();
  }

  @Override
  public org.rfcheck.result.Finding report(Citation citation, int ref) {
    Outcome outcome =
        verdict == Verdict.UNDETERMINED
            ? Outcome.NOT_APPLICABLE
            : verdict.passes() ? Outcome.MET : Outcome.NOT_MET;
    Detail detail = new Detail.Decided(verdict, share == null ? "" : share.check(), List.of());
    return new org.rfcheck.result.Finding(
        source.name(), Checks.DECISION, outcome, null, citation, wording, detail, ref);
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "source", source, "verdict", verdict, "check", share == null ? null : share.check());
  }
}
