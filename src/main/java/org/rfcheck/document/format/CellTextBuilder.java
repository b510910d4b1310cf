package org.rfcheck.document.format;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Ink;
import org.rfcheck.document.Place;
import org.rfcheck.text.Decoding;

/**
 * Puts pieces of text together as a reader sees them. A superscript stays a superscript, so 20¹ is
 * not 201.
 */
final class CellTextBuilder {
  private static final String PLAIN_FORMS = "0123456789+-−–";
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻";

  /** Word and its PDFs give the Symbol font's signs private codes, from F000 on. */
  private static final Map<Character, Character> SYMBOL_FONT_CODES =
      Map.ofEntries(
          Map.entry('\uF0B1', '±'),
          Map.entry('\uF0A3', '≤'),
          Map.entry('\uF0B3', '≥'),
          Map.entry('\uF0D6', '√'),
          Map.entry('\uF06D', 'µ'),
          Map.entry('\uF070', 'π'),
          Map.entry('\uF0B4', '×'),
          Map.entry('\uF0D7', '·'),
          Map.entry('\uF02D', '-'),
          Map.entry('\uF02B', '+'),
          Map.entry('\uF03D', '='),
          Map.entry('\uF03C', '<'),
          Map.entry('\uF03E', '>'),
          Map.entry('\uF06C', 'λ'),
          Map.entry('\uF020', ' '));

  private final StringBuilder text = new StringBuilder();
  private float[] edges = new float[0];

  void add(String piece, boolean raised) {
    add(piece, raised, null);
  }

  void add(String piece, boolean raised, Ink.@Nullable Box box) {
    String plain = Decoding.plainSpaces(raised ? asSuperscript(piece) : mapSymbolFont(piece));
    for (int i = 0; i < plain.length(); i++) {
      append(plain.charAt(i), box);
    }
  }

  /** Digits and signs become superscript characters, and any other text becomes {@code ^(text)}. */
  static String asSuperscript(String text) {
    String bare = mapSymbolFont(text).strip();
    if (bare.chars().anyMatch(c -> PLAIN_FORMS.indexOf(c) < 0)) {
      return "^(" + bare + ")";
    }
    return bare.isEmpty()
        ? text
        : bare.chars()
            .mapToObj(c -> String.valueOf(SUPERSCRIPTS.charAt(PLAIN_FORMS.indexOf(c))))
            .collect(Collectors.joining());
  }

  static String mapSymbolFont(String text) {
    char[] plain = text.toCharArray();
    for (int i = 0; i < plain.length; i++) {
      plain[i] =
          plain[i] < '\uF000' ? plain[i] : SYMBOL_FONT_CODES.getOrDefault(plain[i], plain[i]);
    }
    return new String(plain);
  }

  /** Appends another builder's text, after a space if {@code apart} is true. */
  void add(CellTextBuilder more, boolean apart) {
    for (int i = apart ? -1 : 0; i < more.text.length(); i++) {
      int at = 4 * Math.max(i, 0);
      append(
          i < 0 ? ' ' : more.text.charAt(i),
          at >= more.edges.length
              ? null
              : new Ink.Box(
                  more.edges[at], more.edges[at + 1], more.edges[at + 2], more.edges[at + 3]));
    }
  }

  private void append(char c, Ink.@Nullable Box box) {
    boolean space = Character.isWhitespace(c);
    if (space && (text.isEmpty() || text.charAt(text.length() - 1) == ' ')) {
      return;
    }
    int at = 4 * text.length();
    text.append(space ? ' ' : c);
    if (box != null) {
      if (edges.length <= at) {
        edges = Arrays.copyOf(edges, 2 * at + 32);
      }
      edges[at] = box.left();
      edges[at + 1] = box.top();
      edges[at + 2] = box.right();
      edges[at + 3] = box.bottom();
    }
  }

  String text() {
    return text.toString().stripTrailing();
  }

  Cell cell(Place place) {
    String whole = text();
    return new Cell(
        place,
        whole,
        whole,
        Cell.Type.TEXT,
        0,
        edges.length == 0 ? null : new Ink(Arrays.copyOf(edges, 4 * whole.length())));
  }
}
