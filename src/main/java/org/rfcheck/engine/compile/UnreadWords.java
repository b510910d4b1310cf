package org.rfcheck.engine.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.pack.DeclaredProperty;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.Token;
import org.rfcheck.text.Spelling;

/**
 * Finds a property that the pack does not declare, and a call such as {@code inTable(...)} that no
 * rule of the pack acts on.
 */
public final class UnreadWords {
  /**
   * Each call, with the name that a condition in {@code common} uses to act on it. A copy of {@code
   * common} from release 0.1.0 has none of those conditions.
   */
  private static final Map<String, String> READ_BY =
      Map.of(
          "inTable",
          "further",
          "unsquared",
          "further",
          "opening",
          "Opening",
          "countedAt",
          "Adjustment",
          "countedAsContinuous",
          "Adjustment",
          "sumOf",
          "SumToAdd",
          "holds",
          "statesReading",
          "against",
          "statesLimit",
          "inSums",
          "addsUp",
          "orAsFields",
          "fieldRoutes");

  private UnreadWords() {}

  public static List<RuleProblem> problems(Pack pack) {
    Set<String> asked = new HashSet<>();
    pack.rules()
        .forEach(
            rule ->
                rule.tokens()
                    .subList(rule.when(), rule.then())
                    .forEach(token -> asked.add(token.text())));
    // A file may have a function of its own with one of these names.
    pack.files()
        .forEach(file -> file.otherTokens().forEach(token -> asked.add(READ_BY.get(token.text()))));
    List<RuleProblem> problems = new ArrayList<>();
    Set<String> withOwnProperty =
        pack.files().stream()
            .filter(file -> file.declared().contains("Property"))
            .map(file -> file.source().path())
            .collect(Collectors.toSet());
    for (RuleText rule : pack.rules()) {
      List<Token> tokens = rule.tokens();
      for (int i = rule.then(); i + 1 < tokens.size(); i++) {
        String reader = READ_BY.get(tokens.get(i).text());
        if (reader != null && tokens.get(i + 1).is("(") && !asked.contains(reader)) {
          problems.add(
              rule.file()
                  .problem(
                      tokens.get(i).line(),
                      "no rule acts on `"
                          + tokens.get(i).text()
                          + "(...)`; include the whole of this release's `common`, which `rfcheck rules export` gives"));
        }
      }
      if (!withOwnProperty.contains(rule.file().path())) {
        checkProperties(pack, rule, problems);
      }
    }
    return problems;
  }

  private static void checkProperties(Pack pack, RuleText rule, List<RuleProblem> problems) {
    List<String> places = rule.places();
    List<Token> tokens = rule.tokens();
    for (int i = rule.when(); i + 3 < rule.then(); i++) {
      boolean ordered = tokens.get(i + 1).is("<") || tokens.get(i + 1).is(">");
      boolean bare =
          tokens.get(i + 2).is("=")
              && (tokens.get(i + 3).kind() == Token.Kind.NUMBER
                  || List.of("true", "false", "yes", "no").contains(tokens.get(i + 3).text()));
      if (tokens.get(i).is("value") && places.get(i).startsWith("Property(") && (ordered || bare)) {
        problems.add(
            rule.file()
                .problem(
                    tokens.get(i).line(),
                    "a property's `value` is text; put a choice in quotes, and compare a figure by its `number`"));
      }
    }
    checkNamesAndChoices(pack, rule, problems);
  }

  private static void checkNamesAndChoices(Pack pack, RuleText rule, List<RuleProblem> problems) {
    List<Token> names = rule.comparedWith("Property", "name");
    List<String> declared =
        pack.properties().values().stream().map(DeclaredProperty::name).toList();
    List<String> choices = new ArrayList<>();
    for (Token name : names) {
      DeclaredProperty property = pack.properties().get(name.content());
      if (property != null && declared.contains(name.content())) {
        choices.addAll(property.choices());
      } else {
        problems.add(
            rule.file()
                .problem(
                    name.line(),
                    "pack.yaml declares no property "
                        + name.text()
                        + "; "
                        + Spelling.nearest(name.content(), declared)
                            .map(near -> "did you mean \"" + near + "\"?")
                            .orElse("add it there, under `properties`")));
        return;
      }
    }
    for (Token value :
        names.isEmpty() ? List.<Token>of() : rule.comparedWith("Property", "value")) {
      if (!choices.contains(value.content())) {
        problems.add(
            rule.file()
                .problem(
                    value.line(),
                    "the property is never "
                        + value.text()
                        + "; "
                        + (choices.isEmpty()
                            ? "it has a unit, so ask for its `number`"
                            : Spelling.suggestion(value.content(), choices))));
      }
    }
  }
}
