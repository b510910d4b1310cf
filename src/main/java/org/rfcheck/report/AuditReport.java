package org.rfcheck.report;

import static org.rfcheck.report.Style.FAINT;
import static org.rfcheck.report.Style.PLAIN;
import static org.rfcheck.report.Style.STRONG;

import java.util.ArrayList;
import java.util.List;
import org.rfcheck.audit.Audit;
import org.rfcheck.audit.Audited;
import org.rfcheck.audit.Field;
import org.rfcheck.audit.Filed;
import org.rfcheck.report.Style.Span;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Words;

/** An audit: whether the verdict changes, each figure, then the cause of each that differs. */
public final class AuditReport {
  private AuditReport() {}

  public static String of(Audit audit, String file, boolean colour) {
    Page page = new Page(colour);
    Assessment assessment = audit.record().assessments().get(0);
    headline(page, audit);
    String name = audit.record().device().name();
    page.line(
        FAINT.on(
            (name.isEmpty() ? file : name + " (" + file + ")")
                + ", pack "
                + assessment.pack().id()));
    List<List<Span>> rows = new ArrayList<>();
    rows.add(
        Page.row(
            FAINT, "Subject", "Check", "Field", "Filed", "Computed", "Unit", "Status", "Effect"));
    audit.figures().forEach(figure -> rows.add(row(figure)));
    page.gap().table("lllrrlll", rows).gap();
    for (Audited figure : audit.figures()) {
      if (figure.cause() != null) {
        Finding finding = figure.filed().finding();
        page.paragraph(
            Style.WARNING.on(
                finding.subject() + ", " + finding.check() + " " + figure.filed().field() + ": "),
            Words.ended(figure.cause()));
      }
    }
    if (!assessment.verdict().passes()) {
      assessment
          .decisive()
          .ifPresent(
              why ->
                  page.paragraph(
                      Style.of(assessment.verdict())
                          .on(why.subject() + " is " + assessment.verdict() + ": "),
                      Words.ended(why.message())));
    }
    assessment
        .withCheck(Checks.UNCONFIRMED)
        .forEach(caution -> page.paragraph(Style.WARNING.on("Caution: "), caution.message()));
    return page.toString().stripTrailing() + "\n";
  }

  private static void headline(Page page, Audit audit) {
    Verdict verdict = audit.record().verdict();
    long differing =
        audit.figures().stream()
            .filter(figure -> figure.status() == Audited.Status.DIFFERS)
            .count();
    String count =
        ". "
            + (differing == 0 ? "None" : differing)
            + " of "
            + Words.count(audit.figures().size(), "filed figure")
            + (differing > 1 ? " differ." : " differs.");
    Span lead =
        audit.verdictChanges()
            ? Style.BAD.on("The verdict changes: ")
            : STRONG.on("The verdict is unchanged: ");
    String filed =
        audit.verdictChanges()
            ? "as filed it " + (audit.filedPasses() ? "passes" : "fails") + ", but the device is "
            : "";
    page.line(lead, PLAIN.on(filed), Style.of(verdict).on(verdict.toString()), PLAIN.on(count));
  }

  private static List<Span> row(Audited figure) {
    Filed filed = figure.filed();
    List<Span> row =
        new ArrayList<>(
            Page.row(
                PLAIN,
                filed.finding().subject(),
                filed.finding().check(),
                filed.field().toString(),
                filed.figure().typed(),
                filed.computed().map(computed -> computed(filed, computed)).orElse("none"),
                Figures.withUnit("", figure.unit()).strip()));
    boolean differs = figure.status() == Audited.Status.DIFFERS;
    row.add((differs ? Style.WARNING : PLAIN).on(figure.status().toString()));
    String effect = figure.understates() ? "flatters the device" : "on the safe side";
    row.add(
        (differs && figure.understates() ? Style.BAD : PLAIN)
            .on(figure.status() == Audited.Status.AGREES ? "" : effect));
    return row;
  }

  /**
   * With enough digits to tell it from its limit, and from the filed figure if that does not agree.
   */
  private static String computed(Filed filed, double computed) {
    Double limit = filed.field() == Field.RATIO ? Double.valueOf(1) : filed.finding().limit();
    String shown = Figures.plain(computed);
    boolean hides =
        (filed.field() != Field.LIMIT
                && limit != null
                && computed > limit
                && shown.equals(Figures.plain(limit)))
            || (!filed.figure().matches(computed)
                && shown.equals(Figures.plain(filed.figure().value())));
    return hides ? Figures.exact(computed) : shown;
  }
}
