package org.rfcheck.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.fact.Fact;
import org.rfcheck.result.Citation;
import org.rfcheck.result.Firing;
import org.rfcheck.result.Lazily;

/** What fired, on what, and with what result. */
final class Trace {
  /** One firing. */
  record Step(Citation citation, List<Object> matched, List<Object> added, List<Object> removed) {}

  /** A fact that was in working memory; {@code origin} is null for one that the device gave. */
  private static final class Entry {
    private final Object fact;
    private final int ref;
    private final @Nullable Step origin;
    private boolean removed;

    Entry(Object fact, int ref, @Nullable Step origin) {
      this.fact = fact;
      this.ref = ref;
      this.origin = origin;
    }
  }

  private final List<Step> steps = new ArrayList<>();
  private final List<Step> updates = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final IdentityHashMap<Object, Entry> byFact = new IdentityHashMap<>(256);

  Step fire(Citation citation, List<Object> objects) {
    List<Object> matched = new ArrayList<>(objects.size());
    for (Object object : objects) {
      gather(object, matched);
    }
    Step step = new Step(citation, matched, new ArrayList<>(2), new ArrayList<>(0));
    steps.add(step);
    return step;
  }

  /**
   * A collected list stands for the facts in it. Drools goes on changing the list, so they are
   * copied.
   */
  private void gather(@Nullable Object object, List<Object> matched) {
    if (object instanceof Object[] results) {
      gather(Arrays.asList(results), matched);
    } else if (object instanceof Collection<?> collection) {
      collection.forEach(item -> gather(item, matched));
    } else if (object instanceof Fact || (object != null && byFact.containsKey(object))) {
      matched.add(object);
    }
  }

  void add(Object fact, @Nullable Step step) {
    Entry entry = new Entry(fact, entries.size() + 1, step);
    entries.add(entry);
    byFact.put(fact, entry);
    if (step != null) {
      step.added().add(fact);
    }
  }

  void update(@Nullable Step step) {
    if (step != null) {
      updates.add(step);
    }
  }

  void remove(Object fact, @Nullable Step step) {
    Entry entry = byFact.get(fact);
    if (entry != null) {
      entry.removed = true;
    }
    if (step != null) {
      step.removed().add(fact);
    }
  }

  /** The facts of a type that were left at the end, in the order in which they came. */
  <T> List<T> facts(Class<T> type) {
    List<T> facts = new ArrayList<>();
    for (Entry entry : entries) {
      if (!entry.removed && type.isInstance(entry.fact)) {
        facts.add(type.cast(entry.fact));
      }
    }
    return facts;
  }

  /** A fact's number, or 0 if it never was in working memory. */
  int ref(Object fact) {
    Entry entry = byFact.get(fact);
    return entry == null ? 0 : entry.ref;
  }

  @Nullable Step origin(Object fact) {
    Entry entry = byFact.get(fact);
    return entry == null ? null : entry.origin;
  }

  /** What the firings that matched a fact have added. */
  Stream<Object> derivedFrom(Object fact) {
    return steps.stream()
        .filter(step -> step.matched().contains(fact))
        .flatMap(step -> step.added().stream());
  }

  /** The rule that holds a fact's deciding figure. */
  Citation citationOf(Object fact) {
    Citation citation = Assessor.PROGRAM;
    for (Object link = fact;
        link != null;
        link = link instanceof Fact known ? known.cites() : null) {
      Step origin = origin(link);
      if (origin != null) {
        citation = origin.citation();
      }
    }
    return citation;
  }

  /** The facts given, and all from which rules derived them. */
  Set<Object> ancestry(List<?> facts) {
    Set<Object> found = Collections.newSetFromMap(new IdentityHashMap<>(256));
    Deque<Object> open = new ArrayDeque<>(facts);
    while (!open.isEmpty()) {
      Object fact = open.pop();
      Step origin = found.add(fact) ? origin(fact) : null;
      if (origin != null) {
        open.addAll(origin.matched());
      }
    }
    return found;
  }

  /**
   * The rule to blame for a run that does not end. Others may fire more often on what it adds, so
   * it is the one that updates facts or recurs in the longest chain of causes; failing that, the
   * busiest.
   */
  String loopingRule() {
    IdentityHashMap<Step, Integer> depths = new IdentityHashMap<>();
    IdentityHashMap<Step, Step> causes = new IdentityHashMap<>();
    Map<String, Long> blame = new TreeMap<>();
    for (Step step : steps) {
      Optional<Step> cause =
          step.matched().stream()
              .map(this::origin)
              .filter(depths::containsKey)
              .max(Comparator.comparing(depths::get));
      cause.ifPresent(earlier -> causes.put(step, earlier));
      depths.put(step, cause.map(depths::get).orElse(0) + 1);
      blame.merge(step.citation().rule(), 1L + step.added().size(), Long::sum);
    }
    updates.forEach(step -> blame.merge(step.citation().rule(), (long) steps.size(), Long::sum));
    Set<String> inChain = new HashSet<>();
    for (Step step = Collections.max(steps, Comparator.comparing(depths::get));
        step != null;
        step = causes.get(step)) {
      if (!inChain.add(step.citation().rule())) {
        blame.merge(step.citation().rule(), (long) steps.size(), Long::sum);
      }
    }
    return Collections.max(blame.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /**
   * The trace for the record. Facts do not change, so each firing is put into words only when read.
   */
  List<Firing> firings() {
    return Lazily.map(
        steps,
        step ->
            new Firing(
                step.citation(),
                describe(step.matched()),
                describe(step.added()),
                describe(step.removed())));
  }

  private List<Map<String, Object>> describe(List<Object> facts) {
    return Lazily.map(facts, this::describe);
  }

  private Map<String, Object> describe(Object object) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("type", object.getClass().getSimpleName());
    if (ref(object) > 0) {
      fields.put("ref", ref(object));
    }
    fields.put("text", object instanceof Fact fact ? fact.text() : object.toString());
    if (object instanceof Fact fact) {
      fields.putAll(fact.fields());
    }
    return fields;
  }
}
