package org.rfcheck.batch;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rfcheck.engine.Tasks;

/**
 * Works on items on several threads, and hands the results on in the order of the items. Only a few
 * items are under way at a time, so memory does not grow with the number of items.
 */
public final class OrderedWorkers {
  private static final int ITEMS_AHEAD_PER_JOB = 8;
  private static final Duration FOREVER = Duration.ofDays(365);

  /** Takes each result. */
  interface Sink<R> {
    void accept(R result) throws IOException;
  }

  private OrderedWorkers() {}

  static <T, R> void forEach(Iterator<T> items, int jobs, Function<T, R> work, Sink<R> sink)
      throws IOException {
    if (jobs == 1) {
      while (items.hasNext()) {
        sink.accept(work.apply(items.next()));
      }
      return;
    }
    ExecutorService workers = Executors.newFixedThreadPool(jobs, Tasks::daemon);
    try {
      Deque<Future<R>> underWay = new ArrayDeque<>();
      while (items.hasNext() || !underWay.isEmpty()) {
        while (underWay.size() < jobs * ITEMS_AHEAD_PER_JOB && items.hasNext()) {
          T item = items.next();
          underWay.add(workers.submit(() -> work.apply(item)));
        }
        // Waiting for half of the tasks at once spares this thread most of its wake-ups.
        List<Future<R>> due =
            Stream.generate(underWay::remove).limit((underWay.size() + 1) / 2).toList();
        Tasks.await(due.get(due.size() - 1), FOREVER);
        for (Future<R> task : due) {
          sink.accept(Tasks.await(task, FOREVER).orElseThrow());
        }
      }
    } finally {
      workers.shutdownNow();
    }
  }

  /** Puts back an item that was taken to look ahead. */
  public static <T> Iterator<T> startingWith(T first, Iterator<T> rest) {
    Iterator<T> head = List.of(first).iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return head.hasNext() || rest.hasNext();
      }

      @Override
      public T next() {
        return head.hasNext() ? head.next() : rest.next();
      }
    };
  }
}
