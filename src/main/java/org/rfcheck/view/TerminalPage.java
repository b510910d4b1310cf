package org.rfcheck.view;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.rfcheck.text.Printable;
import org.rfcheck.view.Style.Span;

/**
 * Text for a terminal. Everything goes in as a {@link Span}, so a user's text cannot send control
 * codes.
 */
public final class TerminalPage {
  private static final int WIDTH = 110;
  private static final int TREE_WIDTH = 132;
  private static final int WIDEST_COLUMN = 96;

  private final StringBuilder text = new StringBuilder();
  private final boolean colour;

  public TerminalPage(boolean colour) {
    this.colour = colour;
  }

  public TerminalPage line(Span... spans) {
    for (Span span : spans) {
      text.append(span.render(colour));
    }
    text.append('\n');
    return this;
  }

  /** One empty line, unless there is one already. */
  public TerminalPage gap() {
    return text.isEmpty() || text.lastIndexOf("\n\n") == text.length() - 2 ? this : line();
  }

  public TerminalPage line(String plain) {
    return line(Style.PLAIN.on(plain));
  }

  /** A label, then prose that wraps under an indent. */
  public TerminalPage paragraph(Span label, String prose) {
    return paragraph(label, prose, "    ");
  }

  public TerminalPage paragraph(Span label, String prose, String indent) {
    return wrapped(label, Style.PLAIN, prose, indent, WIDTH);
  }

  /** A paragraph in a tree. Its lines are longer, since the branches take up room. */
  public TerminalPage hanging(String branch, Style style, String prose, String indent) {
    return wrapped(Style.PLAIN.on(branch), style, prose, indent, TREE_WIDTH);
  }

  private TerminalPage wrapped(
      Span label, Style style, String prose, String indent, int mostWidth) {
    text.append(label.render(colour));
    int column = Printable.width(label.text());
    StringJoiner line = new StringJoiner(" ");
    for (String word : Printable.of(prose).split(" ", -1)) {
      if (line.length() > 0 && column + Printable.width(word) > mostWidth) {
        text.append(style.on(line.toString()).render(colour)).append('\n').append(indent);
        line = new StringJoiner(" ");
        column = Printable.width(indent);
      }
      line.add(word);
      column += Printable.width(word) + 1;
    }
    return line(style.on(line.toString()));
  }

  /**
   * Rows in columns. The last cell of a row with fewer cells may overflow its column.
   *
   * @param alignment one letter for each column, {@code l} or {@code r}
   */
  public TerminalPage table(String alignment, List<List<Span>> rows) {
    int[] widths = new int[alignment.length()];
    for (List<Span> row : rows) {
      int measured = row.size() < widths.length ? row.size() - 1 : row.size();
      for (int i = 0; i < measured; i++) {
        int width = Printable.width(row.get(i).text());
        widths[i] = Math.max(widths[i], width > WIDEST_COLUMN ? 0 : width);
      }
    }
    for (List<Span> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(Math.max(0, widths[i] - Printable.width(row.get(i).text())));
        boolean right =
            alignment.charAt(i) == 'r' && (row.size() == widths.length || i < row.size() - 1);
        line.append(right ? padding : "")
            .append(row.get(i).render(colour))
            .append(right ? "" : padding)
            .append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return this;
  }

  public static List<Span> row(Style style, String... cells) {
    return Arrays.stream(cells).map(style::on).toList();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
