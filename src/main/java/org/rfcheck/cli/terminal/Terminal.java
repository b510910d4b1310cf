package org.rfcheck.cli.terminal;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.output.Output;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Printable;

/**
 * Where a command's results and messages go, and what it knows of its surroundings.
 *
 * @param interactive whether {@code out} is a terminal
 * @param errInteractive whether {@code err} is a terminal
 */
public record Terminal(
    OutputStream out,
    PrintStream err,
    Map<String, String> environment,
    boolean interactive,
    boolean errInteractive) {
  public static Terminal system() {
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        err,
        System.getenv(),
        isTerminal(1),
        isTerminal(2));
  }

  /**
   * Java tells only whether stdin and stdout are both terminals. The launcher, or else Linux's
   * /proc, can tell for each stream.
   */
  private static boolean isTerminal(int descriptor) {
    String told = System.getProperty("rfcheck.terminals");
    if (told != null) {
      return told.contains(String.valueOf(descriptor));
    }
    try {
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return hasConsole();
    }
  }

  private static boolean hasConsole() {
    return Optional.ofNullable(System.console()).filter(Terminal::isTerminal).isPresent();
  }

  /** From Java 22 on there may be a console with no terminal behind it. */
  private static boolean isTerminal(Console console) {
    if (Runtime.version().feature() < 22) {
      return true;
    }
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  public Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
  }

  public boolean colour() {
    return interactive
        && variable("NO_COLOR").isEmpty()
        && !variable("TERM").orElse("").equals("dumb");
  }

  /** Where a result goes: into the file, or to stdout if there is none. */
  public Output output(@Nullable Path file) throws IOException {
    return file == null ? Output.to(out, interactive) : Output.to(file);
  }

  /** Writes a result. */
  public void print(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
    out.flush();
  }

  /** Writes a message for the person, not part of the result. */
  public void tell(String message) {
    err.print(Printable.of(message) + "\n");
  }

  /** Reads a device, and prints any notes on how its file was interpreted. */
  public DeviceEntry read(PendingDevice device) {
    DeviceEntry entry = device.read();
    entry.messages().forEach(note -> tell(note.text()));
    return entry;
  }

  public Exit tell(BadInputException bad) {
    bad.problems().forEach(problem -> tell(problem.toString()));
    return Exit.BAD_INPUT;
  }

  public Exit tell(BrokenRulesException broken) {
    broken.problems().forEach(problem -> problem.lines().forEach(this::tell));
    return Exit.BROKEN_RULES;
  }

  /** One step of a command. */
  public interface Step<T> {
    Exit take(T item) throws IOException;
  }

  /** Runs a step for each item. Bad input in one item is reported, and does not stop the others. */
  public <T> Exit each(Stream<T> items, Step<T> step) throws IOException {
    Exit exit = Exit.OK;
    for (Iterator<T> each = items.iterator(); each.hasNext(); ) {
      try {
        exit = exit.and(step.take(each.next()));
      } catch (BadInputException e) {
        exit = exit.and(tell(e));
      }
    }
    return exit;
  }
}
