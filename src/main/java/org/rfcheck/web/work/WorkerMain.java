package org.rfcheck.web.work;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.rfcheck.document.format.StandardFonts;
import org.rfcheck.engine.Packs;
import org.rfcheck.engine.Tasks;
import org.rfcheck.engine.Watchdog;
import org.rfcheck.pack.RulesFolder;

/**
 * The process behind a {@link Worker}. It reads one job from each line, and ends when the server's
 * end of the pipe closes.
 */
public final class WorkerMain {
  /** The byte that each reply begins with. No text holds it. */
  static final byte START = 0;

  private Packs packs = new Packs(RulesFolder.builtIn());
  private final RuleJobs rules = new RuleJobs();

  private WorkerMain() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    System.setProperty(StandardFonts.ALLOWED, "true");
    System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    // A rule may print, which must not get into the replies.
    System.setOut(System.err);
    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    Tasks.daemon(() -> read(lines)).start();
    WorkerMain worker = new WorkerMain();
    while (true) {
      worker.answer(lines.take(), out);
    }
  }

  /** On a thread of its own, so that even a busy worker never outlives its server. */
  private static void read(BlockingQueue<String> lines) {
    try {
      new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
          .lines()
          .forEach(lines::add);
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  /**
   * Writes the reply, then whether this process can be reused: not if a thread is still stuck in a
   * rule, nor after a status 500.
   */
  private void answer(String line, DataOutputStream out) throws IOException {
    AtomicBoolean ended = new AtomicBoolean();
    Reply reply;
    try {
      reply =
          Watchdog.guard(
              Watchdog.PATIENCE,
              () -> {
                try {
                  return run(JsonFields.of(line));
                } finally {
                  ended.set(true);
                }
              });
    } catch (IOException | RuntimeException | Error failure) {
      reply = Reply.of(failure);
    }
    out.writeByte(START);
    reply.write(out);
    out.writeBoolean(ended.get() && reply.status() < 500);
    out.flush();
  }

  private Reply run(JsonFields job) throws IOException {
    // The rule files may have been edited, so they are read again for each job.
    if (!job.text("rules").isEmpty() || packs.folder().location().isPresent()) {
      RulesFolder now =
          job.text("rules").isEmpty()
              ? RulesFolder.builtIn()
              : RulesFolder.at(Path.of(job.text("rules")));
      packs = now.isSameAs(packs.folder()) ? packs : new Packs(now);
    }
    return switch (job.text("job")) {
      case "load" -> Reply.json(packs.get(Packs.DEFAULT).pack().info().id());
      case "check" -> new DeviceJobs(packs, job).check();
      case "why" -> new DeviceJobs(packs, job).why();
      case "download" -> new DeviceJobs(packs, job).download();
      case "record" -> new FileJobs(packs, job).record();
      case "audit" -> new FileJobs(packs, job).audit();
      case "review" -> new FileJobs(packs, job).review();
      case "paste" -> new FileJobs(packs, job).paste();
      case "try" -> rules.tryDraft(packs, job);
      case "impact" -> rules.impact(packs, job);
      default -> throw new IllegalArgumentException("there is no job " + job.text("job"));
    };
  }
}
