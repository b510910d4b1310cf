package org.rfcheck.report.exhibit;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Device;
import org.rfcheck.device.Transmitter;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.report.Subjects;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Firing;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Figures;

/** One pack's section of the exhibit. */
final class Evaluation {
  private static final int MOST_REASONS = 3;

  private final int section;
  private final Assessment assessment;
  private final Subjects subjects;
  private final Map<String, Working> workings = new LinkedHashMap<>();
  private final List<LimitsShown> limits;
  private final Map<Object, Integer> origins = new HashMap<>();

  Evaluation(int section, Device device, Assessment assessment, CompiledPack pack) {
    this.section = section;
    this.assessment = assessment;
    this.subjects = new Subjects(assessment);
    Map<String, Set<String>> summed = new HashMap<>();
    assessment.findings().stream()
        .flatMap(finding -> finding.terms().stream())
        .forEach(
            term ->
                summed.computeIfAbsent(term.subject(), id -> new HashSet<>()).add(term.check()));
    for (Transmitter transmitter : device.transmitters()) {
      String id = transmitter.id();
      workings.put(
          id,
          new Working(
              workings.size() + 1, transmitter, subjects, summed.getOrDefault(id, Set.of())));
    }
    this.limits = LimitsShown.of(pack, device, workings.values());
  }

  int section() {
    return section;
  }

  Assessment assessment() {
    return assessment;
  }

  Collection<Working> workings() {
    return workings.values();
  }

  List<LimitsShown> limits() {
    return limits;
  }

  List<Finding> radios() {
    return assessment.withCheck(Checks.RADIO);
  }

  List<Finding> groups() {
    return assessment.withCheck(Checks.SIMULTANEOUS);
  }

  SharePlot sharePlot() {
    return new SharePlot(groups(), this::number);
  }

  int number(String id) {
    return Objects.requireNonNull(workings.get(id)).number();
  }

  /** The terms that a sum counts, each with its transmitter's number. */
  List<String> addends(Finding sum) {
    return sum.terms().stream()
        .filter(term -> !passedOver(term))
        .map(term -> Wording.ratio(term.contribution()) + " [" + number(term.subject()) + "]")
        .toList();
  }

  /** Why a sum's terms are not simply its transmitters' ratios, if they are not. */
  String remark(Finding sum) {
    boolean inPhase =
        sum.terms().stream().anyMatch(term -> term.contribution() > term.ratio() * (1 + 1e-9));
    List<Integer> passedOver =
        sum.terms().stream()
            .filter(Evaluation::passedOver)
            .map(term -> number(term.subject()))
            .sorted()
            .toList();
    return (inPhase ? "Chains in phase count for more than their ratios. " : "")
        + (passedOver.isEmpty()
            ? ""
            : "A worse mode counts in place of [" + Wording.numbers(passedOver) + "].");
  }

  private static boolean passedOver(Detail.Part term) {
    return term.contribution() == 0 && term.ratio() > 0;
  }

  /** The group whose share stands for the device. An undetermined device has none. */
  Optional<Finding> headline() {
    return assessment
        .worstGroup()
        .filter(
            group ->
                group.verdict() == assessment.verdict()
                    && group.verdict() != Verdict.UNDETERMINED
                    && group.ratio() != null);
  }

  /** In dB. A ratio of fields is no ratio of powers, and gets none. */
  Optional<String> margin() {
    return headline()
        .filter(
            group ->
                group.terms().stream()
                    .map(Detail.Part::check)
                    .noneMatch(Set.of(Checks.E_FIELD, Checks.H_FIELD)::contains))
        .map(Finding::ratio)
        .filter(ratio -> ratio > 0)
        .map(ratio -> Figures.roundedDown(-Decibels.fromRatio(ratio), 2).replace('-', '−') + " dB");
  }

  Optional<Finding> minimumDistance() {
    return subjects.minimumDistance();
  }

  static String centimetres(Finding minimumDistance) {
    return minimumDistance.value() == null
        ? "–"
        : Figures.roundedUp(minimumDistance.value(), 4) + " cm";
  }

  List<Finding> groupDistances() {
    return assessment.withCheck(Checks.MINIMUM_DISTANCE).stream()
        .filter(margin -> !workings.containsKey(margin.subject()))
        .toList();
  }

  /** The first few findings that keep the device from a pass, the worst first. */
  List<Finding> reasons() {
    List<Finding> own = failing(Checks.DECISION);
    boolean explained = own.stream().anyMatch(finding -> finding.verdict() == assessment.verdict());
    return (explained ? own : failing(Checks.SIMULTANEOUS))
        .stream().sorted(Comparator.comparing(Wording::verdict)).limit(MOST_REASONS).toList();
  }

  private List<Finding> failing(String check) {
    return assessment.withCheck(check).stream()
        .filter(finding -> !Wording.verdict(finding).passes())
        .toList();
  }

  List<Finding> unconfirmed() {
    return assessment.withCheck(Checks.UNCONFIRMED);
  }

  /** The cautions, with those that say the same of several subjects drawn together. */
  Collection<List<Finding>> cautions() {
    return assessment.cautions().stream()
        .collect(Collectors.groupingBy(Finding::message, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** Each clause that a result or a caution rests on, with the grades of its evidence. */
  List<Line> clauses() {
    Map<String, Set<String>> grades = new TreeMap<>();
    Stream.of(
            workings.values().stream().flatMap(working -> working.applied().stream()),
            radios().stream(),
            groups().stream(),
            assessment.cautions().stream())
        .flatMap(findings -> findings)
        .map(Finding::citation)
        .forEach(
            cited ->
                grades
                    .computeIfAbsent(cited.clause(), clause -> new TreeSet<>())
                    .add(evidence(cited.evidence())));
    return grades.entrySet().stream()
        .map(entry -> new Line(entry.getKey(), String.join("; ", entry.getValue())))
        .toList();
  }

  private static String evidence(String grade) {
    return switch (grade) {
      case "text" -> "read in the regulation's own text";
      case "secondary" -> "as independent filings or calculators apply it";
      case "unconfirmed" -> "unconfirmed: check it against the source";
      case "policy" -> "the program's policy, where the law is silent";
      default -> grade;
    };
  }

  String anchor(int firing) {
    return "step-" + section + "-" + (firing + 1);
  }

  /** The firing that added a fact, counted from 0; none for an input. */
  Optional<Integer> origin(@Nullable Object ref) {
    if (origins.isEmpty()) {
      List<Firing> trace = assessment.trace();
      for (int i = 0; i < trace.size(); i++) {
        for (Map<String, Object> fact : trace.get(i).added()) {
          origins.putIfAbsent(fact.getOrDefault("ref", ""), i);
        }
      }
    }
    return Optional.ofNullable(origins.get(ref));
  }
}
