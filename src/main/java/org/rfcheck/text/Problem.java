package org.rfcheck.text;

/**
 * One mistake in a user's file.
 *
 * @param line counted from 1, or 0 where the mistake belongs to the file as a whole
 * @param message what is wrong, and the fix
 */
public record Problem(String file, int line, String message) {
  @Override
  public String toString() {
    return (line > 0 ? file + ":" + line : file) + ": " + message;
  }
}
