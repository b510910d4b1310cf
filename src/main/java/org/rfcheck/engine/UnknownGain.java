package org.rfcheck.engine;

import java.util.List;
import java.util.function.DoubleFunction;
import org.rfcheck.fact.Fact;
import org.rfcheck.fact.InputFacts;
import org.rfcheck.fact.Source;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Citation;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Firing;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;
import org.rfcheck.text.Words;

/**
 * A source whose gain a rule has read although the device gives none.
 *
 * @param rule the rule that reads it, or one of them
 * @param matters whether the device would not pass at some other gain
 */
record UnknownGain(Source source, Citation rule, boolean matters) {
  /**
   * The gains to try. The two extremes lie beyond any bound that a rule sets, and the others catch
   * a rule that applies to a range of gains.
   */
  private static final List<Double> TRIED_DBI =
      List.of(100.0, -100.0, -15.0, -5.0, -1.5, 1.5, 4.5, 7.5, 11.0, 17.0, 25.0, 35.0, 45.0);

  /** A device that passes is tried again at other gains. */
  static List<UnknownGain> of(
      CompiledPack pack, DoubleFunction<List<Fact>> atGain, List<Fact> facts, Assessment first) {
    List<Source> sources = InputFacts.withUnknownGainRead(facts);
    if (sources.isEmpty()) {
      return List.of();
    }
    List<String> words =
        sources.stream().allMatch(Source::eirpKnown)
            ? List.of("gainDbi", "numericGain")
            : List.of("gainDbi", "numericGain", "eirpMw", "erpMw", "prediction");
    List<Citation> readers =
        pack.pack().rules().stream()
            .filter(
                rule -> rule.body().stream().anyMatch(token -> words.stream().anyMatch(token::is)))
            .map(RuleText::citation)
            .toList();
    Citation reader = readers.isEmpty() ? Assessor.PROGRAM : readers.get(0);
    for (double dbi : first.verdict().passes() ? TRIED_DBI : List.<Double>of()) {
      try {
        List<Fact> others = atGain.apply(dbi);
        Assessment trial =
            new Assessor(pack, others, Run.of(pack, others), List.of(), "").assessment();
        if (!trial.verdict().passes()) {
          Citation fired =
              trial.trace().stream()
                  .map(Firing::citation)
                  .filter(readers::contains)
                  .findFirst()
                  .orElse(reader);
          List<Source> failing = sources.stream().filter(source -> fails(trial, source)).toList();
          return sources.stream()
              .map(
                  source ->
                      new UnknownGain(source, fired, failing.isEmpty() || failing.contains(source)))
              .toList();
        }
      } catch (BrokenRulesException cannotTell) {
        return sources.stream().map(source -> new UnknownGain(source, reader, true)).toList();
      }
    }
    return sources.stream().map(source -> new UnknownGain(source, reader, false)).toList();
  }

  private static boolean fails(Assessment assessment, Source source) {
    return assessment
        .find(source.id(), Checks.DECISION)
        .map(Finding::verdict)
        .filter(Verdict::passes)
        .isEmpty();
  }

  Finding caution() {
    Message message = Message.of(Words.capitalised(whichRuleReads()));
    if (source.powerKnown()) {
      message =
          message
              .and(", so it was read as 0 dBi.")
              .then(Message.of("Give "))
              .and(Kind.KEY, "gain")
              .and(", or have the rule ask for ");
    } else {
      message =
          message
              .and(", so they were read as 1 mW and 0 dBi.")
              .then(Message.of("Have the rule ask for "))
              .and(Kind.KEY, "eirpKnown")
              .and(" or ");
    }
    return new Finding(
        source.name(),
        "unknown-gain",
        Outcome.CAUTION,
        null,
        rule,
        message.and(Kind.KEY, "gainKnown").and(" first."),
        null,
        0);
  }

  Message whyUndecided() {
    Message why =
        Message.of(whichRuleReads() + ", and the verdict depends on it.").then(Message.remedies());
    return source.powerKnown()
        ? why.and("the antenna gain (").and(Kind.KEY, "gain").and(").")
        : why.and("its power and gain.");
  }

  private String whichRuleReads() {
    return (rule.equals(Assessor.PROGRAM)
            ? "a rule"
            : "the rule \"" + rule.rule() + "\" (" + rule.source() + ")")
        + " reads its "
        + (source.powerKnown() ? "gain" : "power or gain")
        + ", which was not given";
  }
}
