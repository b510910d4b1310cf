package org.rfcheck.cli.terminal;

import java.util.Optional;
import org.rfcheck.engine.Tasks;

/**
 * The program's side of the launcher script. Java exits with 1 if it cannot start, which would read
 * as "not compliant". So the launcher has the program add an offset to its exit codes, and takes
 * only a code with that offset for a result.
 */
public final class Launcher {
  private static final int EXIT_CODE_OFFSET = Integer.getInteger("rfcheck.exitOffset", 0);
  private static final long POLL_MILLIS = 300;

  private Launcher() {}

  /**
   * The code to exit with, offset included. The code for a closed pipe is the shell's own, and gets
   * no offset.
   */
  public static int raised(int code) {
    return code == Exit.CLOSED_PIPE.code() ? code : code + EXIT_CODE_OFFSET;
  }

  /**
   * A launcher that is killed cannot pass the signal on, so the program ends when its parent is
   * gone.
   */
  public static void endWithIt() {
    if (EXIT_CODE_OFFSET > 0) {
      Tasks.daemon(Launcher::watchParent).start();
    }
  }

  private static void watchParent() {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    try {
      do {
        Thread.sleep(POLL_MILLIS);
      } while (ProcessHandle.current().parent().equals(parent));
      System.exit(raised(Exit.BAD_INPUT.code()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
