package org.rfcheck.lint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.engine.compile.Vocabulary;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.Token;
import org.rfcheck.text.Spelling;

/**
 * Finds conditions that wait for a named fact which no rule states, unless the rule is
 * {@code @optional}.
 */
final class NameLint {
  private static final List<String> NAMED = List.of("Figure", "Definition", "Grid");

  private NameLint() {}

  static List<RuleProblem> problems(Pack pack) {
    List<RuleProblem> problems = new ArrayList<>();
    for (String type : NAMED) {
      stated(pack, type).ifPresent(stated -> problems.addAll(unstated(pack, type, stated)));
    }
    problems.addAll(unusedChecks(pack));
    return problems;
  }

  /** A column for a check that nothing else names has no effect. */
  private static List<RuleProblem> unusedChecks(Pack pack) {
    Set<String> named =
        Vocabulary.constants().values().stream()
            .filter(text -> text.startsWith("\""))
            .map(text -> text.replace("\"", ""))
            .collect(Collectors.toCollection(HashSet::new));
    Map<Token, RuleText> columns = new LinkedHashMap<>();
    for (RuleText rule : pack.rules()) {
      for (int i = rule.when() + 2; i < rule.tokens().size(); i++) {
        Token token = rule.tokens().get(i);
        if (token.kind() == Token.Kind.TEXT
            && rule.tokens().get(i - 2).is("limit")
            && rule.tokens().get(i - 1).is("(")) {
          columns.put(token, rule);
        } else if (token.kind() == Token.Kind.TEXT) {
          named.add(token.content());
        }
      }
    }
    return columns.entrySet().stream()
        .filter(column -> !named.contains(column.getKey().content()))
        .map(
            column -> {
              Token check = column.getKey();
              String fix =
                  Spelling.nearest(check.content(), named)
                      .map(near -> "did you mean \"" + near + "\"?")
                      .orElse("open one with evaluation(...) or exemption(...)");
              return column
                  .getValue()
                  .file()
                  .problem(
                      check.line(),
                      "no route has the check "
                          + check.text()
                          + ", so this limit has no effect; "
                          + fix);
            })
        .toList();
  }

  private static List<RuleProblem> unstated(Pack pack, String type, Map<String, String> stated) {
    List<RuleProblem> problems = new ArrayList<>();
    String id = pack.info().id();
    for (RuleText rule : pack.rules()) {
      String noRule =
          rule.file().path().startsWith(id + "/") ? "no rule" : "no rule of the pack " + id;
      for (Token name : asked(rule, type)) {
        boolean meant =
            !rule.annotation("optional").isEmpty()
                && Spelling.nearest(name.content(), stated.keySet()).isEmpty();
        if (!stated.containsKey(name.content()) && !meant) {
          problems.add(
              rule.file().problem(name.line(), noRule + hint(type, name.content(), stated)));
        }
      }
    }
    return problems;
  }

  /** The slip may as well be where the name is stated, so that place is given too. */
  private static String hint(String type, String name, Map<String, String> stated) {
    String noun = type.toLowerCase(Locale.ROOT);
    return " states the "
        + noun
        + " \""
        + name
        + "\", so this condition finds nothing; "
        + Spelling.nearest(name, stated.keySet())
            .map(
                near ->
                    "did you mean \"" + near + "\"? That is how " + stated.get(near) + " spells it")
            .orElse("state it with insert(" + noun + "(\"" + name + "\", ...))");
  }

  /**
   * The names that a pack gives to facts of a type, and where; unknown if it works any of them out.
   */
  private static Optional<Map<String, String>> stated(Pack pack, String type) {
    Map<String, String> names = new HashMap<>();
    for (RuleFile file : pack.files()) {
      List<Token> tokens = file.tokens();
      for (int i = 1; i + 3 < tokens.size(); i++) {
        boolean makes =
            tokens.get(i).is(type.toLowerCase(Locale.ROOT))
                || (tokens.get(i).is(type) && tokens.get(i - 1).is("new"));
        if (makes && tokens.get(i + 1).is("(")) {
          if (tokens.get(i + 2).kind() != Token.Kind.TEXT || tokens.get(i + 3).is("+")) {
            return Optional.empty();
          }
          names.putIfAbsent(
              tokens.get(i + 2).content(), file.source().path() + ":" + tokens.get(i).line());
        }
      }
    }
    return Optional.of(names);
  }

  /** The names in a rule's {@code Type(name == "…")} and {@code Type(name in ("…", "…"))}. */
  private static List<Token> asked(RuleText rule, String type) {
    List<Token> names = new ArrayList<>();
    List<Token> tokens = rule.tokens();
    Deque<String> patterns = new ArrayDeque<>();
    for (int i = rule.when() + 1; i < rule.then(); i++) {
      Token token = tokens.get(i);
      if (token.is("(")) {
        patterns.push(tokens.get(i - 1).text());
      } else if (token.is(")")) {
        patterns.poll();
      } else if (token.is("name") && type.equals(patterns.peek()) && !tokens.get(i - 1).is(".")) {
        names.addAll(comparedWith(tokens.subList(i + 1, tokens.size())));
      }
    }
    return names;
  }

  private static List<Token> comparedWith(List<Token> rest) {
    Stream<Token> values = Stream.empty();
    if (rest.get(0).is("in")) {
      values = rest.stream().takeWhile(token -> !token.is(")"));
    } else if (rest.get(0).is("=") && rest.get(1).is("=") && !rest.get(3).is("+")) {
      values = Stream.of(rest.get(2));
    }
    return values.filter(token -> token.kind() == Token.Kind.TEXT).toList();
  }
}
