package org.rfcheck.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rfcheck.audit.Audit;
import org.rfcheck.audit.AuditedFigure;
import org.rfcheck.quantity.Units;
import org.rfcheck.reader.role.Field;
import org.rfcheck.reader.role.Filed;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Words;

/** The phrases that an audit's text and its review page share. */
public final class AuditWords {
  private AuditWords() {}

  /** What comes before the verdict in the first line. */
  public static String verdictPrefix(Audit audit) {
    if (audit.verdictChanges()) {
      return "The verdict changes: as filed it "
          + (audit.filedPasses() ? "passes" : "fails")
          + ", but the device is ";
    }
    return audit.lacksInput() ? "The verdict needs more input: " : "The verdict is unchanged: ";
  }

  public static String counts(Audit audit) {
    long agreeing = audit.count(AuditedFigure.Status.AGREES, AuditedFigure.Status.ROUNDING);
    long differing = audit.count(AuditedFigure.Status.DIFFERS);
    return Words.count(audit.figures().size(), "filed figure")
        + ": "
        + agreeing
        + (agreeing == 1 ? " agrees, " : " agree, ")
        + differing
        + (differing == 1 ? " differs, " : " differ, ")
        + audit.count(AuditedFigure.Status.UNCHECKED)
        + " unchecked";
  }

  /** Why the device does not pass, and then the cautions, each as a label and its text. */
  public static List<Map.Entry<String, String>> remarks(Audit audit) {
    Assessment assessment = audit.worst();
    List<Map.Entry<String, String>> remarks = new ArrayList<>();
    assessment
        .decisive()
        .filter(why -> !assessment.verdict().passes())
        .ifPresent(
            why -> {
              remarks.add(
                  Map.entry(
                      why.subject() + " is " + assessment.verdict() + ": ",
                      Words.ended(why.message())));
              String unsettled = audit.record().device().unsettled();
              // The message of an undetermined group already gives the reason.
              boolean heldBack =
                  why.check().equals(Checks.SIMULTANEOUS) && why.verdict() == Verdict.UNDETERMINED;
              if (!unsettled.isEmpty() && !heldBack) {
                remarks.add(Map.entry("Unsettled: ", unsettled));
              }
            });
    Stream.concat(
            assessment.withCheck(Checks.UNCONFIRMED).stream().map(Finding::message),
            audit.cautions().stream())
        .forEach(caution -> remarks.add(Map.entry("Caution: ", Words.ended(caution))));
    return remarks;
  }

  /** Such as "wifi, power-density value". */
  public static String figureName(Filed filed) {
    return (filed.subject().isEmpty() ? "" : filed.subject() + ", ")
        + filed.check()
        + " "
        + filed.field();
  }

  public static String effect(AuditedFigure figure) {
    return switch (figure.status()) {
      case AGREES, UNCHECKED -> "";
      case ROUNDING, DIFFERS -> figure.understates() ? "flatters the device" : "on the safe side";
    };
  }

  /** The computed value, in the unit of the printed one. */
  public static String correctValue(Filed filed) {
    return Figures.withUnit(
        computed(filed, true), Units.in(filed.figure().typed()).replace("numeric", ""));
  }

  /**
   * The computed figure, with enough digits to tell it from its limit, and from the filed figure if
   * that does not agree.
   */
  static String computed(Filed filed, boolean asPrinted) {
    double computed = filed.computed().orElseThrow();
    Finding finding = filed.expected().finding();
    Double limit =
        filed.field() == Field.RATIO ? Double.valueOf(1) : finding == null ? null : finding.limit();
    String plain = Figures.plain(computed);
    boolean roundingHidesDifference =
        (filed.field() != Field.LIMIT
                && limit != null
                && computed > limit
                && plain.equals(Figures.plain(limit)))
            || (!filed.matches() && plain.equals(Figures.plain(filed.figure().value())));
    double shown = asPrinted ? filed.figure().asPrinted().applyAsDouble(computed) : computed;
    return roundingHidesDifference
        ? Figures.exact(shown)
        : Figures.plain(Math.abs(shown) < 1e-12 && Math.abs(computed) > 1e-6 ? 0 : shown);
  }
}
