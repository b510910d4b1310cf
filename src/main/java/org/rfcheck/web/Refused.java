package org.rfcheck.web;

import org.rfcheck.web.work.Reply;

/** A request that is turned down, with the status that says why. */
final class Refused extends RuntimeException {
  private final int status;

  Refused(int status, String message) {
    super(message);
    this.status = status;
  }

  Reply reply() {
    return Reply.refusal(status, String.valueOf(getMessage()));
  }
}
