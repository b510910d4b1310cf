package org.rfcheck.cli;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import org.rfcheck.Samples;
import org.rfcheck.cli.terminal.Terminal;

/** Runs a command in this process, as a user would type it. */
public record Cli(int exit, String out, String err) {
  public static Cli run(Object... args) {
    return in(Map.of(), false, args);
  }

  static Cli in(Map<String, String> environment, boolean interactive, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            out,
            new PrintStream(err, true, StandardCharsets.UTF_8),
            environment,
            interactive,
            interactive);
    int exit =
        Main.run(
            terminal,
            verbose -> {},
            Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Cli(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  public com.fasterxml.jackson.databind.JsonNode json() {
    return Samples.json(out);
  }
}
