package org.rfcheck.result;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** One device under one pack. */
public record Assessment(
    PackInfo pack, Verdict verdict, List<Finding> findings, List<Firing> trace) {
  /** The finding that a subject and a check identify. */
  public Optional<Finding> find(String subject, String check) {
    return findings.stream()
        .filter(f -> f.check().equals(check) && f.subject().equals(subject))
        .findFirst();
  }

  public List<Finding> withCheck(String check) {
    return findings.stream().filter(finding -> finding.check().equals(check)).toList();
  }

  /** Each subject's findings, in order. */
  public Map<String, List<Finding>> bySubject() {
    return findings.stream()
        .collect(Collectors.groupingBy(Finding::subject, LinkedHashMap::new, Collectors.toList()));
  }

  public List<Finding> cautions() {
    return findings.stream().filter(finding -> finding.outcome() == Outcome.CAUTION).toList();
  }

  /** The cautions, with those that say the same of several subjects drawn together. */
  public Collection<List<Finding>> cautionsByMessage() {
    return cautions().stream()
        .collect(Collectors.groupingBy(Finding::message, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** The share of a limit that sums up the device, if it has one. */
  public Optional<Headline> headline() {
    return Headline.of(this);
  }

  /** The headline's finding or, if there is none, the worst group. */
  public Optional<Finding> worst() {
    return headline().map(Headline::finding).or(this::worstGroup);
  }

  /** The worst group: by its verdict, then by its share of the limit. */
  public Optional<Finding> worstGroup() {
    return withCheck(Checks.SIMULTANEOUS).stream()
        .min(
            Comparator.comparing(Assessment::rankedVerdict)
                .thenComparing(finding -> -Objects.requireNonNullElse(finding.ratio(), 0.0)));
  }

  /**
   * The finding that the verdict comes down to: a transmitter's own if it has that verdict, else a
   * group's.
   */
  public Optional<Finding> decisive() {
    Optional<Finding> own =
        withCheck(Checks.DECISION).stream()
            .filter(finding -> finding.verdict() == verdict)
            .findFirst();
    return verdict.passes() ? worstGroup() : own.or(this::worstGroup);
  }

  /** Exempt and compliant rank alike, so that the group nearer to its limit is the worse. */
  private static Verdict rankedVerdict(Finding group) {
    return Objects.requireNonNullElse(group.verdict(), Verdict.UNDETERMINED).worse(Verdict.EXEMPT);
  }
}
