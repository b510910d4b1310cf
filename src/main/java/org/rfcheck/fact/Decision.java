package org.rfcheck.fact;

import org.rfcheck.result.Verdict;
import org.rfcheck.text.Message;

/** The verdict on one source, radio or group. */
public sealed interface Decision extends Reported permits SourceDecision, GroupDecision {
  Subject about();

  Verdict verdict();

  Message wording();

  default String message() {
    return wording().text();
  }

  @Override
  default String text() {
    return (about() instanceof Group group ? group.text() : about().name())
        + " is "
        + verdict()
        + ": "
        + message();
  }
}
