package org.rfcheck.engine.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.Token;
import org.rfcheck.text.Spelling;

/**
 * Finds conditions that wait for a figure, definition or grid that no rule states, unless the rule
 * is {@code @optional}.
 */
public final class StatedNames {
  private static final List<String> NAMED_TYPES = List.of("Figure", "Definition", "Grid");

  private StatedNames() {}

  /**
   * Every such condition. A pack may leave some unmet on purpose, so these do not keep it from
   * loading.
   */
  public static List<RuleProblem> problems(Pack pack) {
    return problems(pack, false);
  }

  /** Only those whose name is one letter away from a stated one. */
  public static List<RuleProblem> misspelt(Pack pack) {
    return problems(pack, true);
  }

  private static List<RuleProblem> problems(Pack pack, boolean onlyMisspelt) {
    List<RuleProblem> problems = new ArrayList<>();
    for (String type : NAMED_TYPES) {
      stated(pack, type)
          .ifPresent(stated -> problems.addAll(unstated(pack, type, stated, onlyMisspelt)));
    }
    return problems;
  }

  private static List<RuleProblem> unstated(
      Pack pack, String type, Map<String, String> stated, boolean onlyMisspelt) {
    List<RuleProblem> problems = new ArrayList<>();
    String id = pack.info().id();
    for (RuleText rule : pack.rules()) {
      String noRule = pack.owns(rule.file().path()) ? "no rule" : "no rule of the pack " + id;
      for (Token name : rule.comparedWith(type, "name")) {
        boolean mayBeDeliberate = onlyMisspelt || !rule.annotation("optional").isEmpty();
        if (!stated.containsKey(name.content())
            && (!mayBeDeliberate
                || Spelling.nearest(name.content(), stated.keySet())
                    .filter(near -> !onlyMisspelt || isTypo(name.content(), near))
                    .isPresent())) {
          problems.add(
              rule.file().problem(name.line(), noRule + hint(type, name.content(), stated)));
        }
      }
    }
    return problems;
  }

  /** The typo could equally be in the rule that states the name, so that place is given too. */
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
   * The names that a pack gives to facts of a type, and where; empty if any name is computed, and
   * not a literal.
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

  /** Names such as "table 1" and "table 2" are near each other on purpose. */
  private static boolean isTypo(String asked, String stated) {
    return Spelling.distance(asked.toLowerCase(Locale.ROOT), stated.toLowerCase(Locale.ROOT)) <= 1
        && asked.replaceAll("\\D", "").equals(stated.replaceAll("\\D", ""));
  }
}
