package org.rfcheck.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Decoding;
import org.rfcheck.text.InputLimits;

/**
 * A text file's lines, in bounded memory. Unless the file is UTF-16 or UTF-32, a line holds one
 * character for each byte until {@link #decode}: only a whole device shows which encoding it is in,
 * and line ends are the same bytes in all of them.
 */
final class LineReader implements Closeable {
  /** A line is cut off just past this length. */
  static final int MAX_LENGTH = InputLimits.DEVICE_MEGABYTES << 20;

  /** The byte order mark: decoded, and as the bytes of UTF-8 and GB 18030. */
  private static final List<String> BYTE_ORDER_MARKS =
      List.of("\uFEFF", "\u00EF\u00BB\u00BF", "\u00841\u00953");

  private final String file;
  private final InputStream bytes;
  private final Reader reader;
  private final boolean wide;
  private final char[] buffer = new char[8192];
  private int position;
  private int end;
  private boolean afterReturn;
  private int number;

  private LineReader(String file, InputStream bytes) throws IOException {
    this.file = file;
    this.bytes = bytes;
    PushbackInputStream in = new PushbackInputStream(bytes, Decoding.HEAD_BYTES);
    byte[] head = in.readNBytes(Decoding.HEAD_BYTES);
    in.unread(head);
    Decoding.requireText(head, file);
    Optional<Charset> charset = Decoding.wideCharset(head);
    this.wide = charset.isPresent();
    this.reader =
        new InputStreamReader(in, charset.orElse(StandardCharsets.ISO_8859_1).newDecoder());
  }

  static LineReader open(Path path) throws IOException {
    InputStream bytes = Files.newInputStream(path);
    try {
      return new LineReader(path.toString(), bytes);
    } catch (IOException | BadInputException e) {
      bytes.close();
      throw e;
    }
  }

  /** A line without the spaces around it, no-break ones included. */
  String stripped(String line) {
    try {
      return Decoding.plainSpaces(decode(line, number)).strip();
    } catch (BadInputException e) {
      // Binary, so not blank; it is reported when its device is read.
      return line;
    }
  }

  /** The next line without its end, or null after the last. */
  @Nullable String next() throws IOException {
    StringBuilder line = new StringBuilder();
    while (fill()) {
      if (afterReturn && buffer[position] == '\n') {
        position++;
      }
      afterReturn = false;
      int start = position;
      while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      if (line.length() <= MAX_LENGTH) {
        line.append(buffer, start, position - start);
      }
      if (position < end) {
        afterReturn = buffer[position++] == '\r';
        return finishLine(line.toString());
      }
    }
    return line.isEmpty() ? null : finishLine(line.toString());
  }

  /** The number of the line last given. */
  int number() {
    return number;
  }

  /** The text of lines that begin at {@code firstLine}. Safe on any thread. */
  String decode(String lines, int firstLine) {
    if (wide || Decoding.isAscii(lines)) {
      return lines;
    }
    try {
      return Decoding.decode(lines.getBytes(StandardCharsets.ISO_8859_1), file);
    } catch (BadInputException e) {
      throw new BadInputException(file, firstLine, e.problems().get(0).message());
    }
  }

  /** A note for the user if {@link #decode} has to guess the encoding of these lines. */
  Optional<String> encodingNote(String lines) {
    return wide || Decoding.isAscii(lines)
        ? Optional.empty()
        : Decoding.guess(lines.getBytes(StandardCharsets.ISO_8859_1));
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  private boolean fill() throws IOException {
    if (position == end) {
      position = 0;
      end = Math.max(0, reader.read(buffer));
    }
    return position < end;
  }

  /** Counts the line and drops a byte order mark, which concatenated files have at each joint. */
  private String finishLine(String line) {
    number++;
    for (String mark : BYTE_ORDER_MARKS) {
      if (line.startsWith(mark)) {
        return line.substring(mark.length());
      }
    }
    return line;
  }
}
