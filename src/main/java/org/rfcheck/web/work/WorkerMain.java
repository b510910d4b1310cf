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
 * The process behind a {@link Worker}. It takes a job a line, and ends when the server's end of the
 * pipe closes.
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
    // A rule may print.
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
   * After the reply comes whether this process is fit for more: not if a thread was left behind in
   * a rule.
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
                  return run(Ask.of(line));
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

  private Reply run(Ask ask) throws IOException {
    // The files are the truth, so they are read again for each job.
    if (!ask.text("rules").isEmpty() || packs.folder().location().isPresent()) {
      RulesFolder now =
          ask.text("rules").isEmpty()
              ? RulesFolder.builtIn()
              : RulesFolder.at(Path.of(ask.text("rules")));
      packs = now.isSameAs(packs.folder()) ? packs : new Packs(now);
    }
    return switch (ask.text("job")) {
      case "load" -> Reply.json(packs.get(Packs.DEFAULT).pack().info().id());
      case "check" -> new DeviceJobs(packs, ask).check();
      case "why" -> new DeviceJobs(packs, ask).why();
      case "download" -> new DeviceJobs(packs, ask).download();
      case "record" -> new FileJobs(packs, ask).record();
      case "audit" -> new FileJobs(packs, ask).audit();
      case "review" -> new FileJobs(packs, ask).review();
      case "paste" -> new FileJobs(packs, ask).paste();
      case "try" -> rules.tryDraft(packs, ask);
      case "impact" -> rules.impact(packs, ask);
      default -> throw new IllegalArgumentException("there is no job " + ask.text("job"));
    };
  }
}
