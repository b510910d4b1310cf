package org.rfcheck.view;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rfcheck.device.Transmitter;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Markup;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;

/** An assessment's findings, arranged as the views look them up. */
public final class FindingsBySubject {
  private static final Set<String> NOT_ROUTES =
      Set.of(
          Checks.EIRP,
          Checks.DECISION,
          Checks.RADIO,
          Checks.SIMULTANEOUS,
          Checks.MINIMUM_DISTANCE,
          Checks.MAXIMUM_GAIN);

  private final Map<String, List<Finding>> findings;

  public FindingsBySubject(Assessment assessment) {
    this.findings = assessment.bySubject();
  }

  public Optional<Finding> find(String subject, String check) {
    return of(subject)
        .filter(finding -> finding.check().equals(check) && finding.outcome() != Outcome.CAUTION)
        .findFirst();
  }

  public static boolean isRoute(String check) {
    return !NOT_ROUTES.contains(check);
  }

  /** Every route that was tried for a transmitter. */
  public List<Finding> routes(String id) {
    return of(id)
        .filter(
            finding ->
                isRoute(finding.check())
                    && finding.outcome() != Outcome.CAUTION
                    && finding.outcome() != Outcome.INFO)
        .toList();
  }

  /**
   * A transmitter's informative findings other than its EIRP and its margins, such as the regions
   * of a dish.
   */
  public List<Finding> figures(String id) {
    return of(id)
        .filter(finding -> isRoute(finding.check()) && finding.outcome() == Outcome.INFO)
        .sorted(Comparator.comparingInt(Finding::ref))
        .toList();
  }

  /** The findings on each of a group's sums, where it has several. */
  public static List<Finding> severalSums(Assessment assessment) {
    return assessment.findings().stream()
        .filter(finding -> finding.verdict() != null && isRoute(finding.check()))
        .toList();
  }

  /**
   * The route that decided a transmitter or came nearest to deciding it; failing that, any route
   * that has figures.
   */
  public Optional<Finding> deciding(String id) {
    return find(id, Checks.DECISION)
        .flatMap(
            decision ->
                decision.detail() instanceof Detail.Decided decided
                    ? find(id, decided.decidedBy())
                    : Optional.empty())
        .or(() -> routes(id).stream().filter(route -> route.numbers() != null).findFirst());
  }

  /**
   * A suffix for a term of a sum: its check, if not the one that decided its transmitter, and its
   * working. It begins with a comma, or is empty.
   */
  public Message remark(Detail.Part term) {
    boolean asInItsRow =
        deciding(term.subject()).map(Finding::check).filter(term.check()::equals).isPresent();
    Message by = asInItsRow ? Message.NONE : Message.of(", by ").and(Kind.CHECK, term.check());
    return term.working().isEmpty() ? by : by.and(", ").and(Markup.read(term.working()));
  }

  public Verdict verdict(String id) {
    return find(id, Checks.DECISION).map(Finding::verdict).orElse(Verdict.UNDETERMINED);
  }

  /** The greatest minimum distance, if every transmitter and group has one. */
  public Optional<Finding> minimumDistance() {
    List<Finding> all =
        findings.values().stream()
            .flatMap(List::stream)
            .filter(finding -> finding.check().equals(Checks.MINIMUM_DISTANCE))
            .toList();
    return all.stream().anyMatch(finding -> finding.value() == null)
        ? Optional.empty()
        : all.stream()
            .max(Comparator.comparingDouble(finding -> Objects.requireNonNull(finding.value())));
  }

  private Stream<Finding> of(String subject) {
    return findings.getOrDefault(subject, List.of()).stream();
  }

  /**
   * The findings on radios and groups that add something up. One that only repeats a single
   * transmitter or radio is left out, unless a rule gave it another result.
   */
  public List<Finding> sums(org.rfcheck.device.Device device, Assessment assessment) {
    Map<String, List<Transmitter>> chains =
        device.transmitters().stream().collect(Collectors.groupingBy(Transmitter::radio));
    Stream<Finding> radios =
        assessment.withCheck(Checks.RADIO).stream()
            .filter(
                radio -> {
                  List<Transmitter> own = chains.getOrDefault(radio.subject(), List.of());
                  return own.size() != 1
                      || radio.terms().size() > 1
                      || radio.verdict() != verdict(own.get(0).id());
                });
    Stream<Finding> groups =
        assessment.withCheck(Checks.SIMULTANEOUS).stream()
            .filter(
                group ->
                    find(group.subject(), Checks.RADIO)
                        .filter(
                            radio ->
                                radio.verdict() == group.verdict()
                                    && Objects.equals(radio.limit(), group.limit()))
                        .isEmpty());
    return Stream.of(radios, severalSums(assessment).stream(), groups)
        .flatMap(sums -> sums)
        .toList();
  }

  /** A finding's value with its unit. */
  public static String amount(Finding finding) {
    return finding.numbers() == null
        ? ""
        : Figures.withUnit(Figures.plain(finding.numbers().value()), finding.numbers().unit());
  }
}
