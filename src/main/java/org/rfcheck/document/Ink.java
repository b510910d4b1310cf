package org.rfcheck.document;

/** Where each character of a text stands on its page. */
public final class Ink {
  /** In points from the page's top left corner. */
  public record Box(float left, float top, float right, float bottom) {}

  /** The left, top, right and bottom of the first character, then of the second, and so on. */
  private final float[] edges;

  public Ink(float[] edges) {
    this.edges = edges;
  }

  /** The smallest box around a range of the characters. */
  Box box(int from, int to) {
    float[] box = {Float.MAX_VALUE, Float.MAX_VALUE, 0, 0};
    for (int i = 4 * from; i < Math.min(4 * to, edges.length); i++) {
      box[i % 4] = i % 4 < 2 ? Math.min(box[i % 4], edges[i]) : Math.max(box[i % 4], edges[i]);
    }
    return new Box(box[0], box[1], box[2], box[3]);
  }
}
