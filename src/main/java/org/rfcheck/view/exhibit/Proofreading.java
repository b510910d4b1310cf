package org.rfcheck.view.exhibit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.sequence.CommandVisitor;
import org.apache.commons.collections4.sequence.SequencesComparator;
import org.jspecify.annotations.Nullable;
import org.rfcheck.audit.Audit;
import org.rfcheck.audit.AuditedFigure;
import org.rfcheck.document.Document;
import org.rfcheck.quantity.FiledFigure;
import org.rfcheck.quantity.Units;
import org.rfcheck.reader.role.Expected;
import org.rfcheck.reader.role.Field;
import org.rfcheck.reader.role.Filed;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Words;
import org.rfcheck.view.print.Xhtml;

/**
 * Audits an exhibit that rfcheck wrote. It is written again from the inputs that it prints, and the
 * two texts are lined up.
 */
public final class Proofreading {
  private static final String WORKING = "what the declared inputs give";

  private final List<AuditedFigure> figures = new ArrayList<>();

  /** The figures of each text since the last token that the two had in common. */
  private final List<ExhibitToken> pendingExpected = new ArrayList<>();

  private final List<ExhibitToken> pendingPrinted = new ArrayList<>();
  private boolean amongResults;
  private int missing;

  private Proofreading() {}

  public static Audit of(Document document, Exhibit again) {
    List<ExhibitToken> printed = ExhibitToken.of(document);
    Proofreading reading = new Proofreading();
    reading.compare(
        ExhibitToken.of(Xhtml.body(Xhtml.parse(again.render(false))), names(again)), printed);
    List<String> cautions = new ArrayList<>();
    String text = printed.stream().map(ExhibitToken::printed).collect(Collectors.joining());
    again.record().assessments().stream()
        .map(Assessment::pack)
        .filter(pack -> !text.contains(pack.shortHash()))
        .forEach(
            pack ->
                cautions.add(
                    "it does not name the rules that are now loaded as "
                        + pack.id()
                        + ", so a figure may differ for that reason; --rules names others"));
    if (reading.missing > 0) {
      cautions.add(
          "it lacks "
              + Words.count(reading.missing, "figure")
              + " that rfcheck would write for this device");
    }
    return new Audit(again.record(), List.copyOf(reading.figures), cautions, verdict(printed));
  }

  private static Pattern names(Exhibit exhibit) {
    return Pattern.compile(
        Stream.concat(
                exhibit.record().assessments().stream()
                    .flatMap(each -> each.findings().stream())
                    .map(finding -> finding.citation().clause()),
                exhibit.record().device().transmitters().stream()
                    .flatMap(each -> Stream.of(each.id(), each.radio(), each.mode())))
            .distinct()
            .filter(name -> Units.hasDigit(name) && !Units.isFigure(name))
            .sorted(Comparator.comparingInt(name -> -name.length()))
            .map(name -> Pattern.quote(name) + "|")
            .collect(Collectors.joining("", "", "\\[\\d[^]]*]|\\d+ more")));
  }

  /** The first verdict that the document names after the word "verdict". */
  private static @Nullable Verdict verdict(List<ExhibitToken> printed) {
    String text =
        printed.stream()
            .map(ExhibitToken::text)
            .dropWhile(word -> !word.equals("verdict"))
            .limit(200)
            .collect(Collectors.joining("-"));
    return Stream.of(Verdict.values())
        .filter(verdict -> text.contains(verdict.toString()))
        .min(Comparator.comparingInt(verdict -> text.indexOf(verdict.toString())))
        .orElse(null);
  }

  private void compare(List<ExhibitToken> expected, List<ExhibitToken> printed) {
    Iterator<ExhibitToken> left = expected.iterator();
    Iterator<ExhibitToken> right = printed.iterator();
    new SequencesComparator<>(
            expected.stream().map(ExhibitToken::text).toList(),
            printed.stream().map(ExhibitToken::text).toList())
        .getScript()
        .visit(
            new CommandVisitor<>() {
              @Override
              public void visitKeepCommand(String text) {
                comparePending();
                judge(left.next(), right.next());
              }

              @Override
              public void visitDeleteCommand(String text) {
                Optional.of(left.next())
                    .filter(ExhibitToken::isFigure)
                    .ifPresent(pendingExpected::add);
              }

              @Override
              public void visitInsertCommand(String text) {
                Optional.of(right.next())
                    .filter(ExhibitToken::isFigure)
                    .ifPresent(pendingPrinted::add);
              }
            });
    comparePending();
  }

  /**
   * Pending figures are compared in pairs if both texts have equally many. Otherwise they cannot be
   * checked.
   */
  private void comparePending() {
    if (pendingExpected.size() == pendingPrinted.size()) {
      IntStream.range(0, pendingExpected.size())
          .forEach(i -> judge(pendingExpected.get(i), pendingPrinted.get(i)));
    } else {
      int results = (int) pendingExpected.stream().filter(token -> token.result() != null).count();
      missing += Math.max(0, results - pendingPrinted.size());
      pendingPrinted.stream()
          .filter(token -> results > 0 || (amongResults && !token.unit().isEmpty()))
          .forEach(token -> unchecked(token, results > 0));
    }
    pendingExpected.clear();
    pendingPrinted.clear();
  }

  private void judge(ExhibitToken right, ExhibitToken printed) {
    ExhibitToken.Result result = right.result();
    // The first page's results have no subject, and the lab's own texts follow them.
    amongResults |= result != null && !result.subject().isEmpty();
    if (result == null || !right.isFigure()) {
      return;
    }
    double value = Double.parseDouble(right.text().replace(',', '.'));
    FiledFigure figure =
        FiledFigure.tryParse(printed.text(), "").orElse(FiledFigure.unread(printed.text()));
    // A unit may have gone to the next line.
    boolean sameUnit =
        printed.unit().isEmpty()
            || right.unit().isEmpty()
            || Units.plain(printed.unit()).equals(Units.plain(right.unit()));
    boolean agrees =
        sameUnit
            && (printed.text().equals(right.text())
                || (figure.digits() > 1 && figure.matches(value)));
    Expected expected =
        new Expected(
            result.check(),
            result.field(),
            right.unit().replace("²", "2"),
            List.of(value),
            sameUnit ? WORKING : WORKING + ", in " + right.unit(),
            null,
            null);
    FiledFigure shown =
        new FiledFigure(
            printed.printed(),
            figure.value(),
            figure.least(),
            figure.most(),
            figure.digits(),
            figure.decimals(),
            figure.asPrinted());
    figures.add(
        new AuditedFigure(
            Filed.of(result.subject(), expected, shown, printed.cell()),
            agrees ? AuditedFigure.Status.AGREES : AuditedFigure.Status.DIFFERS,
            false,
            agrees ? null : "unexplained",
            List.of()));
  }

  private void unchecked(ExhibitToken token, boolean inTable) {
    Expected none = new Expected("unknown", Field.VALUE, "", List.of(), "", null, null);
    Filed filed =
        Filed.of("", none, FiledFigure.unread(token.printed()), token.cell())
            .doubted("rfcheck would not write such a figure here")
            .inTable(inTable);
    figures.add(new AuditedFigure(filed, AuditedFigure.Status.UNCHECKED, false, null, List.of()));
  }
}
