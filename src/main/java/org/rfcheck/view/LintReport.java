package org.rfcheck.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.lint.Lint;
import org.rfcheck.text.Words;

/** What the linter found. */
public final class LintReport {
  private LintReport() {}

  public static String text(Lint lint, List<String> packs, boolean colour) {
    TerminalPage page = new TerminalPage(colour);
    for (RuleProblem problem : lint.problems()) {
      problem.lines().forEach(page::line);
      page.line();
    }
    return page.line(
            lint.problems().isEmpty()
                ? Style.GOOD.on(
                    "No problems in the "
                        + Words.count(lint.rules(), "rule")
                        + " of "
                        + Words.list(packs)
                        + ".")
                : Style.BAD.on(Words.count(lint.problems().size(), "problem") + "."))
        .toString();
  }

  public static String json(Lint lint) {
    return Json.pretty(lint.problems().stream().map(LintReport::fields).toList()) + "\n";
  }

  private static Map<String, Object> fields(RuleProblem found) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("file", found.problem().file());
    fields.put("line", found.problem().line());
    fields.put("message", found.problem().message());
    fields.put("text", found.quoted().strip());
    return fields;
  }
}
