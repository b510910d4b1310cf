package org.rfcheck.engine.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.Token;
import org.rfcheck.text.Spelling;

/**
 * Finds the name of a check or a sum that nothing else in the pack uses, which leaves its rule
 * without effect.
 */
public final class CheckNames {
  private static final List<String> POWER_KEYS = List.of("power", "eirp", "erp", "fieldStrength");

  private final Pack pack;
  private final boolean onlyCertain;

  /** The constants, and every text that a consequence or function holds. */
  private final Set<String> given = new HashSet<>();

  /** Texts that a plus sign joins to something else. */
  private final Set<String> pieces = new HashSet<>();

  private final List<RuleProblem> problems = new ArrayList<>();

  private CheckNames(Pack pack, boolean onlyCertain) {
    this.pack = pack;
    this.onlyCertain = onlyCertain;
    Vocabulary.constants().values().stream()
        .filter(text -> text.startsWith("\""))
        .forEach(text -> given.add(text.replace("\"", "")));
    pack.files().forEach(file -> note(file.otherTokens()));
    pack.rules().forEach(rule -> note(rule.tokens().subList(rule.then(), rule.tokens().size())));
    pack.rules().forEach(this::check);
  }

  public static List<RuleProblem> problems(Pack pack) {
    return new CheckNames(pack, false).problems;
  }

  /**
   * Leaves out a name in an included file that looks like no other, since it may serve another
   * pack.
   */
  public static List<RuleProblem> certain(Pack pack) {
    return new CheckNames(pack, true).problems;
  }

  private void note(List<Token> code) {
    for (int i = 1; i + 1 < code.size(); i++) {
      if (code.get(i).kind() == Token.Kind.TEXT && !isColumn(code, i)) {
        boolean joined = code.get(i - 1).is("+") || code.get(i + 1).is("+");
        (joined ? pieces : given).add(code.get(i).content());
      }
    }
  }

  private static boolean isColumn(List<Token> code, int at) {
    return at > 1
        && code.get(at).kind() == Token.Kind.TEXT
        && code.get(at - 2).is("limit")
        && code.get(at - 1).is("(")
        && code.get(at + 1).is(",");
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
    for (int i = rule.then(); i + 1 < rule.tokens().size(); i++) {
      if (isColumn(rule.tokens(), i)) {
        require(
            rule, rule.tokens().get(i), "no route has the check %s, so this limit has no effect");
      }
    }
  }

  private void require(RuleText rule, Token token, String complaint) {
    String name = token.content();
    if (given.contains(name)
        || pieces.stream()
            .anyMatch(
                piece -> piece.length() > 1 && (name.startsWith(piece) || name.endsWith(piece)))) {
      return;
    }
    Optional<String> near = Spelling.nearest(name, given);
    boolean included = !rule.file().path().startsWith(pack.info().id() + "/");
    if (rule.annotation("optional").isEmpty() && (near.isPresent() || !(included && onlyCertain))) {
      String fix =
          near.map(other -> "did you mean \"" + other + "\"?")
              .orElse(
                  "spell it as the rule that makes it does, or mark this rule @optional(\"why\")");
      problems.add(
          rule.file().problem(token.line(), complaint.replace("%s", token.text()) + "; " + fix));
    }
  }
}
