package org.rfcheck.view;

import java.util.List;
import org.rfcheck.regression.FindingChange;
import org.rfcheck.regression.Verification;

/** What came of running a saved record again. */
public final class VerifyReport {
  private static final int MOST_LINES = 20;

  private VerifyReport() {}

  public static String of(Verification result, boolean colour) {
    TerminalPage page = new TerminalPage(colour);
    page.line(Style.STRONG.on(result.file() + ": "), headline(result.status()));
    boolean sameProgram = result.recordedVersion().equals(result.localVersion());
    page.line(
        "  rfcheck "
            + (sameProgram
                ? result.localVersion()
                : "version differs: recorded "
                    + result.recordedVersion()
                    + ", here "
                    + result.localVersion()));
    if (!result.localVerdict().isEmpty()
        && !result.recordedVerdict().equals(result.localVerdict())) {
      page.line(
          "  verdict: recorded " + result.recordedVerdict() + ", here " + result.localVerdict());
    }
    result.packs().forEach(rerun -> pack(page, rerun));
    if (result.ofAudit()) {
      page.line("  its claims are not checked; run `rfcheck audit` for those");
    }
    if (!result.alterations().isEmpty()) {
      page.line("  where the record departs from the run:");
      addFirstLines(
          page,
          result.alterations().stream()
              .map(each -> each.path() + ": recorded " + each.recorded() + ", here " + each.local())
              .toList());
    }
    return page.toString();
  }

  private static Style.Span headline(Verification.Status status) {
    return switch (status) {
      case REPRODUCED -> Style.GOOD.on("reproduced, in every finding and every step of the trace");
      case HOLDS ->
          Style.WARNING.on("the rules or the version differ, and every figure and verdict holds");
      case DIFFERS -> Style.BAD.on("the rules or the version differ, and the result does not hold");
      case ALTERED -> Style.BAD.on("altered: the same rules and version give another result");
    };
  }

  private static void pack(TerminalPage page, Verification.Rerun rerun) {
    boolean sameVerdict = rerun.recordedVerdict().equals(rerun.localVerdict());
    if (rerun.localHash().isEmpty()) {
      page.line(
          "  pack " + rerun.pack() + ": there is no such pack here; name its folder with --rules");
    } else {
      page.line(
          "  pack "
              + rerun.pack()
              + ": "
              + (sameVerdict
                  ? rerun.localVerdict()
                  : "recorded " + rerun.recordedVerdict() + ", here " + rerun.localVerdict()));
    }
    page.line((rerun.sameRules() ? "    sha256 " : "    recorded sha256 ") + rerun.recordedHash());
    if (!rerun.sameRules() && !rerun.localHash().isEmpty()) {
      page.line("    local sha256    " + rerun.localHash());
    }
    addFirstLines(page, rerun.moved().stream().map(VerifyReport::line).toList());
    if (!rerun.noted().isEmpty()) {
      page.line("    these decide nothing:");
      addFirstLines(page, rerun.noted().stream().map(change -> "  " + line(change)).toList());
    }
  }

  private static void addFirstLines(TerminalPage page, List<String> lines) {
    lines.stream().limit(MOST_LINES).forEach(line -> page.line("    " + line));
    if (lines.size() > MOST_LINES) {
      page.line("    and " + (lines.size() - MOST_LINES) + " more");
    }
  }

  private static String line(FindingChange change) {
    return change.subject() + ", " + change.check() + ": " + ChangeText.of(change);
  }
}
