package org.rfcheck.view.exhibit;

import static org.rfcheck.result.RecordTree.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rfcheck.device.Device;
import org.rfcheck.device.Transmitter;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Citation;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Headline;
import org.rfcheck.text.Words;
import org.rfcheck.view.Addition;
import org.rfcheck.view.FindingsBySubject;
import org.rfcheck.view.Html;

/**
 * One assessment in the exhibit's words and figures, as maps and lists for the workbench's live
 * view.
 */
public final class AtAGlance {
  private final Device device;
  private final Assessment assessment;
  private final FindingsBySubject subjects;
  private final Map<String, Integer> numbers = new HashMap<>();

  public AtAGlance(Device device, Assessment assessment) {
    this.device = device;
    this.assessment = assessment;
    this.subjects = new FindingsBySubject(assessment);
    device.transmitters().forEach(transmitter -> numbers.put(transmitter.id(), numbers.size() + 1));
  }

  public Map<String, Object> summary() {
    Optional<Headline> headline = assessment.headline();
    Plot plot = new SharePlot(assessment.withCheck(Checks.SIMULTANEOUS), this::number).plot();
    return map(
        "id",
        assessment.pack().id(),
        "title",
        assessment.pack().title(),
        "verdict",
        assessment.verdict().toString(),
        "share",
        headline.map(Headline::finding).map(Wording::share).orElse(""),
        "bound",
        headline.map(line -> Wording.bound(line.exemption())).orElse(""),
        "margin",
        headline.map(Headline::marginDb).map(Wording::margin).orElse(""),
        "worst",
        headline
            .map(Headline::finding)
            .or(assessment::decisive)
            .map(AtAGlance::place)
            .orElse(Map.of()),
        "distance",
        subjects.minimumDistance().map(this::note).orElse(Map.of()),
        "rows",
        device.transmitters().stream().map(this::row).toList(),
        "sums",
        subjects.sums(device, assessment).stream().map(this::sum).toList(),
        "reasons",
        Stream.concat(
                assessment.withCheck(Checks.DECISION).stream(),
                subjects.sums(device, assessment).stream())
            .filter(
                finding ->
                    !Wording.verdict(finding).passes()
                        && !FindingsBySubject.isRoute(finding.check()))
            .map(this::note)
            .toList(),
        "cautions",
        assessment.cautionsByMessage().stream().map(this::caution).toList(),
        "plot",
        Html.render("plot.jte", Map.of("plot", plot)));
  }

  /**
   * Why a transmitter, a sum or one finding came out as it did: each step with its working, its
   * clause and its rule.
   */
  public List<Map<String, Object>> why(String subject, String check, Pack pack) {
    Stream<Finding> steps =
        assessment.findings().stream()
            .filter(finding -> finding.subject().equals(subject) && finding.check().equals(check));
    if (check.equals(Checks.DECISION) && numbers.containsKey(subject)) {
      Transmitter transmitter = device.transmitters().get(number(subject) - 1);
      Working working = new Working(number(subject), transmitter, subjects, Set.of());
      Stream<Finding> deciding = working.deciding().stream();
      steps =
          Stream.of(
                  deciding,
                  working.applied().stream(),
                  working.find(Checks.EIRP).stream(),
                  subjects.figures(subject).stream(),
                  steps,
                  working.others().stream())
              .flatMap(each -> each)
              .distinct();
    }
    return steps.map(finding -> step(finding, pack)).toList();
  }

  private Map<String, Object> step(Finding finding, Pack pack) {
    List<Line> lines = List.of();
    if (finding.detail() instanceof Detail.Compared && finding.numbers() != null) {
      lines = Working.comparison(finding);
    } else if (finding.detail() instanceof Detail.Worked worked) {
      lines =
          worked.steps().stream().map(step -> new Line(step.name(), step.arithmetic())).toList();
    } else if (!finding.terms().isEmpty()) {
      lines = List.of(new Line("Sum", addition(finding)));
    } else if (finding.value() != null) {
      lines = List.of(new Line("Value", FindingsBySubject.amount(finding)));
    }
    Citation cited = finding.citation();
    return map(
        "title",
        finding.check().equals(Checks.EIRP) ? "EIRP" : Wording.check(finding.check()),
        "outcome",
        Objects.toString(finding.verdict(), finding.outcome().toString()),
        "message",
        Wording.message(finding),
        "lines",
        lines.stream().map(line -> List.of(line.name(), line.text())).toList(),
        "clause",
        cited.clause(),
        "evidence",
        Wording.evidence(cited.evidence()),
        "source",
        cited.source(),
        "drl",
        pack.rules().stream()
            .filter(rule -> rule.name().equals(cited.rule()))
            .map(RuleText::drl)
            .findFirst()
            .orElse(""));
  }

  private Map<String, Object> row(Transmitter transmitter) {
    Working working = new Working(number(transmitter.id()), transmitter, subjects, Set.of());
    Optional<Finding> route = working.deciding();
    return map(
        "id",
        transmitter.id(),
        "verdict",
        working.verdict().toString(),
        "eirp",
        working.eirp(),
        "share",
        route.map(Wording::share).orElse("–"),
        "says",
        route
            .map(finding -> Wording.check(finding.check()) + ": " + finding.message())
            .orElse("No route applies"));
  }

  private Map<String, Object> sum(Finding sum) {
    Map<String, Object> fields = place(sum);
    fields.putAll(
        map(
            "verdict",
            Wording.verdict(sum).toString(),
            "kind",
            FindingsBySubject.isRoute(sum.check()) ? Wording.check(sum.check()) : "",
            "value",
            Wording.value(sum),
            "limit",
            Wording.limit(sum)));
    return fields;
  }

  private String addition(Finding sum) {
    return String.join(
        " + ",
        Addition.addends(
            sum.terms(),
            id -> device.transmitters().get(number(id) - 1).radio(),
            term -> term.subject() + subjects.remark(term).text()));
  }

  private Map<String, Object> caution(List<Finding> alike) {
    Map<String, Object> fields = note(alike.get(0));
    List<String> about =
        alike.stream().map(finding -> Wording.subject(finding.subject())).distinct().toList();
    fields.put(
        "name",
        alike.get(0).check().equals(Checks.UNCONFIRMED)
            ? ""
            : about.size() > 4
                ? about.get(0) + " and " + (about.size() - 1) + " more"
                : Words.list(about));
    return fields;
  }

  private Map<String, Object> note(Finding finding) {
    Map<String, Object> fields = place(finding);
    fields.putAll(
        map(
            "message",
            Wording.message(finding),
            "outcome",
            Objects.toString(finding.verdict(), finding.outcome().toString())));
    return fields;
  }

  private static Map<String, Object> place(Finding finding) {
    return map(
        "subject",
        finding.subject(),
        "name",
        Wording.subject(finding.subject()),
        "check",
        finding.check());
  }

  private int number(String id) {
    return Objects.requireNonNull(numbers.get(id));
  }
}
