package org.rfcheck.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.rfcheck.engine.Packs;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.pack.Build;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Finding;
import org.rfcheck.result.RecordTree;

/** A device's filed figures, each beside the computed one. */
public record Audit(CheckRecord record, List<Audited> figures) {
  /** The pack whose rules say which slips to try. */
  public static final String PACK = "audit";

  public static Audit of(DeviceEntry entry, String pack, Packs packs) {
    Assessment assessment = packs.get(pack).assess(entry.device());
    List<Audited> figures = new ArrayList<>();
    ClaimsReader.read(entry, assessment).forEach(claim -> figures.addAll(Audited.judge(claim)));
    new Diagnosis(entry.device(), packs.get(pack), () -> packs.get(PACK)).explain(figures);
    return new Audit(
        new CheckRecord(Build.version(), entry.device(), List.of(assessment)),
        List.copyOf(figures));
  }

  public boolean anyDiffers() {
    return figures.stream().anyMatch(figure -> figure.status() == Audited.Status.DIFFERS);
  }

  /**
   * An exhibit is filed to show a pass, and is taken to claim one unless its own figures are over a
   * limit.
   */
  public boolean filedPasses() {
    Set<List<String>> deciding =
        record.assessments().get(0).withCheck(Checks.DECISION).stream()
            .map(
                decision ->
                    List.of(
                        decision.subject(),
                        decision.detail() instanceof Detail.Decided decided
                            ? decided.decidedBy()
                            : ""))
            .collect(Collectors.toSet());
    Map<Finding, Boolean> crossed =
        figures.stream()
            .collect(
                Collectors.toMap(
                    figure -> figure.filed().finding(), Audited::wrongSide, Boolean::logicalOr));
    return crossed.entrySet().stream()
        .filter(
            entry ->
                entry.getKey().verdict() != null
                    || deciding.contains(List.of(entry.getKey().subject(), entry.getKey().check())))
        .noneMatch(
            entry ->
                (Objects.requireNonNullElse(entry.getKey().ratio(), 0.0) > 1) != entry.getValue());
  }

  public boolean verdictChanges() {
    return filedPasses() != record.verdict().passes();
  }

  /** The record, with the audit added. */
  public Map<String, Object> tree() {
    Map<String, Object> tree = RecordTree.of(record);
    tree.put("verdictChanges", verdictChanges());
    tree.put("claims", figures.stream().map(Audited::fields).toList());
    return tree;
  }
}
