package org.rfcheck.report;

import java.util.List;
import org.rfcheck.regression.FixtureResult;

/** A run of the fixtures: each failure, then the count. */
public final class TestReport {
  private TestReport() {}

  public static String of(List<FixtureResult> results, boolean colour) {
    Page page = new Page(colour);
    List<FixtureResult> failed = results.stream().filter(result -> !result.passed()).toList();
    for (FixtureResult result : failed) {
      page.line(Style.BAD.on("FAIL "), Style.PLAIN.on(result.fixture().name()));
      result.mismatches().stream()
          .flatMap(mismatch -> mismatch.lines().stream())
          .forEach(line -> page.line("  " + line));
      page.line();
    }
    Style style = failed.isEmpty() && !results.isEmpty() ? Style.GOOD : Style.BAD;
    return page.line(
            style.on((results.size() - failed.size()) + " passed, " + failed.size() + " failed"))
        .toString();
  }
}
