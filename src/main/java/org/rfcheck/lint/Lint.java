package org.rfcheck.lint;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.engine.Packs;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.engine.compile.CheckNames;
import org.rfcheck.engine.compile.StatedNames;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.result.Citation;

/**
 * The mistakes in some packs: those that stop a pack from compiling, and those that do not.
 *
 * @param problems without duplicates, sorted by file and line
 * @param rules how many rules were read
 */
public record Lint(List<RuleProblem> problems, int rules) {
  public static Lint of(Packs packs, List<String> ids) {
    return of(packs, ids, true);
  }

  /** Skips the checks that run the rules, since those take seconds. */
  public static Lint ofText(Packs packs, List<String> ids) {
    return of(packs, ids, false);
  }

  private static Lint of(Packs packs, List<String> ids, boolean run) {
    Set<RuleProblem> problems = new LinkedHashSet<>();
    Set<Citation> rules = new HashSet<>();
    for (String id : ids) {
      try {
        Pack pack = packs.folder().pack(id);
        for (RuleFile file : pack.files()) {
          problems.addAll(NumberLint.problems(file));
          if (file.rules().isEmpty()) {
            problems.add(
                file.source()
                    .problem(1, "this file holds no rule; restore its rules, or delete it"));
          }
        }
        for (RuleText rule : pack.rules()) {
          rules.add(rule.citation());
          problems.addAll(AnnotationLint.problems(rule));
        }
        if (packs.folder().isOnlyIncluded(id)) {
          packs.get(id);
        } else {
          problems.addAll(StatedNames.problems(pack));
          problems.addAll(CheckNames.problems(pack));
          CompiledPack compiled = packs.get(id);
          problems.addAll(run ? ProbeLint.problems(compiled) : List.of());
        }
      } catch (BrokenRulesException e) {
        problems.addAll(e.problems());
      }
    }
    return new Lint(
        problems.stream()
            .sorted(
                Comparator.comparing((RuleProblem found) -> found.problem().file())
                    .thenComparingInt(found -> found.problem().line()))
            .toList(),
        rules.size());
  }
}
