package org.rfcheck.fact;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Citation;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Numbers;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Markup;
import org.rfcheck.text.Message;

/**
 * Something for the record to say about a source or a group.
 *
 * @param onlyIfVerdictRestsOn for a caution that matters only if the verdict derives from that fact
 * @param eirpOf the source whose EIRP it reports, if it does
 */
public record Finding(
    String subject,
    String check,
    Outcome outcome,
    @Nullable Numbers numbers,
    Message wording,
    @Nullable Fact cites,
    @Nullable Fact onlyIfVerdictRestsOn,
    @Nullable Source eirpOf)
    implements Reported {

  /** With a message as text that a rule wrote. */
  public Finding(
      String subject,
      String check,
      Outcome outcome,
      @Nullable Numbers numbers,
      String message,
      @Nullable Fact cites,
      @Nullable Fact onlyIfVerdictRestsOn,
      @Nullable Source eirpOf) {
    this(
        subject,
        check,
        outcome,
        numbers,
        Markup.read(message),
        cites,
        onlyIfVerdictRestsOn,
        eirpOf);
  }

  public String message() {
    return wording.text();
  }

  /** Not met if it is over the limit, and otherwise met unless the reading is in doubt. */
  public static Finding finding(Comparison comparison) {
    return finding(
        comparison,
        comparison.overLimit()
            ? Outcome.NOT_MET
            : comparison.trusted() ? Outcome.MET : Outcome.NOT_APPLICABLE);
  }

  public static Finding finding(Comparison comparison, Outcome outcome) {
    Reading reading = comparison.reading();
    Message message = comparison.sentence();
    if (!comparison.overLimit() && !comparison.trusted()) {
      message = message.and(", but ").and(Markup.read(reading.doubt()));
    }
    return new Finding(
        comparison.source().name(),
        comparison.check(),
        outcome,
        comparison.numbers(),
        message,
        comparison,
        null,
        null);
  }

  /** One of a group's several sums, under its own name. */
  public static Finding finding(Sum sum) {
    Outcome outcome =
        sum.overLimit()
            ? Outcome.NOT_MET
            : sum.trusted() && sum.complete() ? Outcome.MET : Outcome.NOT_APPLICABLE;
    return new Finding(
        sum.group().name(), sum.name(), outcome, sum.numbers(), sum.sentence(), sum, null, null);
  }

  public static Finding notApplicable(Route route, String reason) {
    return new Finding(
        route.source().name(),
        route.check(),
        Outcome.NOT_APPLICABLE,
        null,
        route.reasonAsMessage(reason),
        route,
        null,
        null);
  }

  public static Finding notApplicable(Subject subject, String check, String reason) {
    return new Finding(
        subject.name(), check, Outcome.NOT_APPLICABLE, null, reason, null, null, null);
  }

  public static Finding caution(Subject subject, String check, String message) {
    return new Finding(subject.name(), check, Outcome.CAUTION, null, message, null, null, null);
  }

  public static Finding info(
      Subject subject, String check, double value, String unit, String message) {
    return new Finding(
        subject.name(),
        check,
        Outcome.INFO,
        Numbers.of(value, RuleUnits.known(unit)),
        message,
        null,
        null,
        subject instanceof Source source && check.equals(Checks.EIRP) ? source : null);
  }

  public Finding ifVerdictRestsOn(Fact fact) {
    return new Finding(subject, check, outcome, numbers, wording, cites, fact, eirpOf);
  }

  @Override
  public org.rfcheck.result.Finding report(Citation citation, int ref) {
    Detail detail = cites instanceof Comparison comparison ? comparison.detail() : null;
    if (cites instanceof Sum sum && check.equals(sum.name())) {
      Verdict verdict =
          outcome == Outcome.MET
              ? Verdict.COMPLIANT
              : sum.provesExcessWithout(Checks.SAR) ? Verdict.NOT_COMPLIANT : Verdict.UNDETERMINED;
      detail = new Detail.Decided(verdict, sum.name(), sum.parts());
    }
    if (eirpOf != null) {
      detail = Detail.Worked.of(new EirpWorking(eirpOf));
    }
    return new org.rfcheck.result.Finding(
        subject, check, outcome, numbers, citation, wording, detail, ref);
  }

  @Override
  public String text() {
    return check + " of " + subject + ", " + outcome + ": " + message();
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "subject",
        subject,
        "check",
        check,
        "outcome",
        outcome,
        "value",
        numbers == null ? null : numbers.value());
  }
}
