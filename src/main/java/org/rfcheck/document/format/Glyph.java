package org.rfcheck.document.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.rfcheck.document.Ink;
import org.rfcheck.document.format.TextLine.Chunk;

/** A character on a PDF's page, in points from the top left corner. */
record Glyph(String text, float left, float baseline, float width, float size) {
  /** In font sizes: a wider gap is a space. */
  private static final float SPACE_GAP = 0.17f;

  /** In font sizes: a wider gap separates two columns. */
  private static final float COLUMN_GAP = 0.9f;

  /**
   * A character smaller than this share of its neighbours' size may be a superscript or a
   * subscript.
   */
  private static final float SCRIPT_SIZE_RATIO = 0.88f;

  float right() {
    return left + width;
  }

  /** Groups characters into lines, from the top of the page down. */
  static List<TextLine> lines(List<Glyph> glyphs) {
    List<List<Glyph>> rows = new ArrayList<>();
    for (Glyph glyph :
        glyphs.stream().sorted(Comparator.comparingDouble(Glyph::baseline)).toList()) {
      List<Glyph> last = rows.isEmpty() ? List.of() : rows.get(rows.size() - 1);
      if (last.isEmpty()
          || glyph.baseline - last.get(0).baseline
              > 0.25f * Math.min(glyph.size, last.get(0).size)) {
        last = new ArrayList<>();
        rows.add(last);
      }
      last.add(glyph);
    }
    for (int i = 0; i < rows.size(); i++) {
      for (int other = Math.max(0, i - 2); other < Math.min(rows.size(), i + 3); other++) {
        if (other != i) {
          attachScripts(rows.get(i), rows.get(other));
        }
      }
    }
    return rows.stream()
        .filter(row -> row.stream().anyMatch(glyph -> !glyph.text.isBlank()))
        .map(Glyph::line)
        .toList();
  }

  /** Moves superscripts and subscripts to the line of the character that they follow. */
  private static void attachScripts(List<Glyph> small, List<Glyph> line) {
    if (small.isEmpty()
        || line.isEmpty()
        || Math.abs(small.get(0).baseline - line.get(0).baseline) > 0.7f * line.get(0).size) {
      return;
    }
    small.sort(Comparator.comparingDouble(Glyph::left));
    List<Glyph> moved = new ArrayList<>();
    for (Glyph glyph : small) {
      Glyph before = moved.isEmpty() ? null : moved.get(moved.size() - 1);
      boolean follows =
          before != null
              && glyph.left - before.right() < glyph.size / 2
              && glyph.size < before.size / SCRIPT_SIZE_RATIO;
      if (follows || line.stream().anyMatch(glyph::attachesTo)) {
        moved.add(glyph);
      }
    }
    small.removeAll(new HashSet<>(moved));
    line.addAll(moved);
  }

  /**
   * Whether this is a superscript or subscript of the other character, or a root sign just before
   * it. A root sign is often printed off the baseline too.
   */
  private boolean attachesTo(Glyph other) {
    float gap = left - other.right();
    return text.equals("√")
        ? Math.abs(other.left - right()) < other.size
        : size < SCRIPT_SIZE_RATIO * other.size
            && gap > -0.2f * other.size
            && gap < 0.45f * other.size
            && baseline < other.baseline + 0.35f * other.size;
  }

  private static TextLine line(List<Glyph> row) {
    Glyph main =
        row.stream()
            .sorted(Comparator.comparingDouble(Glyph::size))
            .toList()
            .get(row.size() * 2 / 3);
    List<Chunk> chunks = new ArrayList<>();
    List<Glyph> chunk = new ArrayList<>();
    Glyph last = null;
    for (Glyph glyph : row.stream().sorted(Comparator.comparingDouble(Glyph::left)).toList()) {
      if (glyph.text.isBlank()) {
        chunk.add(glyph);
        continue;
      }
      // Some programs make bold by printing twice.
      if (last != null && glyph.text.equals(last.text) && glyph.left - last.left < last.width / 3) {
        continue;
      }
      if (last != null && glyph.left - last.right() > COLUMN_GAP * main.size) {
        chunks.add(chunk(chunk, main));
        chunk.clear();
      }
      chunk.add(glyph);
      last = glyph;
    }
    chunks.add(chunk(chunk, main));
    return new TextLine(
        main.baseline, main.size, chunks.stream().filter(each -> !each.text().isEmpty()).toList());
  }

  private static Chunk chunk(List<Glyph> glyphs, Glyph main) {
    List<Glyph> inked = glyphs.stream().filter(glyph -> !glyph.text.isBlank()).toList();
    CellTextBuilder builder = new CellTextBuilder();
    StringBuilder raised = new StringBuilder();
    Glyph last = inked.get(0);
    boolean spaced = false;
    for (Glyph glyph : glyphs) {
      boolean blank = glyph.text.isBlank();
      boolean up =
          !blank
              && glyph.size < SCRIPT_SIZE_RATIO * main.size
              && glyph.baseline < main.baseline - 0.15f * main.size;
      if (!up && !raised.isEmpty()) {
        builder.add(raised.toString(), true, last.box());
        raised.setLength(0);
      }
      if (up) {
        raised.append(glyph.text);
      } else if (!blank) {
        float gap = glyph.left - last.right();
        builder.add(
            (gap > SPACE_GAP * main.size || (spaced && gap > SPACE_GAP * main.size / 3) ? " " : "")
                + glyph.text,
            false,
            glyph.box());
      }
      spaced = blank;
      last = blank ? last : glyph;
    }
    builder.add(raised.toString(), true, last.box());
    return new Chunk(builder, inked.get(0).left, last.right());
  }

  private Ink.Box box() {
    return new Ink.Box(left, baseline - 0.82f * size, right(), baseline + 0.2f * size);
  }
}
