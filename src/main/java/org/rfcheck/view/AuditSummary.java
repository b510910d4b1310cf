package org.rfcheck.view;

import org.rfcheck.audit.Audit;
import org.rfcheck.audit.AuditedFigure;

/** The summary of a folder's audit: a row for each report. */
public final class AuditSummary {
  public static final String HEADER =
      "file,model,pack,verdict,verdictChanges,agree,differ,unchecked,firstDifference,error\n";

  private AuditSummary() {}

  public static String row(String file, Audit audit) {
    String first =
        audit.figures().stream()
            .filter(figure -> figure.status() == AuditedFigure.Status.DIFFERS)
            .findFirst()
            .map(
                figure ->
                    (figure.filed().cell() == null
                            ? ""
                            : figure.filed().cell().place().brief() + ", ")
                        + AuditWords.figureName(figure.filed())
                        + " "
                        + figure.filed().figure().typed()
                        + ": "
                        + figure.cause())
            .orElse("");
    return CsvSummary.row(
        file,
        audit.record().device().label("model"),
        audit.packs(),
        audit.record().verdict().toString(),
        String.valueOf(audit.verdictChanges()),
        String.valueOf(audit.count(AuditedFigure.Status.AGREES, AuditedFigure.Status.ROUNDING)),
        String.valueOf(audit.count(AuditedFigure.Status.DIFFERS)),
        String.valueOf(audit.count(AuditedFigure.Status.UNCHECKED)),
        first,
        "");
  }

  /** The row of a file that could not be audited. */
  public static String error(String file, String message) {
    return CsvSummary.row(file, "", "", "", "", "", "", "", "", message);
  }
}
