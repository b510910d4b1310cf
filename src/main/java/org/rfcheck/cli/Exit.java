package org.rfcheck.cli;

import org.rfcheck.result.Verdict;

/** The exit codes, in the order in which they win over each other. */
enum Exit {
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

  static Exit of(Verdict verdict) {
    return switch (verdict) {
      case NOT_COMPLIANT -> FAILED;
      case UNDETERMINED -> UNDETERMINED;
      case EXEMPT, COMPLIANT -> OK;
    };
  }

  static Exit failedUnless(boolean well) {
    return well ? OK : FAILED;
  }

  Exit and(Exit other) {
    return compareTo(other) <= 0 ? this : other;
  }

  int code() {
    return code;
  }
}
