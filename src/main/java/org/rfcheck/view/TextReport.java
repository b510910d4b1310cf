package org.rfcheck.view;

import static org.rfcheck.view.Style.FAINT;
import static org.rfcheck.view.Style.PLAIN;
import static org.rfcheck.view.Style.STRONG;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rfcheck.device.BodyPart;
import org.rfcheck.device.Device;
import org.rfcheck.device.Transmitter;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Numbers;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Words;
import org.rfcheck.view.Style.Span;

/** A record as text for a terminal: transmitters, sums, cautions, then the verdict. */
public final class TextReport {
  private static final int LONGEST_NAME = 60;

  private final TerminalPage page;
  private final Device device;
  private final boolean everyRoute;

  private TextReport(Device device, boolean colour, boolean everyRoute) {
    this.page = new TerminalPage(colour);
    this.device = device;
    this.everyRoute = everyRoute;
  }

  /**
   * The record as text.
   *
   * @param everyRoute whether to show the routes that did not decide, and each margin
   */
  public static String of(CheckRecord record, String file, boolean colour, boolean everyRoute) {
    TextReport report = new TextReport(record.device(), colour, everyRoute);
    String name = record.device().name();
    report.page.line(
        STRONG.on(name.isEmpty() ? file : name),
        FAINT.on(name.isEmpty() ? "" : "  (" + file + ")"));
    record.assessments().forEach(report::assessment);
    if (record.assessments().size() > 1) {
      report.sideBySide(record.assessments());
    }
    report
        .page
        .gap()
        .line(
            STRONG.on("Verdict: "),
            Style.of(record.verdict()).on(record.verdict().toString()),
            PLAIN.on(grounds(record)));
    return report.page.toString();
  }

  private static String grounds(CheckRecord record) {
    return record
        .assessments()
        .get(0)
        .headline()
        .filter(headline -> record.assessments().size() == 1)
        .map(
            headline ->
                ", at "
                    + Figures.percent(headline.share())
                    + " of the "
                    + (headline.exemption() ? "threshold" : "limit"))
        .orElse("");
  }

  private void assessment(Assessment assessment) {
    FindingsBySubject subjects = new FindingsBySubject(assessment);
    String bodyPart =
        device.bodyPart() == BodyPart.HEAD_BODY ? "" : ", " + Words.of(device.bodyPart());
    page.gap()
        .line(
            STRONG.on(assessment.pack().id()),
            PLAIN.on(
                ": "
                    + assessment.pack().title()
                    + "; "
                    + Words.of(device.exposure())
                    + " exposure"
                    + bodyPart));
    transmitters(subjects);
    List<Finding> sums = subjects.sums(device, assessment);
    if (!sums.isEmpty()) {
      sums(sums);
      additions(sums, subjects);
    }
    notes(assessment, subjects, sums);
  }

  private void transmitters(FindingsBySubject subjects) {
    List<List<Span>> rows = new ArrayList<>();
    rows.add(
        TerminalPage.row(
            FAINT,
            "Transmitter",
            "MHz",
            "cm",
            "EIRP mW",
            "Check",
            "Value",
            "Limit",
            "Unit",
            "Share",
            "Clause"));
    for (Transmitter transmitter : device.transmitters()) {
      String id = transmitter.id();
      String eirp =
          subjects.find(id, Checks.EIRP).map(Finding::value).map(Figures::plain).orElse("");
      List<Span> row =
          new ArrayList<>(
              TerminalPage.row(
                  PLAIN,
                  id,
                  Figures.range(transmitter.band().lowMHz(), transmitter.band().highMHz()),
                  Figures.exact(transmitter.distance().cm()),
                  eirp));
      Optional<Finding> deciding = subjects.deciding(id);
      row.addAll(
          deciding
              .map(route -> route(route, Style.of(subjects.verdict(id))))
              .orElse(List.of(Style.WARNING.on("no route applies"))));
      rows.add(row);
      for (Finding other : everyRoute ? subjects.routes(id) : List.<Finding>of()) {
        if (!deciding.equals(Optional.of(other))) {
          rows.add(
              Stream.concat(
                      TerminalPage.row(PLAIN, "", "", "", "").stream(),
                      route(other, PLAIN).stream())
                  .toList());
        }
      }
    }
    page.gap().table("lrrrlrrlrl", rows);
  }

  private static List<Span> route(Finding route, Style share) {
    Numbers numbers = route.numbers();
    if (numbers == null || numbers.ratio() == null) {
      return TerminalPage.row(FAINT, route.check(), "not applicable: " + route.message());
    }
    Figures.Pair shown = numbers.shown();
    return List.of(
        PLAIN.on(route.check()),
        PLAIN.on(shown.value()),
        PLAIN.on(shown.limit()),
        PLAIN.on(Figures.withUnit("", numbers.unit()).strip()),
        share.on(Figures.percent(numbers.ratio())),
        PLAIN.on(
            route.citation().clause()
                + (route.outcome() == Outcome.MET
                    ? ""
                    : " (" + route.outcome().toString().replace('-', ' ') + ")")));
  }

  private void sums(List<Finding> sums) {
    List<List<Span>> rows = new ArrayList<>();
    rows.add(TerminalPage.row(FAINT, "Sum of ratios", "", "Value", "Limit", "Result", "Clause"));
    for (Finding sum : sums) {
      Verdict verdict = Objects.requireNonNullElse(sum.verdict(), Verdict.UNDETERMINED);
      Figures.Pair shown =
          sum.numbers() == null ? new Figures.Pair("none", "") : sum.numbers().shown();
      List<Span> row =
          new ArrayList<>(
              TerminalPage.row(
                  PLAIN, sum.check(), shortName(sum.subject()), shown.value(), shown.limit()));
      row.add(Style.of(verdict).on(verdict.toString()));
      row.add(PLAIN.on(sum.citation().clause()));
      rows.add(row);
    }
    page.gap().table("llrrll", rows);
  }

  private void additions(List<Finding> sums, FindingsBySubject subjects) {
    Map<String, String> radios =
        device.transmitters().stream()
            .collect(Collectors.toMap(Transmitter::id, Transmitter::radio));
    page.gap();
    for (Finding sum : sums) {
      List<String> addends =
          Addition.addends(
              sum.terms(),
              id -> radios.getOrDefault(id, id),
              term -> term.subject() + subjects.remark(term).text());
      if (sum.numbers() != null && !addends.isEmpty()) {
        page.paragraph(
            FAINT.on(
                shortName(sum.subject())
                    + (FindingsBySubject.isRoute(sum.check()) ? ", " + sum.check() : "")
                    + ": "),
            sum.numbers().shown().value() + " = " + String.join(" + ", addends));
      }
    }
  }

  private void notes(Assessment assessment, FindingsBySubject subjects, List<Finding> sums) {
    page.gap();
    for (Transmitter transmitter : device.transmitters()) {
      List<String> figures =
          subjects.figures(transmitter.id()).stream()
              .map(figure -> figure.check() + " " + FindingsBySubject.amount(figure))
              .toList();
      if (!figures.isEmpty()) {
        page.paragraph(STRONG.on(transmitter.id() + ": "), String.join("; ", figures) + ".");
      }
    }
    margins(assessment, subjects);
    for (List<Finding> alike : assessment.cautionsByMessage()) {
      String about =
          alike.stream()
              .filter(caution -> !caution.check().equals(Checks.UNCONFIRMED))
              .map(caution -> shortName(caution.subject()))
              .distinct()
              .collect(Collectors.joining(", "));
      page.paragraph(
          Style.WARNING.on("Caution: "),
          (about.isEmpty() ? "" : about + ": ") + alike.get(0).message());
    }
    for (Finding decision :
        Stream.concat(assessment.withCheck(Checks.DECISION).stream(), sums.stream()).toList()) {
      Verdict verdict = decision.verdict();
      if (verdict != null && !verdict.passes() && !FindingsBySubject.isRoute(decision.check())) {
        String label = Words.capitalised(verdict.toString().replace('-', ' ')) + ": ";
        page.paragraph(
            Style.of(verdict).on(label),
            shortName(decision.subject()) + ": " + Words.ended(decision.message()));
      }
    }
  }

  private void margins(Assessment assessment, FindingsBySubject subjects) {
    Stream<Finding> margins =
        everyRoute
            ? assessment.findings().stream()
                .filter(
                    f ->
                        f.check().equals(Checks.MINIMUM_DISTANCE)
                            || f.check().equals(Checks.MAXIMUM_GAIN))
            : subjects.minimumDistance().stream();
    margins
        .filter(margin -> margin.outcome() == Outcome.INFO)
        .forEach(
            margin -> {
              String label = Words.capitalised(margin.check().replace('-', ' ')) + ": ";
              page.paragraph(
                  STRONG.on(label),
                  (everyRoute ? shortName(margin.subject()) + ": " : "") + margin.message() + ".");
            });
  }

  private void sideBySide(List<Assessment> assessments) {
    List<List<Span>> rows = new ArrayList<>();
    rows.add(TerminalPage.row(FAINT, "Pack", "Verdict", "Share", "Worst case", "Clause"));
    for (Assessment assessment : assessments) {
      Optional<Finding> worst = assessment.worst();
      rows.add(
          List.of(
              STRONG.on(assessment.pack().id()),
              Style.of(assessment.verdict()).on(assessment.verdict().toString()),
              PLAIN.on(worst.map(Finding::ratio).map(Figures::percent).orElse("")),
              PLAIN.on(worst.map(group -> shortName(group.subject())).orElse("")),
              PLAIN.on(worst.map(group -> group.citation().clause()).orElse(""))));
    }
    page.gap().table("llrll", rows);
  }

  private static String shortName(String subject) {
    List<String> radios = List.of(subject.split(" \\+ ", -1));
    return subject.length() <= LONGEST_NAME || radios.size() < 4
        ? subject
        : radios.get(0) + " + " + radios.get(1) + " + " + (radios.size() - 2) + " more";
  }
}
