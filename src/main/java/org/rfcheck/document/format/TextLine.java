package org.rfcheck.document.format;

import java.util.List;
import org.rfcheck.quantity.Units;

/**
 * A line of text that no rules frame.
 *
 * @param baseline from the top of the page; in a text file, the line's number
 * @param size of its font; in a text file, 1
 * @param chunks its pieces from left to right, between gaps that are wider than a space
 */
record TextLine(float baseline, float size, List<Chunk> chunks) {

  /** Words that stand together. */
  record Chunk(Runs runs, float left, float right) {
    String text() {
      return runs.text();
    }

    boolean overlaps(float from, float to) {
      return left < to && right > from;
    }
  }

  long figures() {
    return chunks.stream().filter(chunk -> Units.isFigure(chunk.text())).count();
  }

  float right() {
    return chunks.get(chunks.size() - 1).right();
  }

  /** All of it as one text. */
  Runs joined() {
    Runs all = new Runs();
    chunks.forEach(chunk -> all.add(chunk.runs(), true));
    return all;
  }
}
