package org.rfcheck.web.work;

import java.io.DataInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rfcheck.view.Json;

/**
 * A second Java process that runs rules, one job at a time. Java cannot stop a thread, but it can
 * end a process, so a rule that loops costs only this one. The next job starts another.
 */
public final class Worker implements AutoCloseable {
  /**
   * A time limit for what the process's own watchdog misses, such as a compiler that never ends.
   */
  private static final Duration LONGEST_JOB = Duration.ofMinutes(5);

  /** The JVM options that the process inherits, which keep it as quick and as small as this one. */
  private static final Pattern INHERITED =
      Pattern.compile(
          "-Xm[xs].*|-Xlog:disable|-XX:(TieredStopAtLevel|CompileThresholdScaling|SharedArchiveFile|AOTCache=|[+-](Use\\w+GC|UsePerfData|VerifySharedSpaces)).*|-Djava.io.tmpdir=.*");

  private final ReentrantLock turn = new ReentrantLock(true);
  private volatile @Nullable Process process;
  private volatile boolean closed;

  public Reply ask(Map<String, Object> job) throws IOException {
    byte[] line = (Json.ONE_LINE.text(job) + "\n").getBytes(StandardCharsets.UTF_8);
    turn.lock();
    try {
      return exchange(running(), line);
    } finally {
      turn.unlock();
    }
  }

  private Reply exchange(Process worker, byte[] line) throws IOException {
    CompletableFuture<Boolean> late =
        new CompletableFuture<Boolean>()
            .completeOnTimeout(true, LONGEST_JOB.toSeconds(), TimeUnit.SECONDS);
    CompletableFuture<Void> ending = late.thenRun(worker::destroyForcibly);
    boolean reusable = false;
    try {
      worker.getOutputStream().write(line);
      worker.getOutputStream().flush();
      DataInputStream in = new DataInputStream(worker.getInputStream());
      while (in.readByte() != WorkerMain.START) {
        // Java itself may have printed a warning before the reply.
      }
      Reply reply = Reply.read(in);
      reusable = in.readBoolean();
      return reply;
    } catch (IOException gone) {
      return Reply.refusal(
          400,
          ending.isDone()
              ? "this took more than " + LONGEST_JOB.toMinutes() + " minutes, and was stopped"
              : "the work was stopped, or a rule ended the program that ran it");
    } finally {
      late.cancel(false);
      if (!reusable) {
        stop();
      }
    }
  }

  private synchronized Process running() throws IOException {
    Process known = process;
    if (known != null && known.isAlive()) {
      return known;
    }
    if (closed) {
      throw new IOException("the workbench is closing");
    }
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(INHERITED.asMatchPredicate())
        .forEach(command::add);
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), WorkerMain.class.getName()));
    Process started =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    process = started;
    return started;
  }

  /** Ends the job in hand, if there is one. */
  public void interrupt() {
    if (turn.isLocked()) {
      stop();
    }
  }

  private synchronized void stop() {
    Process known = process;
    process = null;
    if (known != null) {
      known.descendants().forEach(ProcessHandle::destroyForcibly);
      known.destroyForcibly();
    }
  }

  @Override
  public void close() {
    closed = true;
    stop();
  }
}
