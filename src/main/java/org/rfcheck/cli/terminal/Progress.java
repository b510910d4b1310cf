package org.rfcheck.cli.terminal;

import org.rfcheck.batch.Batch;

/** Shows on stderr how far a long job has come. On a terminal it is one line that is redrawn. */
public final class Progress implements Batch.Observer, AutoCloseable {
  private static final int BAR_WIDTH = 30;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final String ERASE_LINE = "\r\u001b[K";

  private final Terminal terminal;
  private final String noun;
  private final boolean alsoInLogs;
  private volatile long total;
  private long drawnAt = System.nanoTime();
  private boolean drawn;

  /**
   * Starts with nothing shown, and no total.
   *
   * @param alsoInLogs whether to print a line for each tenth of the work when stderr is not a
   *     terminal
   */
  public Progress(Terminal terminal, String noun, boolean alsoInLogs) {
    this.terminal = terminal;
    this.noun = noun;
    this.alsoInLogs = alsoInLogs;
  }

  /** May be called from another thread, and after the work has begun. */
  public void setTotal(long total) {
    this.total = total;
  }

  @Override
  public void show(long done) {
    long all = total;
    if (terminal.errInteractive() && System.nanoTime() - drawnAt > REDRAW_NANOS) {
      int filled = all == 0 ? 0 : (int) Math.min(BAR_WIDTH, done * BAR_WIDTH / all);
      terminal
          .err()
          .print(
              ERASE_LINE
                  + "["
                  + "#".repeat(filled)
                  + "-".repeat(BAR_WIDTH - filled)
                  + "] "
                  + count(done, all));
      drawnAt = System.nanoTime();
      drawn = true;
    } else if (alsoInLogs
        && !terminal.errInteractive()
        && all > 0
        && done * 10 / all > (done - 1) * 10 / all) {
      terminal.tell(count(done, all));
    }
  }

  @Override
  public void tell(String message) {
    clear();
    terminal.tell(message);
  }

  private String count(long done, long all) {
    return done + (all == 0 ? "" : " of " + all) + " " + noun;
  }

  /** Takes the bar away, to make room for a message or at the end. */
  @Override
  public void clear() {
    if (drawn) {
      terminal.err().print(ERASE_LINE);
      drawn = false;
    }
  }

  @Override
  public void close() {
    clear();
  }
}
