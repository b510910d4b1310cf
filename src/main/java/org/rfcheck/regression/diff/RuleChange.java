package org.rfcheck.regression.diff;

import java.util.List;

/**
 * One difference between two rules folders.
 *
 * @param name a rule's name, a pack's id, or a file's path
 * @param source where the changed part is now, or where it was if it is gone
 * @param lines the lines that differ
 */
public record RuleChange(Kind kind, Part part, String name, String source, List<Line> lines) {
  /** What happened to the part. */
  public enum Kind {
    ADDED,
    REMOVED,
    CHANGED
  }

  /** Which kind of part changed. {@code CODE} is a file's functions, declared facts and imports. */
  public enum Part {
    PACK,
    MANIFEST,
    CODE,
    RULE
  }

  /**
   * A line of the old or the new text.
   *
   * @param number 0 if the text has no line number, as for a setting of a manifest
   */
  public record Line(boolean old, int number, String text) {}
}
