package org.rfcheck.dist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads legal texts, and finds one text inside another. */
final class LegalTexts {
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]+");

  private LegalTexts() {}

  /** The texts in a jar whose paths pass a test, by path, and without markup or comment marks. */
  static SortedMap<String, String> in(Path jar, Predicate<String> wanted) throws IOException {
    SortedMap<String, String> texts = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String path = entry.getName();
        if (!path.endsWith(".class") && wanted.test(path)) {
          String text = decode(zip.getInputStream(entry).readAllBytes());
          if (path.endsWith(".java")) {
            text = text.replaceAll("(?m)^ ?\\* ?", "");
          } else if (path.endsWith(".html")) {
            text = text.replaceAll("<[^>]*>|\t", "").replace("&quot;", "\"");
            text = text.replaceAll("\n{3,}", "\n\n");
          }
          texts.put(path, trim(text));
        }
      }
    }
    // Drop binary files, since a compiled schema can be called "Notice" too.
    texts.values().removeIf(text -> text.indexOf(0) >= 0);
    return texts;
  }

  static String decode(byte[] bytes) {
    String text;
    try {
      text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      text = new String(bytes, ISO_8859_1);
    }
    return text.replace("\r\n", "\n").replace('\r', '\n').replace("\f", "");
  }

  /** Drops blank lines at both ends, and keeps the first line's indent. */
  static String trim(String text) {
    return text.replaceFirst("\\A\\s*\n", "").stripTrailing();
  }

  /**
   * The words of a text, for comparing two copies of a licence. Layout, punctuation, letter case
   * and http against https are ignored.
   */
  static List<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(word -> word.group().toLowerCase(Locale.ROOT))
        .map(word -> word.equals("https") ? "http" : word)
        .toList();
  }

  /** Replaces each run of exactly these words. A text that differs by one word stays whole. */
  static String replace(String text, List<String> run, String with) {
    int first = Collections.indexOfSubList(words(text), run);
    if (first < 0) {
      return text;
    }
    List<MatchResult> places = WORD.matcher(text).results().toList();
    String rest = text.substring(places.get(first + run.size() - 1).end());
    return text.substring(0, places.get(first).start())
        + with
        + replace(rest.replaceFirst("\\A\\p{Punct}+", ""), run, with);
  }
}
