package org.rfcheck.input.table;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rfcheck.text.Decoding;

/** Spots units in headers and cells. What they mean is for the quantity parser to say. */
final class Units {
  static final String POWER = "dBmW?|dBW|[pnumk]?W|watts?";
  static final String LENGTH = "[mck]?m|in|inch|inches|ft|feet|meters?|metres?";
  static final String DENSITY = "[um]?W/c?m2";

  private static final String LONG =
      "[um]?W ?/ ?c?m ?\\^?2|dB ?\\(?[um]?[VA]/m\\)?|[umk]?[VA]/m|m?W/k?g|dB[midW]?|dBmW|[kMGT]?Hz"
          + "|[pnumk]W|watts?|[mck]m|inch(?:es)?|feet|meters?|metres?|numeric|linear";

  /** A short unit is a unit only at the end, in brackets or after a figure: "in" is a word too. */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)(?<![a-z])(?:(?:" + LONG + ")(?![a-z])|(?:W|m|in|ft)(?= *(?:[)\\]±(:]|$)))|%");

  private static final Pattern FIGURE = Pattern.compile("[-+±<>=≤≥~*/^().,×\\p{Pd}−\\d ]*+");
  private static final Pattern FIGURE_WORDS = Pattern.compile("(?i)to(?:lerance:?)?|[ex]");
  private static final Pattern SPECTRAL =
      Pattern.compile("(?i)(?:[/∕]|\\bper) ?\\(?[\\d.,]* ?[kMG]?Hz|\\bpsd\\b|spectral");
  private static final int LONGEST_FIGURE = 80;

  private Units() {}

  /** The text with {@code ㎒}, {@code ²} and {@code µ} in ASCII. */
  static String plain(String text) {
    return Decoding.isAscii(text)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFKC).replace('μ', 'u').replace('Μ', 'u');
  }

  /** The first unit in the text, without spaces or brackets; empty if there is none. */
  static String in(String text) {
    Matcher unit = UNIT.matcher(plain(text));
    return unit.find() ? unit.group().replaceAll("[ ()^]", "") : "";
  }

  static String without(String text) {
    return UNIT.matcher(plain(text)).replaceAll(" ");
  }

  /** A number without the unit after it, and with its raised digits left raised. */
  static String withoutLast(String text) {
    return in(text).isEmpty()
        ? text
        : text.replaceFirst(
            "(?<=[\\d\\p{No}]) ?\\(?(?![eEx][-+ \\d])[\\p{L}%][\\p{L}/ ^2²)]*$", "");
  }

  /** A unit in its usual letter case. */
  static String spelt(String unit) {
    return Stream.of("mW/cm2", "uW/cm2", "W/m2", "mW/m2", "dBm", "dBW", "mW", "W")
        .filter(usual -> usual.equalsIgnoreCase(unit) && !unit.equals("MW"))
        .findFirst()
        .orElse(unit);
  }

  /** Whether the text is a unit and no more, such as {@code (dBm)}. */
  static boolean isUnit(String text) {
    return !in(text).isEmpty() && without(text).chars().noneMatch(Character::isLetterOrDigit);
  }

  /** Whether the text speaks of a power in each part of the spectrum, as {@code dBm/MHz} does. */
  static boolean isSpectral(String text) {
    return SPECTRAL.matcher(plain(text)).find();
  }

  static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  /** Whether the text is numbers, signs and units, and no words. */
  static boolean isFigure(String text) {
    if (text.length() > LONGEST_FIGURE || !hasDigit(text)) {
      return false;
    }
    if (FIGURE.matcher(text).matches()) {
      return true;
    }
    String bare = FIGURE_WORDS.matcher(without(text)).replaceAll("");
    return hasDigit(bare) && FIGURE.matcher(bare).matches() && !plain(text).matches("(?i)[ex].*");
  }
}
