package org.rfcheck.engine;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Waits for work on another thread, as if it had been done on this one. */
public final class Tasks {
  private Tasks() {}

  /** The result, or empty if it is not ready in time. What the work threw is thrown here. */
  public static <T> Optional<T> await(Future<T> task, Duration longest) throws IOException {
    try {
      return Optional.of(task.get(longest.toMillis(), TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }

  /** A thread that does not keep the program from exiting. */
  public static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "rfcheck");
    thread.setDaemon(true);
    return thread;
  }
}
