package org.rfcheck.view.exhibit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Device;
import org.rfcheck.device.Transmitter;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.engine.probe.Probe;
import org.rfcheck.fact.InputFacts;
import org.rfcheck.fact.Statement;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Citation;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Firing;
import org.rfcheck.result.Headline;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Figures;
import org.rfcheck.view.Addition;
import org.rfcheck.view.FindingsBySubject;

/** One pack's section of the exhibit. */
final class Evaluation {
  private static final int MOST_REASONS = 3;
  private static final int MOST_NAMED = 4;

  private final int section;
  private final Device device;
  private final List<Statement> statements;
  private final Assessment assessment;
  private final FindingsBySubject subjects;
  private final Map<String, Working> workings = new LinkedHashMap<>();
  private final List<LimitsShown> limits;
  private final Optional<Double> boundOfSums;
  private final Map<Object, Integer> origins = new HashMap<>();

  Evaluation(int section, Device device, Assessment assessment, CompiledPack pack) {
    this.section = section;
    this.device = device;
    List<String> order = pack.pack().rules().stream().map(RuleText::name).toList();
    this.statements =
        pack.derive(InputFacts.of(device), Statement.class).stream()
            .sorted(
                Comparator.comparingInt(statement -> order.indexOf(statement.citation().rule())))
            .map(CompiledPack.Derived::fact)
            .toList();
    this.assessment = assessment;
    this.subjects = new FindingsBySubject(assessment);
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

  /** Checks that read the same rows, as E and H do, share a table. */
  Collection<List<LimitsShown>> limits() {
    return limits.stream()
        .collect(
            Collectors.groupingBy(
                shown -> List.of(shown.clauses(), shown.content()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }

  /** Only a limit that decides a transmitter is drawn, unless there is no other. */
  boolean isDrawn(LimitsShown shown) {
    return limits.size() == 1
        || shown.uses().stream()
            .anyMatch(
                use ->
                    subjects.deciding(use.transmitter().id()).equals(Optional.of(use.finding())));
  }

  /** The statement of which regulations require the evaluation. */
  String legalBasis() {
    return statements.stream()
        .filter(statement -> !statement.manual())
        .map(Statement::sentence)
        .collect(Collectors.joining(" "));
  }

  /** The statements for the user manual; none unless the device passes. */
  List<Statement> manual() {
    return statements.stream()
        .filter(statement -> statement.manual() && assessment.verdict().passes())
        .toList();
  }

  /**
   * The transmitters that are worked in full: each radio's worst mode, and any other that a sum
   * counts.
   */
  List<Working> worked() {
    Comparator<List<Working>> worstFirst =
        Comparator.<List<Working>, Verdict>comparing(
                mode ->
                    mode.stream().map(Working::verdict).reduce(Verdict.COMPLIANT, Verdict::worse))
            .thenComparing(
                mode ->
                    -mode.stream()
                        .flatMap(each -> each.deciding().map(Finding::ratio).stream())
                        .mapToDouble(Double::doubleValue)
                        .sum());
    Set<String> shown = new HashSet<>();
    workings().stream()
        .collect(
            Collectors.groupingBy(
                each -> each.transmitter().radio(),
                Collectors.groupingBy(
                    each -> each.transmitter().mode(), LinkedHashMap::new, Collectors.toList())))
        .forEach(
            (radio, modes) ->
                Collections.min(modes.values(), worstFirst)
                    .forEach(each -> shown.add(each.transmitter().id())));
    groups().stream()
        .flatMap(sum -> sum.terms().stream())
        .filter(term -> !term.passedOver())
        .forEach(term -> shown.add(term.subject()));
    return workings().stream().filter(each -> shown.contains(each.transmitter().id())).toList();
  }

  /** The quantity that every row of the results shows; empty if the rows differ. */
  String quantity() {
    List<String> all = workings().stream().map(Working::quantity).distinct().toList();
    return all.size() == 1 ? all.get(0) : "";
  }

  boolean hasMargins() {
    return workings().stream()
        .anyMatch(each -> each.find(Checks.MINIMUM_DISTANCE).map(Finding::value).isPresent());
  }

  /** For each route that no verdict rests on, how it came out, and for which transmitters. */
  Map<Line, List<Integer>> otherRoutes() {
    Map<Line, List<Integer>> routes = new LinkedHashMap<>();
    for (Working working : workings()) {
      for (Finding route : working.others()) {
        String needs =
            route.outcome() == Outcome.NOT_APPLICABLE ? ": " + Wording.requirement(route) : "";
        routes
            .computeIfAbsent(
                new Line(Wording.check(route.check()), Wording.of(route.outcome()) + needs),
                line -> new ArrayList<>())
            .add(working.number());
      }
    }
    return routes;
  }

  /** Whether there is any sum to show. */
  boolean hasSums() {
    return !subjects.sums(device, assessment).isEmpty();
  }

  /** The radios whose sums say more than their one transmitter or their group does. */
  List<Finding> radios() {
    return subjects.sums(device, assessment).stream()
        .filter(sum -> sum.check().equals(Checks.RADIO))
        .filter(
            radio ->
                groups().stream()
                    .noneMatch(
                        group ->
                            group.subject().equals(radio.subject())
                                && group.verdict() == radio.verdict()
                                && Objects.equals(group.value(), radio.value())))
        .toList();
  }

  List<Finding> groups() {
    return assessment.withCheck(Checks.SIMULTANEOUS);
  }

  /** For each table's check, the groups' sums under it, if any group has several. */
  Map<String, List<Finding>> severalSums() {
    return FindingsBySubject.severalSums(assessment).stream()
        .collect(Collectors.groupingBy(Finding::check, TreeMap::new, Collectors.toList()));
  }

  SharePlot sharePlot() {
    return new SharePlot(groups(), this::number);
  }

  int number(String id) {
    return Objects.requireNonNull(workings.get(id)).number();
  }

  /** The subjects of some findings. Many transmitters are given by number instead of by name. */
  String named(List<Finding> findings) {
    List<String> ids = findings.stream().map(Finding::subject).distinct().toList();
    return ids.size() > MOST_NAMED && workings.keySet().containsAll(ids)
        ? "No. " + Wording.numbers(ids.stream().map(this::number).sorted().toList())
        : ids.stream().map(Wording::subject).collect(Collectors.joining(", "));
  }

  /** The terms that a sum counts, each with its transmitter's number. */
  List<String> addends(Finding sum) {
    return Addition.addends(
        sum.terms(),
        id -> Objects.requireNonNull(workings.get(id)).transmitter().radio(),
        term -> number(term.subject()) + Wording.named(subjects.remark(term)));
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

  /**
   * A figure that stands beside the verdict, and its {@code data-figure} mark: its check and field.
   */
  record Summary(String name, String kind, String text) {}

  List<Summary> summary() {
    return Stream.of(
            headline()
                .map(
                    line ->
                        new Summary(
                            "Share of the " + Wording.bound(line.exemption()),
                            "headline ratio",
                            Wording.share(line.finding()))),
            margin().map(margin -> new Summary("Margin", "margin", margin)),
            minimumDistance()
                .map(
                    distance ->
                        new Summary(
                            "Limit reached at", Checks.MINIMUM_DISTANCE, centimetres(distance))))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The most that the pack allows for a sum of ratios, if it sets a bound. */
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

  /** The minimum distance of a group of several transmitters. */
  Optional<Finding> distanceOf(Finding sum) {
    return subjects
        .find(sum.subject(), Checks.MINIMUM_DISTANCE)
        .filter(
            margin ->
                sum.check().equals(Checks.SIMULTANEOUS)
                    && margin.value() != null
                    && sum.terms().size() > 1);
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

  /** What the results and the cautions rest on. */
  Stream<Citation> citations() {
    return Stream.of(
            workings.values().stream().flatMap(working -> working.applied().stream()),
            radios().stream(),
            groups().stream(),
            assessment.cautions().stream())
        .flatMap(findings -> findings)
        .map(Finding::citation);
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
