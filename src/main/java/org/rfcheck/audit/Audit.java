package org.rfcheck.audit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Transmitter;
import org.rfcheck.engine.Packs;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.pack.Build;
import org.rfcheck.reader.LabReport;
import org.rfcheck.reader.role.Field;
import org.rfcheck.reader.role.Filed;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Finding;
import org.rfcheck.result.RecordTree;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;

/**
 * A device's filed figures, each beside the computed one.
 *
 * @param cautions what was assumed in reading a report, and what else the user should try
 * @param printed the verdict that the document states, where that can be read
 */
public record Audit(
    CheckRecord record,
    List<AuditedFigure> figures,
    List<String> cautions,
    @Nullable Verdict printed) {
  /** The pack whose rules say which slips to try. */
  public static final String PACK = "audit";

  public static Audit of(DeviceEntry entry, String pack, Packs packs) {
    Assessment assessment = packs.get(pack).assess(entry.device());
    LabReport report = entry.report() instanceof LabReport lab ? lab : null;
    Collection<List<Filed>> claims =
        report == null
            ? ClaimsReader.read(entry, packs.get(pack), assessment)
            : groupedIntoClaims(report.figures());
    if (claims.isEmpty()) {
      throw new BadInputException(
          entry.file(),
          0,
          "there is nothing to audit: it prints no result that follows from its inputs; `rfcheck check` gives the verdict on those");
    }
    List<AuditedFigure> figures = new ArrayList<>();
    claims.forEach(claim -> figures.addAll(AuditedFigure.judge(claim)));
    new Diagnosis(packs.get(pack), () -> packs.get(PACK)).explain(figures);
    List<String> cautions = new ArrayList<>();
    if (report != null) {
      report.notes().stream()
          .filter(Audit::isCaution)
          .forEach(note -> cautions.add(note.reworded(Kind.CAUTION, label -> "").text()));
      report
          .betterPack()
          .ifPresent(
              id ->
                  cautions.add(
                      "more of its figures fit the pack "
                          + id
                          + "; if that is its law, add --pack "
                          + id));
    }
    return new Audit(
        new CheckRecord(Build.version(), entry.device(), List.of(assessment)),
        List.copyOf(figures),
        cautions,
        null);
  }

  /** Whether a note on a report is among the audit's cautions. */
  public static boolean isCaution(Message note) {
    return note.has(Kind.CAUTION);
  }

  /** A value, its limit and their ratio form one claim if they follow each other. */
  private static List<List<Filed>> groupedIntoClaims(List<Filed> figures) {
    List<List<Filed>> claims = new ArrayList<>();
    for (Filed filed : figures) {
      List<Filed> last = claims.isEmpty() ? List.of() : claims.get(claims.size() - 1);
      if (last.isEmpty()
          || !last.get(0).subject().equals(filed.subject())
          || !last.get(0).check().equals(filed.check())
          || last.stream().anyMatch(other -> other.field() == filed.field())) {
        last = new ArrayList<>();
        claims.add(last);
      }
      last.add(filed);
    }
    return claims;
  }

  /** How many figures have one of the given statuses. */
  public long count(AuditedFigure.Status... statuses) {
    return figures.stream().filter(figure -> List.of(statuses).contains(figure.status())).count();
  }

  public boolean anyDiffers() {
    return count(AuditedFigure.Status.DIFFERS) > 0;
  }

  /** Whether a figure in a table of results stayed unchecked, or no figure at all was checked. */
  public boolean isIncomplete() {
    return count(AuditedFigure.Status.UNCHECKED) == figures.size()
        || figures.stream()
            .anyMatch(
                figure ->
                    figure.status() == AuditedFigure.Status.UNCHECKED && figure.filed().inTable());
  }

  /** Whether the verdict is undetermined because the exhibit does not give an input. */
  public boolean lacksInput() {
    return record.verdict() == Verdict.UNDETERMINED
        && (!record.device().unsettled().isEmpty()
            || !record.device().transmitters().stream().allMatch(Transmitter::eirpKnown));
  }

  /**
   * An exhibit is filed to show a pass, and is taken to claim one unless its own figures are over a
   * limit.
   */
  public boolean filedPasses() {
    if (printed != null) {
      return printed.passes();
    }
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
    // A filed limit counts only if it is on the wrong side, or its subject has no filed value.
    Set<String> subjectsWithValue =
        figures.stream()
            .map(AuditedFigure::filed)
            .filter(filed -> filed.field() == Field.VALUE && filed.expected().finding() != null)
            .map(Filed::subject)
            .collect(Collectors.toSet());
    Map<Finding, Boolean> crossed =
        figures.stream()
            .filter(
                figure ->
                    figure.filed().expected().finding() != null
                        && figure.status() != AuditedFigure.Status.UNCHECKED
                        && (figure.wrongSide()
                            || figure.filed().field() != Field.LIMIT
                            || !subjectsWithValue.contains(figure.filed().subject())))
            .collect(
                Collectors.toMap(
                    figure -> figure.filed().expected().finding(),
                    AuditedFigure::wrongSide,
                    Boolean::logicalOr));
    return crossed.entrySet().stream()
        .filter(
            entry ->
                entry.getKey().verdict() != null
                    || deciding.contains(List.of(entry.getKey().subject(), entry.getKey().check())))
        .noneMatch(
            entry ->
                (Objects.requireNonNullElse(entry.getKey().ratio(), 0.0) > 1) != entry.getValue());
  }

  /** The assessment that the verdict comes from. */
  public Assessment worst() {
    return Collections.min(record.assessments(), Comparator.comparing(Assessment::verdict));
  }

  public String packs() {
    return record.assessments().stream()
        .map(each -> each.pack().id())
        .collect(Collectors.joining(", "));
  }

  public boolean verdictChanges() {
    return (printed != null || !lacksInput()) && filedPasses() != record.verdict().passes();
  }

  /** The record, with the audit added. */
  public Map<String, Object> tree(String file) {
    Map<String, Object> tree = RecordTree.of(record);
    tree.put("file", file);
    tree.put("verdictChanges", verdictChanges());
    tree.put("claims", figures.stream().map(AuditedFigure::fields).toList());
    if (!cautions.isEmpty()) {
      tree.put("cautions", cautions);
    }
    return tree;
  }

  /** The pack that the user named, or else the one that the device or its report names. */
  public static String packOf(DeviceEntry entry, @Nullable String pack, Packs packs) {
    List<String> own = pack == null ? entry.packs(packs) : List.of(pack);
    if (own.size() > 1) {
      throw new BadInputException(
          entry.file(),
          entry.markets().get(0).line(),
          "the device has several markets; name the one that the exhibit was made under with --pack");
    }
    return own.isEmpty() ? Packs.DEFAULT : own.get(0);
  }

  /**
   * Refuses several packs, and loads the one that is named, so that a broken one is reported at
   * once.
   */
  public static void requireOnePack(List<String> named, Packs packs) {
    if (named.size() > 1 || !packs.expand(named).equals(named)) {
      throw new BadInputException(
          "rfcheck",
          0,
          "an exhibit is audited under one pack; name the one that it was made under");
    }
    named.forEach(packs::get);
  }
}
