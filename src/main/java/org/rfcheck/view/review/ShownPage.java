package org.rfcheck.view.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.rfcheck.document.Ink;

/**
 * A page of a PDF, with its figures boxed.
 *
 * @param height in pixels, at the width that the review page gives it
 */
public record ShownPage(int number, String picture, int height, List<Boxed> boxes) {
  private static final float WIDTH = 800;
  private static final float PADDING = 1.5f;

  /**
   * A figure's box.
   *
   * @param style where it lies on the page
   * @param room the pixels from its top to that of the next one with a note
   */
  public record Boxed(Mark mark, String style, int top, int room) {}

  static ShownPage of(PageImages.Picture picture, List<Mark> marks) {
    float scale = WIDTH / picture.width();
    List<Boxed> boxes = new ArrayList<>();
    int next = -1;
    for (Mark mark :
        marks.stream()
            .sorted(
                Comparator.comparing((Mark each) -> Math.round(box(each).top() / 4))
                    .thenComparing(Mark::number)
                    .reversed())
            .toList()) {
      Ink.Box box = box(mark);
      int top = Math.round(box.top() * scale);
      String style =
          String.format(
              Locale.ROOT,
              "left:%.2f%%;top:%.2f%%;width:%.2f%%;height:%.2f%%",
              100 * (box.left() - PADDING) / picture.width(),
              100 * (box.top() - PADDING / 2) / picture.height(),
              100 * (box.right() - box.left() + 2 * PADDING) / picture.width(),
              100 * (box.bottom() - box.top() + PADDING) / picture.height());
      boxes.add(0, new Boxed(mark, style, top, Math.max(0, next - top)));
      next = mark.noted() ? top : next;
    }
    return new ShownPage(
        picture.page(), picture.dataUri(), Math.round(picture.height() * scale), boxes);
  }

  private static Ink.Box box(Mark mark) {
    return Objects.requireNonNull(mark.figure().filed().cell()).box().orElseThrow();
  }

  public List<Boxed> noted() {
    return boxes.stream().filter(boxed -> boxed.mark().noted()).toList();
  }
}
