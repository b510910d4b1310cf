package org.rfcheck.regression.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.pack.drl.Token;

/**
 * The lines on which two runs of tokens differ. Layout and comments give no tokens, so changes to
 * them are ignored.
 */
final class ChangedLines {
  /**
   * If matching the tokens would take more comparisons than this, everything between the first and
   * the last difference counts as changed.
   */
  private static final long MOST_COMPARISONS = 4_000_000;

  private record Match(int before, int after) {}

  private ChangedLines() {}

  static List<RuleChange.Line> between(
      SourceText oldFile, List<Token> before, SourceText newFile, List<Token> after) {
    List<Match> matches = matches(texts(before), texts(after));
    Set<Integer> oldChanged = unmatched(before, matches.stream().map(Match::before));
    Set<Integer> newChanged = unmatched(after, matches.stream().map(Match::after));
    // Show both the old and the new version of a line, even if it only gained or only lost tokens.
    Set<Integer> oldShown = new TreeSet<>(oldChanged);
    Set<Integer> newShown = new TreeSet<>(newChanged);
    for (Match match : matches) {
      int oldLine = before.get(match.before()).line();
      int newLine = after.get(match.after()).line();
      if (oldChanged.contains(oldLine) || newChanged.contains(newLine)) {
        oldShown.add(oldLine);
        newShown.add(newLine);
      }
    }
    List<RuleChange.Line> olds = lines(true, oldFile, oldShown);
    List<RuleChange.Line> news = lines(false, newFile, newShown);
    return olds.size() == news.size()
        ? IntStream.range(0, olds.size())
            .boxed()
            .flatMap(i -> Stream.of(olds.get(i), news.get(i)))
            .toList()
        : Stream.concat(olds.stream(), news.stream()).toList();
  }

  static List<String> texts(List<Token> tokens) {
    return tokens.stream().map(Token::text).toList();
  }

  private static Set<Integer> unmatched(List<Token> tokens, Stream<Integer> matched) {
    Set<Integer> kept = matched.collect(Collectors.toSet());
    return IntStream.range(0, tokens.size())
        .filter(i -> !kept.contains(i))
        .mapToObj(i -> tokens.get(i).line())
        .collect(Collectors.toSet());
  }

  private static List<RuleChange.Line> lines(boolean old, SourceText file, Set<Integer> numbers) {
    List<String> lines = file.text().lines().toList();
    return numbers.stream()
        .map(number -> new RuleChange.Line(old, number, lines.get(number - 1).strip()))
        .toList();
  }

  private static List<Match> matches(List<String> a, List<String> b) {
    List<Match> matches = new ArrayList<>();
    int start = 0;
    int endA = a.size();
    int endB = b.size();
    while (start < Math.min(endA, endB) && a.get(start).equals(b.get(start))) {
      matches.add(new Match(start, start));
      start++;
    }
    while (start < Math.min(endA, endB) && a.get(endA - 1).equals(b.get(endB - 1))) {
      matches.add(new Match(--endA, --endB));
    }
    if ((long) (endA - start) * (endB - start) <= MOST_COMPARISONS) {
      matches.addAll(longestCommon(a.subList(start, endA), b.subList(start, endB), start));
    }
    return matches;
  }

  private static List<Match> longestCommon(List<String> a, List<String> b, int offset) {
    int[][] longest = new int[a.size() + 1][b.size() + 1];
    for (int i = a.size() - 1; i >= 0; i--) {
      for (int j = b.size() - 1; j >= 0; j--) {
        longest[i][j] =
            a.get(i).equals(b.get(j))
                ? longest[i + 1][j + 1] + 1
                : Math.max(longest[i + 1][j], longest[i][j + 1]);
      }
    }
    List<Match> matches = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < a.size() && j < b.size()) {
      if (a.get(i).equals(b.get(j))) {
        matches.add(new Match(offset + i++, offset + j++));
      } else if (longest[i + 1][j] >= longest[i][j + 1]) {
        i++;
      } else {
        j++;
      }
    }
    return matches;
  }
}
