package org.rfcheck.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that was probably meant. */
public final class Spelling {
  private Spelling() {}

  /** The known word nearest to the typed one, if any is near enough to be a typing mistake. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String word = typed.toLowerCase(Locale.ROOT);
    int allowed = Math.max(2, word.length() / 3);
    String best = null;
    // Of two words that differ only in case, the one in the typed word's case comes first.
    Comparator<String> order =
        typed.equals(word) ? Comparator.reverseOrder() : Comparator.naturalOrder();
    for (String candidate :
        known.stream().sorted(String.CASE_INSENSITIVE_ORDER.thenComparing(order)).toList()) {
      if (Math.abs(candidate.length() - word.length()) <= allowed) {
        int distance = distance(word, candidate.toLowerCase(Locale.ROOT));
        if (distance <= allowed && distance < Math.max(word.length(), candidate.length())) {
          best = candidate;
          allowed = distance - 1;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** "did you mean `x`?", or else a list of the known words. */
  public static String suggestion(String typed, Collection<String> known) {
    return nearest(typed, known)
        .map(near -> "did you mean `" + near + "`?")
        .orElse("use one of " + String.join(", ", known));
  }

  /** Edits needed to turn one word into the other, a swap of neighbours counting as one. */
  public static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        edits[i][j] =
            Math.min(edits[i - 1][j - 1] + change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
