package org.rfcheck.cli;

import java.io.IOException;
import org.rfcheck.RfCheck;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.text.BadInputException;

/**
 * Checks devices and writes their results in input order. A bad device does not stop the others.
 */
final class Batch {
  private final RfCheck checker;
  private final Listing listing;
  private final Terminal terminal;
  private final Output out;
  private Exit exit = Exit.OK;
  private boolean started;
  private int checked;

  Batch(RfCheck checker, Listing listing, Terminal terminal, Output out) {
    this.checker = checker;
    this.listing = listing;
    this.terminal = terminal;
    this.out = out;
  }

  void add(PendingDevice device) throws IOException {
    try {
      CheckRecord record = checker.check(terminal.read(device).device());
      exit = exit.and(Exit.of(record.verdict()));
      checked++;
      write(listing.device(device.file(), record));
    } catch (BadInputException e) {
      exit = exit.and(terminal.tell(e));
      write(listing.error(device.file(), String.valueOf(e.getMessage())));
    }
  }

  /** A run that checked nothing has no result, and leaves an earlier output file alone. */
  Exit finish() throws IOException {
    out.write(listing.closing());
    out.flush();
    if (checked > 0) {
      out.finish();
    }
    return exit;
  }

  private void write(String text) throws IOException {
    if (!text.isEmpty()) {
      out.write(started ? listing.separator() : listing.opening());
      out.write(text);
      started = true;
    }
  }
}
