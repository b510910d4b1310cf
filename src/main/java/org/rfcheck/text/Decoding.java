package org.rfcheck.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** Turns a file's bytes into text, whichever way an editor or a spreadsheet saved them. */
public final class Decoding {
  /** How much of a file's start {@link #wideCharset} and {@link #requireText} need to see. */
  public static final int HEAD_BYTES = 4096;

  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char REPLACEMENT = '\uFFFD';

  private Decoding() {}

  /**
   * Reads UTF-8, UTF-16 and UTF-32, with or without a byte order mark, Windows-1252 and GB 18030.
   * Every line end becomes a line feed.
   *
   * @throws BadInputException if the bytes are not text
   */
  public static String decode(byte[] bytes, String file) {
    Charset wide = wideCharset(bytes).orElse(null);
    String text = decodeStrictly(bytes, wide == null ? StandardCharsets.UTF_8 : wide).orElse(null);
    if (text == null) {
      if (wide != null) {
        throw new BadInputException(
            file, 0, "the file is binary, or damaged " + wide + " text; save it again as UTF-8");
      }
      text = decodeLegacy(bytes);
    }
    if (isBinary(text)) {
      throw binaryFileError(file);
    }
    int start = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
  }

  /**
   * A note for the user if the bytes are in no Unicode encoding, since the encoding is then a
   * guess.
   */
  public static Optional<String> guess(byte[] bytes) {
    if (wideCharset(bytes).isPresent()
        || decodeStrictly(bytes, StandardCharsets.UTF_8).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        "the text is not UTF-8, and is read as "
            + legacyCharset(withoutByteOrderMark(bytes)).name()
            + "; if a name looks garbled, save the file as UTF-8");
  }

  /** Refuses a binary file by its first bytes, which may end in the middle of a character. */
  public static void requireText(byte[] head, String file) {
    if (isBinary(new String(head, wideCharset(head).orElse(StandardCharsets.ISO_8859_1)))) {
      throw binaryFileError(file);
    }
  }

  /** UTF-16 or UTF-32, if a byte order mark or the zero bytes of ASCII characters show it. */
  public static Optional<Charset> wideCharset(byte[] head) {
    if (startsWith(head, 0xFF, 0xFE, 0, 0) || hasZerosAt(head, 4, 2, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(head, 0, 0, 0xFE, 0xFF) || hasZerosAt(head, 4, 1, 3)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (startsWith(head, 0xFF, 0xFE) || hasZerosAt(head, 2, 1, 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (startsWith(head, 0xFE, 0xFF) || hasZerosAt(head, 2, 0, 1)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  /** Makes no-break and other Unicode spaces plain ones, and drops those of no width. */
  public static String plainSpaces(String text) {
    if (isAscii(text)) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.getType(c) == Character.SPACE_SEPARATOR) {
        plain.append(' ');
      } else if (!hasNoWidth(c)) {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasNoWidth(char c) {
    return (c >= 0x200B && c <= 0x200F) || c == 0x2060 || c == BYTE_ORDER_MARK;
  }

  private static String decodeLegacy(byte[] bytes) {
    byte[] body = withoutByteOrderMark(bytes);
    return new String(body, legacyCharset(body));
  }

  private static byte[] withoutByteOrderMark(byte[] bytes) {
    return Arrays.copyOfRange(bytes, startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0, bytes.length);
  }

  private static Charset legacyCharset(byte[] body) {
    return EastAsianCharsetGuess.charset(body)
        .filter(charset -> decodeStrictly(body, charset).isPresent())
        .orElseGet(() -> Charset.forName("windows-1252"));
  }

  private static Optional<String> decodeStrictly(byte[] bytes, Charset charset) {
    // This way is far quicker at start-up, and it marks what it cannot decode.
    String lenient = new String(bytes, charset);
    if (lenient.indexOf(REPLACEMENT) < 0) {
      return Optional.of(lenient);
    }
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** Random bytes are one tenth control characters; text has next to none. */
  private static boolean isBinary(String text) {
    int controls = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == 0) {
        return true;
      }
      if (c < ' ' && !Character.isWhitespace(c)) {
        controls++;
      }
    }
    return controls > 2 && controls > text.length() / 25;
  }

  private static BadInputException binaryFileError(String file) {
    return new BadInputException(file, 0, "the file is binary, not text; save it as UTF-8 text");
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != start[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the characters' high byte is often zero and their low byte seldom. The third byte of
   * UTF-32 is nearly always zero, which tells it from UTF-16.
   */
  private static boolean hasZerosAt(byte[] bytes, int width, int high, int low) {
    int characters = Math.min(bytes.length, HEAD_BYTES) / width;
    int highZeros = 0;
    int lowZeros = 0;
    for (int i = 0; i < characters; i++) {
      int at = i * width;
      boolean topIsZero = width == 2 || bytes[at + 3 - low] == 0;
      highZeros += bytes[at + high] == 0 && topIsZero && isAsciiText(bytes[at + low]) ? 1 : 0;
      lowZeros += bytes[at + low] == 0 ? 1 : 0;
    }
    return highZeros > characters / 4 && lowZeros <= highZeros / 8;
  }

  private static boolean isAsciiText(byte b) {
    return b >= ' ' || b == '\t' || b == '\n' || b == '\r';
  }
}
