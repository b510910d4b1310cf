package org.rfcheck.view.exhibit;

import org.rfcheck.text.Words;

/** What a lab prints its exhibits on. */
public record Stationery(Letterhead letterhead, Paper paper) {
  public static final Stationery PLAIN = new Stationery(Letterhead.NONE, Paper.A4);

  /** Its size is in twentieths of a point. */
  public enum Paper {
    A4(11_906, 16_838),
    LETTER(12_240, 15_840);

    final int width;
    final int height;

    Paper(int width, int height) {
      this.width = width;
      this.height = height;
    }

    @Override
    public String toString() {
      return Words.of(this);
    }
  }
}
