package org.rfcheck.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps compiled rule files, by their content. */
public final class RuleCache {
  static final RuleCache SHARED = new RuleCache();

  private final Map<String, CompiledFile> files = new ConcurrentHashMap<>();

  /** The files in compiled form. Those that do not compile are reported together. */
  List<CompiledFile> compiled(List<RuleFile> sources) {
    List<CompiledFile> compiled = new ArrayList<>();
    List<RuleProblem> problems = new ArrayList<>();
    for (RuleFile file : sources) {
      try {
        compiled.add(
            files.computeIfAbsent(
                Sha256.of(List.of(file.source().path(), file.source().text())),
                key -> DrlCompiler.compile(file)));
      } catch (BrokenRulesException e) {
        problems.addAll(e.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new BrokenRulesException(problems);
    }
    return compiled;
  }
}
