package org.rfcheck.pack.drl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rfcheck.engine.BrokenRulesException;

/** A DRL file, and the rules in it. */
public record RuleFile(SourceText source, List<Token> tokens, List<RuleText> rules) {
  public static RuleFile of(SourceText source) {
    if (source.text().isBlank()) {
      throw new BrokenRulesException(
          source.problem(
              1,
              "this file is empty, as after a save that failed; restore its rules, or delete it"));
    }
    List<Token> tokens = DrlScanner.scan(source);
    return new RuleFile(source, tokens, DrlOutline.rules(source, tokens));
  }

  /**
   * Whether the file has anything besides rules: functions, imports or declared facts, which no
   * other file sees.
   */
  public boolean hasOwnNames() {
    return tokens.size() > rules.stream().mapToInt(rule -> rule.tokens().size()).sum();
  }

  /** The names of the facts that the file declares. */
  public Set<String> declared() {
    Set<String> names = new HashSet<>();
    List<Token> others = otherTokens();
    for (int i = 0; i + 2 < others.size(); i++) {
      if (others.get(i).is("declare")) {
        names.add(others.get(others.get(i + 1).is("enum") ? i + 2 : i + 1).text());
      }
    }
    return names;
  }

  /** The tokens outside its rules: imports, functions and declared facts. */
  public List<Token> otherTokens() {
    if (!hasOwnNames()) {
      return List.of();
    }
    List<Token> others = new ArrayList<>();
    int next = 0;
    for (Token token : tokens) {
      while (next < rules.size() && rules.get(next).end() <= token.start()) {
        next++;
      }
      if (next == rules.size() || token.start() < rules.get(next).start()) {
        others.add(token);
      }
    }
    return others;
  }
}
