package org.rfcheck.view.explain;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.result.Citation;
import org.rfcheck.view.Style;
import org.rfcheck.view.TerminalPage;

/** An explanation as a tree. Under each step are its clause, its rule and the rule's source. */
public final class ExplainReport {
  private ExplainReport() {}

  /** The tree, then the DRL of each of the given rules that the tree cites. */
  public static String of(Explanation explanation, List<RuleText> rules, boolean colour) {
    TerminalPage page = new TerminalPage(colour);
    Reason tree = explanation.tree();
    page.line(Style.STRONG.on(explanation.heading()));
    draw(page, tree, "", "");
    Map<String, RuleText> bySource =
        rules.stream()
            .collect(
                Collectors.toMap(
                    rule -> rule.citation().source(), rule -> rule, (first, second) -> first));
    tree.citations()
        .map(Citation::source)
        .distinct()
        .map(bySource::get)
        .filter(Objects::nonNull)
        .forEach(
            rule -> {
              page.gap().line(Style.FAINT.on("// " + rule.citation().source()));
              rule.drl().lines().forEach(page::line);
            });
    return page.gap().toString();
  }

  private static void draw(TerminalPage page, Reason reason, String branch, String trunk) {
    String under = trunk + (reason.because().isEmpty() ? "  " : "│ ");
    page.hanging(branch, reason.style(), reason.text(), under);
    Citation rule = reason.citation();
    if (rule != null) {
      String grade = rule.unconfirmed() ? " (unconfirmed)" : "";
      page.hanging(
          under,
          Style.FAINT,
          "[" + rule.clause() + grade + "] " + rule.source() + " \"" + rule.rule() + "\"",
          under);
    }
    for (int i = 0; i < reason.because().size(); i++) {
      boolean last = i == reason.because().size() - 1;
      draw(
          page,
          reason.because().get(i),
          trunk + (last ? "└ " : "├ "),
          trunk + (last ? "  " : "│ "));
    }
  }
}
