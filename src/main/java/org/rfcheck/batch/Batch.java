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
   * A device with more transmitters waits for its turn, so that only one such is in memory at a
   * time.
   */
  private static final int MOST_AHEAD_OF_TURN = 50;

  private final RfCheck checker;
  private final Listing listing;
  private final Observer observer;
  private final Output output;
  private final Writer out;
  private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
  private final Set<String> brokenRules = new HashSet<>();
  private long unreadable;
  private long withBrokenRules;
  private boolean started;
  private long done;

  /** Follows a batch on behalf of a person. */
  public interface Observer {
    /** So many devices are done. */
    void show(long done);

    /** A note on how a device was read, or why it could not be checked. */
    void tell(String message);

    /** Takes away whatever shows the progress, since a result is about to appear beside it. */
    void clear();
  }

  /** What is left to do for a device when its turn comes. Only that touches the batch's state. */
  private interface Turn {
    void take() throws IOException;
  }

  public Batch(RfCheck checker, Listing listing, Observer observer, Output output) {
    this.checker = checker;
    this.listing = listing;
    this.observer = observer;
    this.output = output;
    this.out = output.writer();
  }

  /** A run that checked nothing has no result, and leaves an earlier output file alone. */
  public Tally run(Iterator<PendingDevice> devices, int jobs) throws IOException {
    InOrder.forEach(devices, jobs, device -> orFailure(device, () -> prepare(device)), this::take);
    observer.clear();
    out.write(started ? listing.closing() : "");
    output.flush();
    if (!verdicts.isEmpty()) {
      output.finish();
    }
    return new Tally(Collections.unmodifiableMap(verdicts), unreadable, withBrokenRules);
  }

  private Turn prepare(PendingDevice device) {
    DeviceEntry entry = device.read();
    if (entry.device().transmitters().size() > MOST_AHEAD_OF_TURN) {
      return () ->
          orFailure(device, () -> streamed(entry, checker.suiting(entry).check(entry.device())))
              .take();
    }
    CheckRecord record = checker.suiting(entry).check(entry.device());
    StringWriter text = new StringWriter();
    try {
      listing.device(entry.file(), record, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return checked(entry, record.verdict(), () -> out.write(text.toString()));
  }

  private Turn streamed(DeviceEntry entry, CheckRecord record) {
    return checked(entry, record.verdict(), () -> listing.device(entry.file(), record, out));
  }

  private Turn checked(DeviceEntry entry, Verdict verdict, Turn writing) {
    return () -> {
      entry.messages().forEach(observer::tell);
      verdicts.merge(verdict, 1L, Long::sum);

      write(writing);
    };
  }

  private Turn orFailure(PendingDevice device, Supplier<Turn> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      return () -> {
        unreadable++;
        failed(device, e, e.problems().stream().map(Problem::toString).toList());
      };
    } catch (BrokenRulesException e) {
      List<String> lines =
          e.problems().stream().flatMap(problem -> problem.lines().stream()).toList();
      // A broken rule is reported once, and not for every device that meets it.
      return () -> {
        withBrokenRules++;
        failed(device, e, brokenRules.add(lines.get(lines.size() - 1)) ? lines : List.of());
      };
    }
  }

  private void failed(PendingDevice device, RuntimeException failure, List<String> messages)
      throws IOException {
    messages.forEach(observer::tell);
    Optional<String> error = listing.error(device.file(), String.valueOf(failure.getMessage()));
    if (error.isPresent()) {
      write(() -> out.write(error.get()));
    }
  }

  private void take(Turn turn) throws IOException {
    turn.take();
    observer.show(++done);
  }

  private void write(Turn writing) throws IOException {
    if (output.isWatched()) {
      observer.clear();
    }
    out.write(started ? listing.separator() : listing.opening());
    started = true;
    writing.take();
    if (output.isWatched()) {
      output.flush();
    }
  }
}
