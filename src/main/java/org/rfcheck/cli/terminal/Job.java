package org.rfcheck.cli.terminal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.concurrent.Callable;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.engine.Watchdog;
import org.rfcheck.text.BadInputException;
import org.slf4j.LoggerFactory;

/** What a command does. */
public interface Job {

  Exit run(Terminal terminal) throws IOException, InterruptedException;

  /** Runs a job, and turns whatever goes wrong into a message and an exit code. */
  static Exit attempt(Job job, Terminal terminal) {
    try {
      return withWatchdog(() -> job.run(terminal));
    } catch (BadInputException e) {
      return terminal.tell(e);
    } catch (BrokenRulesException e) {
      return terminal.tell(e);
    } catch (IOException e) {
      if (isClosedPipe(e)) {
        return Exit.CLOSED_PIPE;
      }
      terminal.tell("rfcheck: the output could not be written: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      terminal.tell("rfcheck: out of memory; give Java more, as in RFCHECK_JAVA_OPTS=-Xmx2g");
    } catch (RuntimeException | Error e) {
      LoggerFactory.getLogger(Job.class).error("internal error", e);
      terminal.tell("rfcheck: internal error, please report it with the output of -v: " + e);
    }
    return Exit.BAD_INPUT;
  }

  /** Runs the work under a watchdog, which reports a rule that never ends as broken. */
  static Exit withWatchdog(Callable<Exit> work) throws IOException {
    return Watchdog.guard(Watchdog.PATIENCE, work);
  }

  /**
   * Java reports a closed pipe only by the system's message, which is in the user's language. So
   * this writes to a closed pipe of its own, and compares the two messages.
   */
  private static boolean isClosedPipe(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException closed) {
      return message.equals(closed.getMessage()) || message.contains("pipe");
    }
    return message.contains("pipe");
  }
}
