package org.rfcheck.engine.probe;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.rfcheck.engine.CompiledPack;

/**
 * What packs have answered to one kind of question. Probing runs the rules hundreds of times, and
 * every exhibit under a pack asks much the same. An answer must not refer to its pack, or the pack
 * is never freed.
 */
final class Answers<Q, A> {
  private static final int MOST_FOR_A_PACK = 200;

  private final Map<CompiledPack, Map<Q, A>> byPack =
      Collections.synchronizedMap(new WeakHashMap<>());

  A to(CompiledPack pack, Q question, Supplier<A> probing) {
    Map<Q, A> known = byPack.computeIfAbsent(pack, first -> new ConcurrentHashMap<>());
    A answer = known.get(question);
    if (answer == null) {
      answer = probing.get();
      if (known.size() < MOST_FOR_A_PACK) {
        known.put(question, answer);
      }
    }
    return answer;
  }
}
