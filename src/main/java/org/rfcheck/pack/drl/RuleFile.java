package org.rfcheck.pack.drl;

import java.util.ArrayList;
import java.util.List;

/** A DRL file, and the rules in it. */
public record RuleFile(SourceText source, List<Token> tokens, List<RuleText> rules) {
  public static RuleFile of(SourceText source) {
    List<Token> tokens = DrlScanner.scan(source);
    return new RuleFile(source, tokens, DrlOutline.rules(source, tokens));
  }

  /** The tokens outside its rules: imports, functions and declared facts. */
  public List<Token> otherTokens() {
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
