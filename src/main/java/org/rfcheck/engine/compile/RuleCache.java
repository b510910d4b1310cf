package org.rfcheck.engine.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.pack.Sha256;
import org.rfcheck.pack.drl.RuleFile;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps compiled rule files in memory and on disk, by their content and the program's build. */
public final class RuleCache {
  private static final Logger LOG = LoggerFactory.getLogger(RuleCache.class);
  private static final int MOST_IN_MEMORY = 200;

  public static final RuleCache SHARED =
      new RuleCache(CacheFolder.forUser(System.getenv()).orElse(null), Fingerprint.ofThisBuild());

  private final Map<String, CompiledFile> memory;
  private final @Nullable CacheFolder disk;
  private final String build;
  private final boolean keeps;

  RuleCache(@Nullable CacheFolder disk, String build) {
    this(Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true)), disk, build, true);
  }

  private RuleCache(
      Map<String, CompiledFile> memory, @Nullable CacheFolder disk, String build, boolean keeps) {
    this.memory = memory;
    this.disk = disk;
    this.build = build;
    this.keeps = keeps;
  }

  /** The same cache for trial edits, which use what it holds and add nothing to it. */
  public RuleCache forTrials() {
    return new RuleCache(memory, disk, build, false);
  }

  /** The files in compiled form. Those that do not compile are reported together. */
  public List<CompiledFile> compiled(List<RuleFile> sources) {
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
    String key = Sha256.of(List.of(build, file.source().path(), file.source().text()));
    synchronized (memory) {
      CompiledFile compiled =
          Optional.ofNullable(memory.get(key))
              .or(() -> stored(key, file))
              .orElseGet(() -> compile(key, file));
      if (keeps && memory.put(key, compiled) == null && memory.size() > MOST_IN_MEMORY) {
        memory.remove(memory.keySet().iterator().next());
      }
      return compiled;
    }
  }

  private Optional<CompiledFile> stored(String key, RuleFile file) {
    Optional<CompiledFile> stored =
        Optional.ofNullable(disk).flatMap(folder -> folder.read(key)).map(CompiledFile::fromBytes);
    stored.ifPresent(found -> LOG.debug("{} is in the cache", file.source().path()));
    return stored;
  }

  private CompiledFile compile(String key, RuleFile file) {
    CompiledFile compiled = DrlCompiler.compile(file);
    if (keeps && disk != null) {
      disk.write(key, compiled.toBytes());
    }
    return compiled;
  }
}
