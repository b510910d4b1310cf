package org.rfcheck.document.format;

import java.util.List;
import org.rfcheck.quantity.Units;

/**
 * A line of text, split where it has wide gaps.
 *
 * @param baseline from the top of the page; in a text file, the line's number
 * @param size of its font; in a text file, 1
 * @param chunks its pieces from left to right, between gaps that are wider than a space
 */
record TextLine(float baseline, float size, List<Chunk> chunks) {

  /** Words that stand together. */
  record Chunk(CellTextBuilder builder, float left, float right) {
    String text() {
      return builder.text();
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

  /** The whole line as one text. */
  CellTextBuilder joined() {
    CellTextBuilder all = new CellTextBuilder();
    chunks.forEach(chunk -> all.add(chunk.builder(), true));
    return all;
  }
}
