package org.rfcheck.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps compiled rule files, by their content. */
public final class RuleCache {
  private static final int MOST_IN_MEMORY = 200;

  static final RuleCache SHARED = new RuleCache(new LinkedHashMap<>(16, 0.75f, true), true);

  private final Map<String, CompiledFile> memory;
  private final boolean keeps;

  private RuleCache(Map<String, CompiledFile> memory, boolean keeps) {
    this.memory = memory;
    this.keeps = keeps;
  }

  /** The same cache for trial edits, which use what it holds and add nothing to it. */
  RuleCache forTrials() {
    return new RuleCache(memory, false);
  }

  /** The files in compiled form. Those that do not compile are reported together. */
  List<CompiledFile> compiled(List<RuleFile> sources) {
    List<CompiledFile> compiled = new ArrayList<>();
    List<RuleProblem> problems = new ArrayList<>();
    for (RuleFile file : sources) {
      try {
        compiled.add(compiled(file));
      } catch (BrokenRulesException e) {
        problems.addAll(e.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new BrokenRulesException(problems);
    }
    return compiled;
  }

  private CompiledFile compiled(RuleFile file) {
    String key = Sha256.of(List.of(file.source().path(), file.source().text()));
    synchronized (memory) {
      CompiledFile compiled = memory.get(key);
      if (compiled == null) {
        compiled = DrlCompiler.compile(file);
      }
      if (keeps && memory.put(key, compiled) == null && memory.size() > MOST_IN_MEMORY) {
        memory.remove(memory.keySet().iterator().next());
      }
      return compiled;
    }
  }
}
