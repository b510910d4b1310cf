package org.rfcheck.cli;

import java.io.IOException;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.text.BadInputException;
import org.slf4j.LoggerFactory;

/** What a command does. */
interface Job {
  Exit run(Terminal terminal) throws IOException;

  /** Runs a job, and turns whatever goes wrong into a message and an exit code. */
  static Exit attempt(Job job, Terminal terminal) {
    try {
      return job.run(terminal);
    } catch (BadInputException e) {
      return terminal.tell(e);
    } catch (BrokenRulesException e) {
      return terminal.tell(e);
    } catch (IOException e) {
      terminal.tell("rfcheck: the output could not be written: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      terminal.tell("rfcheck: out of memory; give Java more, as in RFCHECK_JAVA_OPTS=-Xmx2g");
    } catch (RuntimeException | StackOverflowError e) {
      LoggerFactory.getLogger(Job.class).error("internal error", e);
      terminal.tell("rfcheck: internal error, please report it with the output of -v: " + e);
    }
    return Exit.BAD_INPUT;
  }
}
