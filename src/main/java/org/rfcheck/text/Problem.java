package org.rfcheck.text;

/**
 * One mistake in a user's file.
 *
 * @param line counted from 1, or 0 where the mistake belongs to the file as a whole
 * @param wording what is wrong, and the fix
 * @param missingKey the key of a device that it is about, if that is absent and so has no line; or
 *     empty
 */
public record Problem(String file, int line, Message wording, String missingKey) {
  public Problem(String file, int line, String message) {
    this(file, line, Message.of(message), "");
  }

  public String message() {
    return wording.text();
  }

  @Override
  public String toString() {
    return (line > 0 ? file + ":" + line : file) + ": " + message();
  }
}
