package org.rfcheck.text;

/**
 * Tells GB 18030 from Windows-1252. A device file is nearly all ASCII, too little for a statistical
 * detector, and {@code µV} or {@code ül} is valid in both. But everyday Chinese characters are two
 * high bytes, while a Western accent or sign stands alone among ASCII.
 */
final class ChineseCharsetGuess {
  private static final int NO_BREAK_SPACE = 0xA0;

  /**
   * In GB 18030 this byte starts the en dash and other signs. In Windows-1252 it is a diaeresis
   * standing alone.
   */
  private static final int SIGNS_LEAD_BYTE = 0xA8;

  private static final int FIRST_LATIN_LETTER = 0xC0;
  private static final int FIRST_SMALL_LATIN_LETTER = 0xDF;

  private ChineseCharsetGuess() {}

  static boolean isLikely(byte[] bytes) {
    int chinese = 0;
    int western = 0;
    int i = 0;
    while (i < bytes.length) {
      if (byteAt(bytes, i) < 0x80) {
        i++;
      } else if (isFourByteCharacter(bytes, i)) {
        chinese++;
        i += 4;
      } else {
        if (isCommonCharacter(bytes, i) && !isInLatinWord(bytes, i)) {
          chinese++;
        } else {
          western++;
        }
        i += 2;
      }
    }
    return chinese >= western;
  }

  private static boolean isFourByteCharacter(byte[] bytes, int i) {
    return byteAt(bytes, i) < 0xA0
        && Character.isDigit(byteAt(bytes, i + 1))
        && byteAt(bytes, i + 2) > 0x80
        && Character.isDigit(byteAt(bytes, i + 3));
  }

  private static boolean isCommonCharacter(byte[] bytes, int i) {
    int first = byteAt(bytes, i);
    int second = byteAt(bytes, i + 1);
    return first == SIGNS_LEAD_BYTE
        || (second >= 0x80 && first != NO_BREAK_SPACE && second != NO_BREAK_SPACE);
  }

  /**
   * Two accented letters in a row, as in Größe or AÇÃO, or one before punctuation, as in “café”.
   */
  private static boolean isInLatinWord(byte[] bytes, int i) {
    int lower = Math.min(byteAt(bytes, i), byteAt(bytes, i + 1));
    boolean before = isAsciiLetter(byteAt(bytes, i - 1));
    boolean after = isAsciiLetter(byteAt(bytes, i + 2));
    return (lower >= FIRST_LATIN_LETTER && before && after)
        || (lower >= FIRST_SMALL_LATIN_LETTER && (before || after))
        || (before
            && byteAt(bytes, i) >= FIRST_LATIN_LETTER
            && byteAt(bytes, i + 1) < NO_BREAK_SPACE);
  }

  private static boolean isAsciiLetter(int c) {
    return c < 0x80 && Character.isLetter(c);
  }

  private static int byteAt(byte[] bytes, int i) {
    return i >= 0 && i < bytes.length ? Byte.toUnsignedInt(bytes[i]) : 0;
  }
}
