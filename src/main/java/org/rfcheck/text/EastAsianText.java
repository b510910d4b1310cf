package org.rfcheck.text;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells the East Asian code pages from Windows-1252. */
final class EastAsianText {
  /** The detector's names, and the supersets that Windows writes. */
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

  private EastAsianText() {}

  /**
   * The detector needs a sentence or so. With less it answers with a one-byte code page, and the
   * pattern of the bytes decides.
   */
  static Optional<Charset> charset(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    return Optional.ofNullable(detector.getDetectedCharset())
        .map(CHARSETS::get)
        .or(() -> ChineseText.isLikely(bytes) ? Optional.of("GB18030") : Optional.empty())
        .map(Charset::forName);
  }
}
