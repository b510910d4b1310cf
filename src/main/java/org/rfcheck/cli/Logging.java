package org.rfcheck.cli;

/** Sets up the log before its first use. Logback is started only if the log is wanted. */
final class Logging {
  private Logging() {}

  static void setUp(boolean verbose) {
    System.setProperty("slf4j.internal.verbosity", "WARN");
    if (verbose) {
      System.setProperty("logback.configurationFile", "org/rfcheck/cli/logback.xml");
    } else {
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    }
  }
}
