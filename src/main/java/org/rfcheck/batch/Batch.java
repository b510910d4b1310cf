package org.rfcheck.batch;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.rfcheck.RfCheck;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.output.Output;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Problem;
import org.rfcheck.view.Listing;

/**
 * Checks devices and writes their results in input order. A bad device does not stop the others.
 */
public final class Batch {
  /**
   * A device with more transmitters than this is checked only when it is next to be written, so
   * that only one large result is in memory at a time.
   */
  private static final int MOST_TRANSMITTERS_CHECKED_AHEAD = 50;

  private final RfCheck checker;
  private final Listing listing;
  private final Observer observer;
  private final Output output;
  private final Writer out;
  private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
  private final Set<String> reportedRuleProblems = new HashSet<>();
  private long unreadable;
  private long withBrokenRules;
  private boolean anyWritten;
  private long done;

  /** Shows the user a batch's progress and messages. */
  public interface Observer {
    /** Shows how many devices are done. */
    void show(long done);

    /** Passes on a note on how a device was read, or why it could not be checked. */
    void tell(String message);

    /** Takes away whatever shows the progress, since a result is about to appear beside it. */
    void clear();
  }

  /**
   * The part of a device's work that has to run in input order. Only these steps change the batch's
   * state, so the worker threads need no lock.
   */
  private interface OrderedStep {
    void run() throws IOException;
  }

  public Batch(RfCheck checker, Listing listing, Observer observer, Output output) {
    this.checker = checker;
    this.listing = listing;
    this.observer = observer;
    this.output = output;
    this.out = output.writer();
  }

  /** A run that checked nothing has no result, and leaves an earlier output file alone. */
  public BatchTally run(Iterator<PendingDevice> devices, int jobs) throws IOException {
    OrderedWorkers.forEach(
        devices, jobs, device -> orFailureStep(device, () -> prepare(device)), this::runStep);
    observer.clear();
    out.write(anyWritten ? listing.closing() : "");
    output.flush();
    if (!verdicts.isEmpty()) {
      output.finish();
    }
    return new BatchTally(Collections.unmodifiableMap(verdicts), unreadable, withBrokenRules);
  }

  private OrderedStep prepare(PendingDevice device) {
    DeviceEntry entry = device.read();
    if (entry.device().transmitters().size() > MOST_TRANSMITTERS_CHECKED_AHEAD) {
      return () ->
          orFailureStep(
                  device, () -> streamingStep(entry, checker.suiting(entry).check(entry.device())))
              .run();
    }
    CheckRecord record = checker.suiting(entry).check(entry.device());
    StringWriter text = new StringWriter();
    try {
      listing.device(entry.file(), record, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return resultStep(entry, record.verdict(), () -> out.write(text.toString()));
  }

  private OrderedStep streamingStep(DeviceEntry entry, CheckRecord record) {
    return resultStep(entry, record.verdict(), () -> listing.device(entry.file(), record, out));
  }

  private OrderedStep resultStep(DeviceEntry entry, Verdict verdict, OrderedStep writing) {
    return () -> {
      entry.messages().forEach(note -> observer.tell(note.text()));
      verdicts.merge(verdict, 1L, Long::sum);

      write(writing);
    };
  }

  private OrderedStep orFailureStep(PendingDevice device, Supplier<OrderedStep> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      return () -> {
        unreadable++;
        reportFailure(device, e, e.problems().stream().map(Problem::toString).toList());
      };
    } catch (BrokenRulesException e) {
      List<String> lines =
          e.problems().stream().flatMap(problem -> problem.lines().stream()).toList();
      // A broken rule is reported once, and not for every device that meets it.
      return () -> {
        withBrokenRules++;
        reportFailure(
            device, e, reportedRuleProblems.add(lines.get(lines.size() - 1)) ? lines : List.of());
      };
    }
  }

  private void reportFailure(PendingDevice device, RuntimeException failure, List<String> messages)
      throws IOException {
    messages.forEach(observer::tell);
    Optional<String> error = listing.error(device.file(), String.valueOf(failure.getMessage()));
    if (error.isPresent()) {
      write(() -> out.write(error.get()));
    }
  }

  private void runStep(OrderedStep step) throws IOException {
    step.run();
    observer.show(++done);
  }

  private void write(OrderedStep writing) throws IOException {
    if (output.isTerminal()) {
      observer.clear();
    }
    out.write(anyWritten ? listing.separator() : listing.opening());
    anyWritten = true;
    writing.run();
    if (output.isTerminal()) {
      output.flush();
    }
  }
}
