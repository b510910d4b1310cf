package org.rfcheck.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.rfcheck.RfCheck;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Problem;
import org.rfcheck.text.Words;

/**
 * Checks devices and writes their results in input order. A bad device does not stop the others.
 */
final class Batch {
  /**
   * A device with more transmitters waits for its turn, so that only one such is in memory at a
   * time.
   */
  private static final int MOST_AHEAD_OF_TURN = 50;

  private final RfCheck checker;
  private final Listing listing;
  private final Terminal terminal;
  private final Progress progress;
  private final Output output;
  private final Writer out;
  private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
  private final Set<String> brokenRules = new HashSet<>();
  private Exit exit = Exit.OK;
  private boolean started;
  private long done;

  /** What is left to do for a device when its turn comes. Only that touches the batch's state. */
  private interface Turn {
    void take() throws IOException;
  }

  Batch(RfCheck checker, Listing listing, Terminal terminal, Progress progress, Output output) {
    this.checker = checker;
    this.listing = listing;
    this.terminal = terminal;
    this.progress = progress;
    this.output = output;
    this.out = output.writer();
  }

  /** A run that checked nothing has no result, and leaves an earlier output file alone. */
  Exit run(Iterator<PendingDevice> devices, int jobs) throws IOException {
    InOrder.forEach(devices, jobs, device -> orFailure(device, () -> prepare(device)), this::take);
    progress.clear();
    out.write(started ? listing.closing() : "");
    output.flush();
    if (!verdicts.isEmpty()) {
      output.finish();
    }
    return exit;
  }

  /** "3 devices: 1 not-compliant, 2 compliant". */
  String count() {
    StringJoiner parts = new StringJoiner(", ", Words.count(done, "device") + ": ", "");
    verdicts.forEach((verdict, count) -> parts.add(count + " " + verdict));
    long unchecked = done - verdicts.values().stream().mapToLong(Long::longValue).sum();
    return (unchecked == 0 ? parts : parts.add(unchecked + " could not be checked")).toString();
  }

  private Turn prepare(PendingDevice device) {
    DeviceEntry entry = device.read();
    if (entry.device().transmitters().size() > MOST_AHEAD_OF_TURN) {
      return () -> orFailure(device, () -> streamed(entry, checker.check(entry.device()))).take();
    }
    CheckRecord record = checker.check(entry.device());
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
      tell(Terminal.notes(entry));
      verdicts.merge(verdict, 1L, Long::sum);
      exit = exit.and(Exit.of(verdict));
      write(writing);
    };
  }

  private Turn orFailure(PendingDevice device, Supplier<Turn> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      return () ->
          failed(device, e, Exit.BAD_INPUT, e.problems().stream().map(Problem::toString).toList());
    } catch (BrokenRulesException e) {
      List<String> lines =
          e.problems().stream().flatMap(problem -> problem.lines().stream()).toList();
      // A broken rule is reported once, and not for every device that meets it.
      return () ->
          failed(
              device,
              e,
              Exit.BROKEN_RULES,
              brokenRules.add(lines.get(lines.size() - 1)) ? lines : List.of());
    }
  }

  private void failed(
      PendingDevice device, RuntimeException failure, Exit code, List<String> messages)
      throws IOException {
    tell(messages);
    exit = exit.and(code);
    Optional<String> error = listing.error(device.file(), String.valueOf(failure.getMessage()));
    if (error.isPresent()) {
      write(() -> out.write(error.get()));
    }
  }

  private void take(Turn turn) throws IOException {
    turn.take();
    progress.show(++done);
  }

  private void tell(List<String> messages) {
    if (!messages.isEmpty()) {
      progress.clear();
      messages.forEach(terminal::tell);
    }
  }

  private void write(Turn writing) throws IOException {
    if (output.isWatched()) {
      progress.clear();
    }
    out.write(started ? listing.separator() : listing.opening());
    started = true;
    writing.take();
    if (output.isWatched()) {
      output.flush();
    }
  }
}
