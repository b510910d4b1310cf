package org.rfcheck.fact;

/**
 * A formula or unit that a rule wrote and that cannot be used. It carries the text, so that its
 * line can be found.
 */
public final class BadValueException extends IllegalArgumentException {
  private final String written;

  BadValueException(String written, String message) {
    super(message);
    this.written = written;
  }

  /** The text as it stands between the rule's quotes. */
  public String written() {
    return written;
  }
}
