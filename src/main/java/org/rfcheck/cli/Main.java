package org.rfcheck.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.rfcheck.cli.terminal.Exit;
import org.rfcheck.cli.terminal.Job;
import org.rfcheck.cli.terminal.Launcher;
import org.rfcheck.cli.terminal.Logging;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.document.format.StandardFonts;
import org.rfcheck.pack.Build;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code rfcheck} command. */
@Command(
    name = "rfcheck",
    description =
        "Checks radio devices against RF-exposure rules, and names the clause behind each verdict.",
    addMethodSubcommands = false,
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:compliant or exempt; all is well",
      "1:not compliant; a test, audit, record or comparison differs",
      "2:bad input or usage",
      "3:undetermined",
      "4:the rules are broken"
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          CheckCommand.class,
          ExplainCommand.class,
          VerifyCommand.class,
          AuditCommand.class,
          ImportCommand.class,
          ServeCommand.class,
          TestCommand.class,
          RulesCommand.class,
          CompletionCommand.class);

  @Option(
      names = {"-v", "--verbose"},
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show the log on stderr.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  Main() {}

  /**
   * With the one command that is named, or else with all. Reading a command's options takes time.
   */
  static CommandLine commandLine(Main main, String name) {
    CommandLine line = new CommandLine(main);
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> command.getAnnotation(Command.class).name().equals(name))
            .toList();
    for (Class<?> command : named.isEmpty() ? COMMANDS : named) {
      line.addSubcommand(command);
    }
    return line;
  }

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    // No option has these types, and picocli would load their classes at every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    Launcher.endWithIt();
    System.exit(Launcher.raised(run(Terminal.system(), Logging::setUp, args)));
  }

  static int run(Terminal terminal, Consumer<Boolean> setUpLog, String... args) {
    // PDFBox touches AWT, which would otherwise look for a display.
    System.setProperty("java.awt.headless", "true");
    System.setProperty(StandardFonts.ALLOWED, "true");
    Optional<CheckCommand> plainCheck = CheckCommand.withoutOptions(args);
    if (plainCheck.isPresent()) {
      setUpLog.accept(false);
      return Job.attempt(plainCheck.get(), terminal).code();
    }
    Main main = new Main();
    CommandLine line = commandLine(main, args.length == 0 ? "" : args[0]);
    line.getCommandSpec().version("rfcheck " + Build.version());
    line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(
                terminal.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
        .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8));
    Dispatch dispatch = new Dispatch(main, terminal, setUpLog);
    return line.setParameterExceptionHandler(dispatch).setExecutionStrategy(dispatch).execute(args);
  }

  /**
   * Runs the command that was parsed, or says what is wrong with it. Lambdas in its place would
   * keep picocli out of Java's class archive.
   */
  private record Dispatch(Main main, Terminal terminal, Consumer<Boolean> setUpLog)
      implements CommandLine.IExecutionStrategy, CommandLine.IParameterExceptionHandler {
    @Override
    public int execute(CommandLine.ParseResult parsed) {
      Integer shown = CommandLine.executeHelpRequest(parsed);
      if (shown != null) {
        return shown;
      }
      List<CommandLine> chain = parsed.asCommandLineList();
      CommandLine last = chain.get(chain.size() - 1);
      if (!(last.getCommand() instanceof Job job)) {
        last.usage(last.getErr(), last.getColorScheme());
        return Exit.BAD_INPUT.code();
      }
      setUpLog.accept(main.verbose);
      return Job.attempt(job, terminal).code();
    }

    @Override
    public int handleParseException(CommandLine.ParameterException mistake, String[] typed) {
      terminal.tell("rfcheck: " + mistake.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(
          mistake, mistake.getCommandLine().getErr());
      terminal.tell(
          "See `" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
      return Exit.BAD_INPUT.code();
    }
  }
}
