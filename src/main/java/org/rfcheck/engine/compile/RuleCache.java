package org.rfcheck.engine.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.pack.Sha256;
import org.rfcheck.pack.drl.RuleFile;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds a rule file in compiled form: among those that the build compiled, in memory, or on disk.
 * Failing that, it compiles the file and keeps the result.
 */
public final class RuleCache {
  private static final Logger LOG = LoggerFactory.getLogger(RuleCache.class);
  private static final int MOST_IN_MEMORY = 200;

  public static final RuleCache SHARED =
      new RuleCache(CacheFolder.forUser(System.getenv()).orElse(null), Fingerprint::ofThisBuild);

  private final Map<String, CompiledFile> memory;
  private final @Nullable CacheFolder disk;
  private final Supplier<String> build;
  private final boolean keeps;

  RuleCache(@Nullable CacheFolder disk, Supplier<String> build) {
    this(Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true)), disk, build, true);
  }

  private RuleCache(
      Map<String, CompiledFile> memory,
      @Nullable CacheFolder disk,
      Supplier<String> build,
      boolean keeps) {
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
        compiled.add(ShippedRules.find(file).orElseGet(() -> cached(file)));
      } catch (BrokenRulesException e) {
        problems.addAll(e.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new BrokenRulesException(problems);
    }
    return compiled;
  }

  private CompiledFile cached(RuleFile file) {
    String key = Sha256.of(List.of(build.get(), PlainDrl.hash(file)));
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
