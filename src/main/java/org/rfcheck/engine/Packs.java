package org.rfcheck.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.rfcheck.engine.compile.NameChecks;
import org.rfcheck.engine.compile.RuleCache;
import org.rfcheck.engine.compile.ShippedRules;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.text.BadInputException;

/** The packs of a rules folder, each compiled once, when it is first asked for. */
public final class Packs {
  /** The pack that is used if none is named. */
  public static final String DEFAULT = "fcc";

  /** Stands for every jurisdiction's pack. */
  public static final String ALL = "all";

  private final RulesFolder folder;
  private final RuleCache cache;
  private final Map<String, CompiledPack> compiled = new ConcurrentHashMap<>();

  private Packs(RulesFolder folder, RuleCache cache) {
    this.folder = folder;
    this.cache = cache;
  }

  public Packs(RulesFolder folder) {
    this(folder, RuleCache.SHARED);
  }

  public RulesFolder folder() {
    return folder;
  }

  public CompiledPack get(String id) {
    return compiled.computeIfAbsent(id, this::load);
  }

  /** Starts to load a pack on another core. If it is broken, that is told once it is asked for. */
  public void loadAhead(String id) {
    Tasks.daemon(new FutureTask<>(() -> get(id))).start();
  }

  /**
   * Its names are checked on another core, unless the build did that. A pack that is only a part of
   * others may ask for names that those give.
   */
  private CompiledPack load(String id) {
    Pack pack = folder.pack(id);
    CompletableFuture<List<RuleProblem>> names =
        ShippedRules.hasSoundNames(pack)
            ? CompletableFuture.completedFuture(List.of())
            : CompletableFuture.supplyAsync(
                () -> NameChecks.problems(pack), work -> Tasks.daemon(work).start());
    CompiledPack loaded = CompiledPack.of(pack, cache);
    List<RuleProblem> problems = names.join();
    if (!problems.isEmpty() && !folder.isOnlyIncluded(id)) {
      throw new BrokenRulesException(problems);
    }
    return loaded;
  }

  /**
   * The ids that a user's choice stands for: {@code all} is every jurisdiction's. Each comes once.
   */
  public List<String> expand(List<String> ids) {
    List<String> expanded =
        ids.stream()
            .flatMap(id -> id.equals(ALL) ? folder.jurisdictions().stream() : Stream.of(id))
            .distinct()
            .toList();
    if (expanded.isEmpty() && !ids.isEmpty()) {
      throw new BadInputException(
          folder.location().map(Path::toString).orElse(ALL),
          0,
          "no pack has `jurisdiction: true`; name one with --pack");
    }
    return expanded;
  }

  /** Rules with a trial edit, which share what has been compiled for these and are not cached. */
  public Packs trial(RulesFolder edited) {
    return new Packs(edited, cache.forTrials());
  }
}
