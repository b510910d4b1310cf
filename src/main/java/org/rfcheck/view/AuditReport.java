package org.rfcheck.view;

import static org.rfcheck.view.Style.FAINT;
import static org.rfcheck.view.Style.PLAIN;
import static org.rfcheck.view.Style.STRONG;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.rfcheck.audit.Audit;
import org.rfcheck.audit.AuditedFigure;
import org.rfcheck.quantity.Units;
import org.rfcheck.reader.role.Filed;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Words;
import org.rfcheck.view.Style.Span;

/**
 * An audit as text: whether the verdict changes, each figure, then the cause of each difference.
 */
public final class AuditReport {
  private AuditReport() {}

  public static String of(Audit audit, String file, boolean colour) {
    TerminalPage page = new TerminalPage(colour);
    headline(page, audit);
    String name = audit.record().device().name();
    page.line(
        FAINT.on((name.isEmpty() ? file : name + " (" + file + ")") + ", pack " + audit.packs()));
    boolean hasPlaces = audit.figures().stream().anyMatch(figure -> figure.filed().cell() != null);
    List<List<Span>> rows = new ArrayList<>();
    rows.add(
        TerminalPage.row(
            FAINT,
            "Place",
            "Subject",
            "Check",
            "Field",
            "Filed",
            "Computed",
            "Unit",
            "Status",
            "Effect"));
    audit.figures().forEach(figure -> rows.add(row(figure)));
    page.gap()
        .table(
            hasPlaces ? "llllrrlll" : "lllrrlll",
            rows.stream().map(row -> row.subList(hasPlaces ? 0 : 1, row.size())).toList())
        .gap();
    for (AuditedFigure figure : audit.figures()) {
      if (figure.cause() != null) {
        Filed filed = figure.filed();
        page.paragraph(
            Style.WARNING.on(
                (hasPlaces ? place(filed) + ", " : "") + AuditWords.figureName(filed) + ": "),
            Words.ended(figure.cause())
                + (hasPlaces && filed.computed().isPresent()
                    ? " It should be "
                        + AuditWords.correctValue(filed)
                        + ": "
                        + Words.ended(filed.expected().working())
                    : ""));
      }
    }
    audit.figures().stream()
        .filter(figure -> figure.status() == AuditedFigure.Status.UNCHECKED)
        .map(AuditedFigure::filed)
        .collect(Collectors.groupingBy(Filed::doubt, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (reason, alike) ->
                page.paragraph(
                    Style.WARNING.on("Unchecked: "),
                    Words.list(
                            alike.stream()
                                .map(filed -> filed.figure().typed() + " (" + place(filed) + ")")
                                .toList())
                        + ": "
                        + Words.ended(reason)));
    AuditWords.remarks(audit)
        .forEach(remark -> page.paragraph(Style.WARNING.on(remark.getKey()), remark.getValue()));
    return page.toString().stripTrailing() + "\n";
  }

  private static void headline(TerminalPage page, Audit audit) {
    Verdict verdict = audit.record().verdict();
    page.line(
        (audit.verdictChanges() ? Style.BAD : STRONG).on(AuditWords.verdictPrefix(audit)),
        Style.of(verdict).on(verdict.toString()),
        PLAIN.on(". " + AuditWords.counts(audit) + "."));
  }

  private static String place(Filed filed) {
    return filed.cell() == null ? "" : filed.cell().place().brief();
  }

  private static List<Span> row(AuditedFigure figure) {
    Filed filed = figure.filed();
    boolean unchecked = figure.status() == AuditedFigure.Status.UNCHECKED;
    boolean inDocument = filed.cell() != null;
    String unit = inDocument ? Units.in(filed.figure().typed()) : figure.unit();
    List<Span> row =
        new ArrayList<>(
            TerminalPage.row(
                PLAIN,
                place(filed),
                Excerpt.shortened(filed.subject()),
                filed.check().equals("unknown") ? "" : filed.check(),
                filed.check().equals("unknown") ? "" : filed.field().toString(),
                inDocument ? Units.withoutLast(filed.figure().typed()) : filed.figure().typed(),
                filed.computed().isEmpty()
                    ? (unchecked ? "" : "none")
                    : AuditWords.computed(filed, inDocument),
                Figures.withUnit("", unit).strip()));
    boolean differs = figure.status() == AuditedFigure.Status.DIFFERS;
    row.add((differs || unchecked ? Style.WARNING : PLAIN).on(figure.status().toString()));
    row.add((differs && figure.understates() ? Style.BAD : PLAIN).on(AuditWords.effect(figure)));
    return row;
  }
}
