package org.rfcheck.cli;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.rfcheck.cli.terminal.Exit;
import org.rfcheck.cli.terminal.Job;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.text.BadInputException;
import org.rfcheck.web.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rfcheck serve}. */
@Command(
    name = "serve",
    description = "Open the workbench in a browser, on a folder of devices.",
    sortOptions = false)
final class ServeCommand implements Job {
  private static final int DEFAULT_PORT = 8310;
  private static final int LAST_PORT = 65_535;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The folder of device files. Default: this one.")
  Path folder = Path.of(".");

  @Option(
      names = "--port",
      paramLabel = "N",
      description =
          "The port on 127.0.0.1; 0 picks a free one. Default: "
              + DEFAULT_PORT
              + ", or a free one if that is taken.")
  @Nullable Integer port;

  @Option(names = "--no-browser", description = "Only print the address.")
  boolean noBrowser;

  @Mixin RulesOption rules = new RulesOption();

  @Override
  public Exit run(Terminal terminal) throws IOException, InterruptedException {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          folder.toString(), 0, "there is no such folder; make it first, or name another");
    }
    if (port != null && (port < 0 || port > LAST_PORT)) {
      throw new BadInputException("rfcheck", 0, "--port takes a number from 0 to " + LAST_PORT);
    }
    Workbench workbench = start(terminal);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                new FutureTask<>(
                    () -> {
                      workbench.close();
                      return Exit.OK;
                    })));
    terminal.print(workbench.address() + "\n");
    terminal.tell("The workbench is at this address, which is for you alone. Ctrl+C stops it.");
    if (!noBrowser) {
      openBrowser(workbench.link(), terminal);
    }
    new CountDownLatch(1).await();
    return Exit.OK;
  }

  private Workbench start(Terminal terminal) throws IOException {
    Path named = rules.named(terminal).orElse(null);
    Path shipped = RulesOption.inInstallation("rules").orElse(null);
    try {
      return new Workbench(folder, named, shipped, Objects.requireNonNullElse(port, DEFAULT_PORT));
    } catch (BindException taken) {
      if (port != null) {
        throw new BadInputException(
            "rfcheck",
            0,
            "port " + port + " is taken or not allowed; name another, or --port 0 for any");
      }
      return new Workbench(folder, named, shipped, 0);
    }
  }

  private static void openBrowser(Path link, Terminal terminal) {
    String system = System.getProperty("os.name");
    String opener =
        system.startsWith("Windows") ? "explorer" : system.startsWith("Mac") ? "open" : "xdg-open";
    try {
      new ProcessBuilder(opener, link.toString())
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException none) {
      terminal.tell("No browser could be started; open the address in one.");
    }
  }
}
