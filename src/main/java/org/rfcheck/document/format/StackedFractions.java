package org.rfcheck.document.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import org.rfcheck.document.Ink;

/**
 * Rewrites a fraction that is printed above and below a bar as (a)/(b), on the line of its
 * equation.
 */
final class StackedFractions {
  /** In points. A longer line is a table's border or an underline. */
  private static final float LONGEST_BAR = 260;

  private static final int MOST_BARS = 100;

  private StackedFractions() {}

  static List<Glyph> flattened(List<Glyph> glyphs, List<Ink.Box> ruledLines) {
    List<Glyph> all = new ArrayList<>(glyphs);
    ruledLines.stream()
        .filter(
            drawn ->
                drawn.right() - drawn.left() > drawn.bottom() - drawn.top()
                    && drawn.right() - drawn.left() < LONGEST_BAR)
        .limit(MOST_BARS)
        .forEach(bar -> flatten(bar, all));
    return all;
  }

  private static void flatten(Ink.Box bar, List<Glyph> all) {
    List<Glyph> near =
        all.stream()
            .filter(
                glyph ->
                    !glyph.text().isBlank()
                        && glyph.right() > bar.left() - 2 * glyph.size()
                        && glyph.left() < bar.right() + 2 * glyph.size()
                        && Math.abs(glyph.baseline() - bar.top()) < 1.7f * glyph.size())
            .toList();
    Predicate<Glyph> within =
        glyph -> glyph.left() > bar.left() - 1 && glyph.right() < bar.right() + 1;
    List<Glyph> beside = near.stream().filter(within.negate()).toList();
    Glyph sign =
        beside.stream()
            .filter(
                glyph ->
                    "=×·*+".contains(glyph.text())
                        && Math.abs(glyph.baseline() - bar.top() - glyph.size() / 3)
                            < glyph.size() / 3)
            .findFirst()
            .orElse(null);
    if (sign == null) {
      return;
    }
    List<Glyph> above =
        near.stream()
            .filter(within)
            .filter(
                glyph ->
                    glyph.baseline() <= bar.top()
                        && glyph.baseline() > bar.top() - 1.1f * sign.size())
            .toList();
    List<Glyph> below =
        near.stream().filter(within).filter(glyph -> glyph.baseline() > bar.top()).toList();
    List<TextLine> numerator = Glyph.lines(above);
    List<TextLine> denominator = Glyph.lines(below);
    if (numerator.size() == 1 && denominator.size() == 1) {
      all.removeAll(new HashSet<>(above));
      all.removeAll(new HashSet<>(below));
      String text =
          "(" + numerator.get(0).joined().text() + ")/(" + denominator.get(0).joined().text() + ")";
      all.add(new Glyph(text, bar.left(), sign.baseline(), bar.right() - bar.left(), sign.size()));
    }
  }
}
