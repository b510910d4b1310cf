package org.rfcheck.quantity;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rfcheck.text.Decoding;

/** Finds units in headers, cells and sentences. {@link QuantityParser} interprets them. */
public final class Units {
  /**
   * A regex for the units that cannot be mistaken for an ordinary word, and so count wherever they
   * stand.
   */
  public static final String LONG =
      "[uµμm]?W ?/ ?(?:c ?)?m ?(?:\\^?[2²](?![\\d.]))?|dB ?\\(?[uµμm]?[VA] ?/ ?m\\)?|[uµμmk]?[VA] ?/ ?m|m?W ?/ ?k?g"
          + "|dBmW|dB[midW]?|[kMGT]?Hz|[pnuµμmk]W|(?:milli)?watts?|[mck]m|inch(?:es)?|feet"
          + "|(?:centi|milli)?met(?:er|re)s?|numeric(?:al)?|linear";

  /**
   * Any unit. A short one such as "in" is also a word, so it counts only at the end of the text, or
   * before a bracket, a colon or ±.
   */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)(?<![a-z])(?:(?:"
              + LONG
              + ")(?![a-z])|(?:W|m|in|ft|uT)(?= *(?:[)\\]±(:]|$))|(?:lin|num)(?=\\.? *[)\\]]))|%");

  private static final Pattern FIGURE_CHARACTERS =
      Pattern.compile("[-+±<>=≤≥~*/^().,×\\p{Pd}−\\d ]*+");
  private static final Pattern FIGURE_WORDS = Pattern.compile("(?i)to(?:lerance:?)?|[ex]");
  private static final Pattern SPECTRAL =
      Pattern.compile("(?i)(?:[/∕]|\\bper) ?\\(?[\\d.,]* ?[kMG]?Hz|\\bpsd\\b|spectral");
  private static final Pattern BRACKETED = Pattern.compile("\\([^()]{2,12}\\)|\\[[^\\[\\]]{2,12}]");
  private static final int LONGEST_FIGURE = 80;

  private static final List<String> STANDARD_SPELLINGS =
      List.of(
          "mW/cm2", "uW/cm2", "W/cm2", "W/m2", "mW/m2", "dBm", "dBW", "mW", "W", "dB", "dBi", "dBd",
          "V/m", "A/m", "dBuV/m", "W/kg", "mm", "cm", "m", "MHz", "GHz", "kHz");

  private static final Map<String, String> SPELT_OUT =
      Map.of(
          "(?i)milliwatts?",
          "mW",
          "(?i)centimet(er|re)s?",
          "cm",
          "(?i)millimet(er|re)s?",
          "mm",
          "(?i)lin|linear|num|numeric(al)?",
          "numeric");

  private Units() {}

  /** The text with {@code ㎒}, {@code ²} and {@code µ} in ASCII. */
  public static String plain(String text) {
    return Decoding.isAscii(text)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFKC).replace('μ', 'u').replace('Μ', 'u');
  }

  /** The first unit in the text, without spaces or brackets; empty if there is none. */
  public static String in(String text) {
    Matcher unit = UNIT.matcher(plain(text));
    return unit.find() ? spelt(unit.group()) : "";
  }

  /**
   * Every unit of a header, in order. A unit that follows a number belongs to that number, and is
   * left out.
   */
  public static List<String> ofHeader(String text) {
    String whole =
        BRACKETED
            .matcher(plain(text))
            .replaceAll(
                bracket -> {
                  String closed = bracket.group().replace(" ", "");
                  return Matcher.quoteReplacement(isUnit(closed) ? closed : bracket.group());
                });
    return UNIT.matcher(whole)
        .results()
        .filter(
            unit ->
                !whole.substring(0, unit.start()).matches(".*(?<![\\p{L}\\d])\\d+(?:\\.\\d+)? ?"))
        .map(unit -> spelt(unit.group()))
        .toList();
  }

  public static String without(String text) {
    return UNIT.matcher(plain(text)).replaceAll(" ");
  }

  /**
   * The text without the unit that follows its last number. Superscript digits are kept as they
   * are.
   */
  public static String withoutLast(String text) {
    return in(text).isEmpty()
        ? text
        : text.replaceFirst(
            "(?<=[\\d\\p{No}]) ?\\(?(?![eEx][-+ \\d])[\\p{L}%][\\p{L}/ ^2²)]*$", "");
  }

  /**
   * A unit in its standard spelling. A density that has lost its superscript 2, such as mW/cm, gets
   * it back.
   */
  public static String spelt(String typed) {
    String bare = plain(typed).replaceAll("[ ()^]", "");
    String unit = bare.matches("(?i).?W/c?m") ? bare + "2" : bare;
    // These could be milli or mega, so their letter case is kept for the parser to judge.
    if (unit.equals("MW") || unit.equals("mHz")) {
      return unit;
    }
    return STANDARD_SPELLINGS.stream()
        .filter(unit::equalsIgnoreCase)
        .findFirst()
        .or(
            () ->
                SPELT_OUT.entrySet().stream()
                    .filter(word -> unit.matches(word.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst())
        .orElse(unit);
  }

  /** Whether the text is a unit and no more, such as {@code (dBm)}. */
  public static boolean isUnit(String text) {
    return !in(text).isEmpty() && without(text).chars().noneMatch(Character::isLetterOrDigit);
  }

  /** Whether the text is about a power per unit of bandwidth, as {@code dBm/MHz} is. */
  public static boolean isSpectral(String text) {
    return SPECTRAL.matcher(plain(text)).find();
  }

  public static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  /** Whether the text is numbers, signs and units, and no words. */
  public static boolean isFigure(String text) {
    if (text.length() > LONGEST_FIGURE || !hasDigit(text)) {
      return false;
    }
    if (FIGURE_CHARACTERS.matcher(text).matches()) {
      return true;
    }
    String bare = FIGURE_WORDS.matcher(without(text)).replaceAll("");
    return hasDigit(bare)
        && FIGURE_CHARACTERS.matcher(bare).matches()
        && !plain(text).matches("(?i)[ex].*");
  }
}
