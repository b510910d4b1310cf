package org.rfcheck.pack.drl;

import org.rfcheck.engine.RuleProblem;
import org.rfcheck.text.Problem;

/**
 * A pack's file as clean text, however it was saved.
 *
 * @param path {@code PACK/FILE}, as records name it
 * @param shownAs where the user finds it
 */
public record SourceText(String path, String shownAs, String text) {
  /** A mistake on one of its lines. */
  public RuleProblem problem(int line, String message) {
    String quoted = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
    return new RuleProblem(new Problem(shownAs, Math.max(1, line), message), quoted);
  }
}
