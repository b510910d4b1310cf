package org.rfcheck.text;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells the East Asian code pages from Windows-1252. */
final class EastAsianCharsetGuess {
  /** From the detector's name for a charset to the superset of it that Windows writes. */
  private static final Map<String, String> CHARSETS =
      Map.of(
          "GB18030",
          "GB18030",
          "SHIFT_JIS",
          "windows-31j",
          "EUC-KR",
          "x-windows-949",
          "BIG5",
          "x-windows-950");

  private EastAsianCharsetGuess() {}

  /**
   * The detector needs about a sentence of text. With less it answers with a one-byte code page,
   * and {@link ChineseCharsetGuess} decides.
   */
  static Optional<Charset> charset(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    return Optional.ofNullable(detector.getDetectedCharset())
        .map(CHARSETS::get)
        .or(() -> ChineseCharsetGuess.isLikely(bytes) ? Optional.of("GB18030") : Optional.empty())
        .map(Charset::forName);
  }
}
