package dev.statecraft.cli.internal.command;

import dev.statecraft.cli.internal.compile.CompileException;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.Failures;
import dev.statecraft.cli.internal.resume.DiskStore;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Reads a command line and runs it. */
@CommandLine.Command(
    name = "statecraft",
    description = "Bayesian inference in state-space models, compiled from annotated Java.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      NewCommand.class,
      ExplainCommand.class,
      SimulateCommand.class,
      LoglikCommand.class,
      FitCommand.class,
      ReportCommand.class,
      FilterCommand.class,
      SmoothCommand.class,
      ForecastCommand.class,
      ScoreCommand.class,
      MleCommand.class,
      CheckCommand.class
    },
    commandListHeading = "%nCommands:%n",
    footer = "%nRun 'statecraft COMMAND --help' for a command's options.")
public final class Cli {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Cli() {}

  /** Runs a command line, and returns the exit status. It throws nothing. */
  public static int run(Console console, String... arguments) {
    try {
      try {
        return dispatch(console, arguments);
      } finally {
        console.results().flush();
      }
    } catch (Throwable failure) {
      return report(failure, console);
    }
  }

  /** Prints what ended a command, and returns its exit status. */
  static int report(Throwable failure, Console console) {
    if (failure instanceof IOException && "Broken pipe".equals(failure.getMessage())) {
      return ExitStatus.CLOSED_PIPE;
    }
    if (failure instanceof DiskStore.Stopped) {
      return ExitStatus.INTERRUPTED;
    }
    console.messages().println(message(failure));
    Failures.trace(failure, console);
    return failure instanceof CommandLine.ParameterException
        ? ExitStatus.MISUSED
        : ExitStatus.REFUSED;
  }

  private static String message(Throwable failure) {
    if (failure instanceof CompileException) {
      return String.valueOf(failure.getMessage());
    }
    return "error: "
        + (failure instanceof CommandLine.ParameterException misuse
            ? UsageErrors.describe(misuse)
            : Failures.describe(failure));
  }

  private static int dispatch(Console console, String[] arguments) throws IOException {
    List<CommandLine> path =
        new CommandLine(new Cli()).setExpandAtFiles(false).parseArgs(arguments).asCommandLineList();
    CommandLine chosen = path.get(path.size() - 1);
    if (path.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      console.results().write(chosen.getUsageMessage(CommandLine.Help.Ansi.OFF));
    } else if (path.get(0).isVersionHelpRequested()) {
      console.results().write("statecraft " + buildVersion() + "\n");
    } else if (chosen.getCommand() instanceof NewCommand command) {
      command.run(console, buildVersion());
    } else if (chosen.getCommand() instanceof ModelCommand command) {
      command.run(console);
      return command.status();
    } else {
      console.messages().print(chosen.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return ExitStatus.MISUSED;
    }
    return ExitStatus.OK;
  }

  private static String buildVersion() {
    return Objects.toString(Cli.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
