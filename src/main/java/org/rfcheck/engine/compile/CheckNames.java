package org.rfcheck.engine.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.fact.Share;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.Token;
import org.rfcheck.text.Spelling;

/**
 * Finds the name of a check or a sum that nothing else in the pack uses, which leaves its rule
 * without effect.
 */
public final class CheckNames {
  private static final List<String> POWER_KEYS =
      List.of("power", "eirp", "erp", "fieldStrength", "none");

  /**
   * Arguments that are a sentence, a formula or a figure's name, and so name no check. Each is
   * written as the call with a comma for every earlier argument.
   */
  private static final Set<String> PROSE_ARGUMENTS =
      Set.of(
          "say(",
          "decide(,,",
          "caution(,,",
          "info(,,,,",
          "notApplicable(,,",
          "remedy(,",
          "needs(,",
          "countsOnlyIf(,",
          "because(",
          "ifExceeded(",
          "reading(,,,",
          "formula(",
          "limit(,",
          "against(",
          "holds(,,",
          "figure(",
          "definition(",
          "grid(");

  /** Arguments that name a check without opening a route for it. */
  private static final Set<String> ROUTELESS_ARGUMENTS =
      Set.of("limit(", "opening(,", "info(,", "notApplicable(,", "caution(,");

  private static final Set<String> ROUTE_ARGUMENTS = Set.of("limit(", "opening(,");
  private static final Set<String> SUM_ARGUMENTS = Set.of("share(", "offeredTo(");
  private static final Set<String> SUMS = Set.of(Share.LIMITS, Share.EXEMPTIONS, Share.SCREENING);

  private final Map<String, String> constants = Vocabulary.constants();

  /** The constants that a route may have been opened with. */
  private final Set<String> routes =
      new HashSet<>(Set.of("POWER_DENSITY", "E_FIELD", "H_FIELD", "SAR"));

  /** The sums that some condition asks for. */
  private final Set<String> sumsAskedFor = new HashSet<>(SUMS);

  private final Pack pack;
  private final boolean onlyCertain;

  /** The constants, and every text of a consequence or function that may be a name. */
  private final Set<String> knownNames = new HashSet<>();

  /** Texts that a plus sign joins to something else. */
  private final Set<String> joinedPieces = new HashSet<>();

  private final List<RuleProblem> problems = new ArrayList<>();

  private CheckNames(Pack pack, boolean onlyCertain) {
    this.pack = pack;
    this.onlyCertain = onlyCertain;
    constants.values().stream()
        .filter(text -> text.startsWith("\""))
        .forEach(text -> knownNames.add(text.replace("\"", "")));
    pack.files().stream()
        .flatMap(file -> file.otherTokens().stream())
        .forEach(
            token -> {
              knownNames.add(token.content());
              routes.add(token.text());
            });
    pack.rules().forEach(this::note);
    pack.rules().forEach(this::check);
  }

  public static List<RuleProblem> problems(Pack pack) {
    return new CheckNames(pack, false).problems;
  }

  /**
   * The same problems, less those in included files where no similar name suggests a typo, since
   * such a name may serve another pack.
   */
  public static List<RuleProblem> certain(Pack pack) {
    return new CheckNames(pack, true).problems;
  }

  private void note(RuleText rule) {
    rule.comparedWith("", "sum").forEach(name -> sumsAskedFor.add(name.content()));
    List<String> places = rule.places();
    for (int i = rule.then(); i + 1 < rule.tokens().size(); i++) {
      Token token = rule.tokens().get(i);
      String place = places.get(i);
      if (token.kind() == Token.Kind.TEXT
          && !PROSE_ARGUMENTS.contains(place)
          && !ROUTE_ARGUMENTS.contains(place)) {
        (rule.isJoined(i) ? joinedPieces : knownNames).add(token.content());
        routes.add(Vocabulary.asConstant(token.content()));
      } else if (token.kind() == Token.Kind.WORD && !ROUTELESS_ARGUMENTS.contains(place)) {
        routes.add(token.text());
      }
    }
  }

  private void check(RuleText rule) {
    for (String field : List.of("check", "checks")) {
      rule.comparedWith("", field)
          .forEach(
              name ->
                  require(
                      rule,
                      name,
                      "no rule has the check %s, so this condition tells nothing apart"));
    }
    Stream.of(rule.comparedWith("", "sum"), rule.comparedWith("Sum", "name"))
        .flatMap(List::stream)
        .forEach(
            name ->
                require(
                    rule, name, "no rule has the sum %s, so this condition tells nothing apart"));
    rule.comparedWith("Premise", "name")
        .forEach(
            name ->
                require(
                    rule,
                    name,
                    "no rule states the premise %s, so this condition tells nothing apart"));
    for (Token key : rule.comparedWith("", "powerGivenAs")) {
      if (!POWER_KEYS.contains(key.content())) {
        problems.add(
            rule.file()
                .problem(
                    key.line(),
                    "a power is never given as "
                        + key.text()
                        + "; "
                        + Spelling.suggestion(key.content(), POWER_KEYS)));
      }
    }
    checkConsequence(rule);
  }

  private void checkConsequence(RuleText rule) {
    List<String> places = rule.places();
    for (int i = rule.then(); i + 1 < rule.tokens().size(); i++) {
      Token token = rule.tokens().get(i);
      boolean text = token.kind() == Token.Kind.TEXT && !rule.isJoined(i);
      boolean column = ROUTE_ARGUMENTS.contains(places.get(i));
      if (text && column) {
        require(rule, token, "no route has the check %s, so this limit has no effect");
      } else if (column && constants.containsKey(token.text()) && !routes.contains(token.text())) {
        report(
            rule,
            token,
            "no route has the check %s, so this limit has no effect",
            Optional.empty(),
            "open one with evaluation(...) or exemption(...)");
      } else if (text
          && SUM_ARGUMENTS.contains(places.get(i))
          && !sumsAskedFor.contains(token.content())) {
        Spelling.nearest(token.content(), SUMS)
            .filter(sum -> Spelling.distance(sum, token.content().toLowerCase(Locale.ROOT)) <= 1)
            .ifPresent(
                sum ->
                    report(
                        rule,
                        token,
                        "no rule adds up the sum %s, so this share has no effect",
                        Optional.of(sum),
                        ""));
      }
    }
  }

  private void require(RuleText rule, Token token, String complaint) {
    String name = token.content();
    if (knownNames.contains(name)
        || joinedPieces.stream()
            .anyMatch(
                piece -> piece.length() > 1 && (name.startsWith(piece) || name.endsWith(piece)))) {
      return;
    }
    report(
        rule,
        token,
        complaint,
        Spelling.nearest(name, knownNames),
        "spell it as the rule that makes it does");
  }

  private void report(
      RuleText rule, Token token, String complaint, Optional<String> near, String otherwise) {
    boolean included = !pack.owns(rule.file().path());
    if (rule.annotation("optional").isEmpty() && (near.isPresent() || !(included && onlyCertain))) {
      String fix =
          near.map(other -> "did you mean \"" + other + "\"?")
              .orElse(otherwise + ", or mark this rule @optional(\"why\")");
      problems.add(
          rule.file().problem(token.line(), complaint.replace("%s", token.text()) + "; " + fix));
    }
  }
}
