package org.rfcheck.cli.terminal;

/** Sets up the log before its first use. Logback is started only if the log is wanted. */
public final class Logging {
  private Logging() {}

  public static void setUp(boolean verbose) {
    System.setProperty("slf4j.internal.verbosity", "WARN");
    if (verbose) {
      System.setProperty("logback.configurationFile", "org/rfcheck/cli/logback.xml");
    } else {
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    }
  }
}
