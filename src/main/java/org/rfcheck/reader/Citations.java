package org.rfcheck.reader;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rfcheck.document.Document;
import org.rfcheck.document.SheetRow;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.quantity.Units;

/** Finds the laws that a report names. */
final class Citations {
  private static final Pattern ISSUE = Pattern.compile("issue(\\d+)");

  private final String text;
  private final RulesFolder rules;

  Citations(Document document, RulesFolder rules) {
    this.rules = rules;
    this.text =
        plain(
            document.passages().stream()
                .flatMap(passage -> passage.rows().stream())
                .map(SheetRow::text)
                .collect(Collectors.joining("|")));
  }

  private static String plain(String typed) {
    return Units.plain(typed).toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Pd},()]+", "");
  }

  /** The packs that it cites, the one with the most exact citation first. */
  List<String> packs() {
    return rules.citable().stream()
        .filter(id -> cited(id).findAny().isPresent())
        .sorted(Comparator.comparingInt(id -> -cited(id).mapToInt(String::length).max().orElse(0)))
        .toList();
  }

  /** The phrase by which it names a pack's law. */
  String phrase(String id) {
    return cited(id).max(Comparator.comparingInt(String::length)).orElse("");
  }

  private Stream<String> cited(String id) {
    return rules.manifest(id).citedAs().stream().filter(phrase -> text.contains(plain(phrase)));
  }

  /** Whether it names only other issues of the law than the one that the pack holds. */
  boolean citesOtherIssue(String id) {
    Matcher own = ISSUE.matcher(plain(rules.manifest(id).edition()));
    Set<String> named =
        cited(id)
            .flatMap(
                phrase ->
                    Pattern.compile(Pattern.quote(plain(phrase)) + ".{0,3}issue(\\d)")
                        .matcher(text)
                        .results())
            .map(found -> found.group(1))
            .collect(Collectors.toSet());
    return own.find() && !named.isEmpty() && !named.contains(own.group(1));
  }
}
