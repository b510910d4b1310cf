package org.rfcheck.quantity;

/**
 * Text that is not the quantity asked for. The message follows the quoted text in a sentence, as in
 * "has no unit; write ...", so that the caller can put the key or the cell before it.
 */
public final class BadQuantityException extends RuntimeException {
  public BadQuantityException(String message) {
    super(message);
  }
}
