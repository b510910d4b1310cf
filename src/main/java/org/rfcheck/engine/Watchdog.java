package org.rfcheck.engine;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;

/**
 * Gives up on a rule that never ends. Java cannot stop a thread, so the work runs on one that is
 * left behind: the process has to exit afterwards, as a command and a worker of the workbench do.
 */
public final class Watchdog {
  /** How long one firing of one rule may take. The shipped ones take microseconds. */
  public static final Duration PATIENCE = Duration.ofSeconds(8);

  private static final InheritableThreadLocal<Watchdog> CURRENT = new InheritableThreadLocal<>();
  private static final Duration TICK = Duration.ofMillis(100);

  /**
   * For each session under way, what it had done when last seen, and how many ticks ago that
   * changed.
   */
  private final Map<Run, Sighting> runs = new ConcurrentHashMap<>();

  private record Sighting(int events, int ticks) {}

  private Watchdog() {}

  /** Does some work, and watches the sessions that it, or any thread that it starts, runs. */
  public static <T> T guard(Duration patience, Callable<T> work) throws IOException {
    Watchdog watchdog = new Watchdog();
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              CURRENT.set(watchdog);
              return work.call();
            });
    Tasks.daemon(task).start();
    try {
      Optional<T> result = Tasks.await(task, TICK);
      while (result.isEmpty()) {
        watchdog.tick(patience);
        result = Tasks.await(task, TICK);
      }
      return result.get();
    } finally {
      task.cancel(true);
    }
  }

  static void started(Run run) {
    Optional.ofNullable(CURRENT.get())
        .ifPresent(watchdog -> watchdog.runs.put(run, new Sighting(0, 0)));
  }

  static void ended(Run run) {
    Optional.ofNullable(CURRENT.get()).ifPresent(watchdog -> watchdog.runs.remove(run));
  }

  /**
   * Ticks are counted, and not the clock, so that a process that was suspended is not taken for
   * stuck.
   */
  private void tick(Duration patience) {
    for (Run run : runs.keySet()) {
      int events = run.events();
      Sighting now =
          runs.computeIfPresent(
              run,
              (key, last) -> new Sighting(events, events == last.events() ? last.ticks() + 1 : 0));
      if (now != null && now.ticks() >= patience.dividedBy(TICK)) {
        throw run.stuck(patience);
      }
    }
  }
}
