package org.rfcheck.cli.terminal;

import org.rfcheck.batch.BatchTally;
import org.rfcheck.result.Verdict;

/** The exit codes. When several apply, the one listed first wins. */
public enum Exit {
  /**
   * The code that a shell reports for any program whose output pipe was closed. It does not mean a
   * pass, as the run was cut short.
   */
  CLOSED_PIPE(141),
  BROKEN_RULES(4),
  BAD_INPUT(2),
  FAILED(1),
  UNDETERMINED(3),
  OK(0);

  private final int code;

  Exit(int code) {
    this.code = code;
  }

  public static Exit of(Verdict verdict) {
    return switch (verdict) {
      case NOT_COMPLIANT -> FAILED;
      case UNDETERMINED -> UNDETERMINED;
      case EXEMPT, COMPLIANT -> OK;
    };
  }

  public static Exit of(BatchTally tally) {
    if (tally.brokenRules() > 0) {
      return BROKEN_RULES;
    }
    return tally.badInputs() > 0
        ? BAD_INPUT
        : tally.verdicts().keySet().stream().map(Exit::of).reduce(OK, Exit::and);
  }

  public static Exit failedUnless(boolean passed) {
    return passed ? OK : FAILED;
  }

  public Exit and(Exit other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public int code() {
    return code;
  }
}
