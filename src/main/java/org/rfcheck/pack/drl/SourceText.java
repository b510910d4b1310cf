package org.rfcheck.pack.drl;

import org.rfcheck.engine.RuleProblem;
import org.rfcheck.text.Problem;

/**
 * A pack's file as decoded text with plain spaces and line ends, whichever encoding it was saved
 * in.
 *
 * @param path {@code PACK/FILE}, as records name it
 * @param shownAs the path that messages show the user
 */
public record SourceText(String path, String shownAs, String text) {
  /** A mistake on one of the file's lines. */
  public RuleProblem problem(int line, String message) {
    String quoted = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
    return new RuleProblem(new Problem(shownAs, Math.max(1, line), message), quoted);
  }
}
