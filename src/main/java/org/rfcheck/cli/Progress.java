package org.rfcheck.cli;

/** Shows on stderr how far a long job has come. On a terminal it is one line that is redrawn. */
final class Progress implements AutoCloseable {
  private static final int BAR = 30;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final String CLEAR = "\r\u001b[K";

  private final Terminal terminal;
  private final String noun;
  private final boolean alsoInLogs;
  private long drawnAt = System.nanoTime();
  private boolean drawn;

  /**
   * Starts with nothing shown.
   *
   * @param alsoInLogs whether to print a line for each tenth where stderr is no terminal
   */
  Progress(Terminal terminal, String noun, boolean alsoInLogs) {
    this.terminal = terminal;
    this.noun = noun;
    this.alsoInLogs = alsoInLogs;
  }

  /** The total is 0 while it is not known. */
  void show(long done, long total) {
    if (terminal.errInteractive() && System.nanoTime() - drawnAt > REDRAW_NANOS) {
      int filled = total == 0 ? 0 : (int) Math.min(BAR, done * BAR / total);
      terminal
          .err()
          .print(
              CLEAR
                  + "["
                  + "#".repeat(filled)
                  + "-".repeat(BAR - filled)
                  + "] "
                  + count(done, total));
      drawnAt = System.nanoTime();
      drawn = true;
    } else if (alsoInLogs
        && !terminal.errInteractive()
        && total > 0
        && done * 10 / total > (done - 1) * 10 / total) {
      terminal.tell(count(done, total));
    }
  }

  private String count(long done, long total) {
    return done + (total == 0 ? "" : " of " + total) + " " + noun;
  }

  /** Takes the bar away, to make room for a message or at the end. */
  void clear() {
    if (drawn) {
      terminal.err().print(CLEAR);
      drawn = false;
    }
  }

  @Override
  public void close() {
    clear();
  }
}
