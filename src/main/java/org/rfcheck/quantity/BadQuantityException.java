package org.rfcheck.quantity;

/**
 * Text that is not the quantity asked for. The message follows the quoted text in a sentence, as in
 * "has no unit; write ...", so that the caller can put the key or the cell before it.
 */
public final class BadQuantityException extends RuntimeException {
  private final boolean aboutUnit;

  public BadQuantityException(String message) {
    this(message, false);
  }

  private BadQuantityException(String message, boolean aboutUnit) {
    super(message);
    this.aboutUnit = aboutUnit;
  }

  /** For a mistake that stating the right unit may mend. */
  public static BadQuantityException aboutUnit(String message) {
    return new BadQuantityException(message, true);
  }

  public boolean isAboutUnit() {
    return aboutUnit;
  }
}
