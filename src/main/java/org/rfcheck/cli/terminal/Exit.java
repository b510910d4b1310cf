package org.rfcheck.cli.terminal;

import org.rfcheck.batch.Tally;
import org.rfcheck.result.Verdict;

/** The exit codes, in the order in which they win over each other. */
public enum Exit {
  /**
   * What a shell reports for any program whose reader has gone. It is no pass, as the run was cut
   * short.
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

  public static Exit of(Tally tally) {
    if (tally.brokenRules() > 0) {
      return BROKEN_RULES;
    }
    return tally.badInputs() > 0
        ? BAD_INPUT
        : tally.verdicts().keySet().stream().map(Exit::of).reduce(OK, Exit::and);
  }

  public static Exit failedUnless(boolean well) {
    return well ? OK : FAILED;
  }

  public Exit and(Exit other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public int code() {
    return code;
  }
}
