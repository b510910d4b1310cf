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
import org.rfcheck.engine.probe.Probe;
import org.rfcheck.report.Addition;
import org.rfcheck.report.Subjects;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Firing;
import org.rfcheck.result.Headline;
import org.rfcheck.text.Figures;

/** One pack's section of the exhibit. */
final class Evaluation {
  private static final int MOST_REASONS = 3;

  private final int section;
  private final Assessment assessment;
  private final Subjects subjects;
  private final Map<String, Working> workings = new LinkedHashMap<>();
  private final List<LimitsShown> limits;
  private final Optional<Double> boundOfSums;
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
    this.boundOfSums = Probe.boundOfSums(pack, device);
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

  /** For each table's check, the groups' sums under it, if any group has several. */
  Map<String, List<Finding>> severalSums() {
    return Subjects.severalSums(assessment).stream()
        .collect(Collectors.groupingBy(Finding::check, TreeMap::new, Collectors.toList()));
  }

  SharePlot sharePlot() {
    return new SharePlot(groups(), this::number);
  }

  int number(String id) {
    return Objects.requireNonNull(workings.get(id)).number();
  }

  /** The terms that a sum counts, each with its transmitter's number. */
  List<String> addends(Finding sum) {
    return Addition.addends(
        sum.terms(),
        id -> Objects.requireNonNull(workings.get(id)).transmitter().radio(),
        term -> number(term.subject()) + subjects.remark(term));
  }

  /** Why a sum's terms are not simply its transmitters' ratios, if they are not. */
  String remark(Finding sum) {
    boolean inPhase = sum.terms().stream().anyMatch(Detail.Part::inPhase);
    List<Integer> passedOver =
        sum.terms().stream()
            .filter(Detail.Part::passedOver)
            .map(term -> number(term.subject()))
            .sorted()
            .toList();
    return (inPhase ? "Chains in phase add as amplitudes. " : "")
        + (passedOver.isEmpty()
            ? ""
            : "A worse mode counts in place of [" + Wording.numbers(passedOver) + "].");
  }

  Optional<Headline> headline() {
    return assessment.headline();
  }

  Optional<String> margin() {
    return headline().map(Headline::marginDb).map(Wording::margin);
  }

  /** What the pack lets a sum of ratios to its limits come to, if it says. */
  Optional<String> boundOfSums() {
    return boundOfSums.map(Figures::exact);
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
    List<Finding> groups = failing(Checks.SIMULTANEOUS);
    return (explained ? own : groups.isEmpty() ? failing(Checks.RADIO) : groups)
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

  Collection<List<Finding>> cautions() {
    return assessment.cautionsByMessage();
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
                    .add(Wording.evidence(cited.evidence())));
    return grades.entrySet().stream()
        .map(entry -> new Line(entry.getKey(), String.join("; ", entry.getValue())))
        .toList();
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
