package dev.statecraft.cli.internal.command;

import dev.statecraft.cli.internal.io.Console;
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
  static final int REFUSED = 1;
  static final int MISUSED = 2;
  static final int CHECK_FAILED = 3;
  static final int SERIES_FAILED = 4;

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
      return Failures.report(failure, console);
    }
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
      return MISUSED;
    }
    return 0;
  }

  private static String buildVersion() {
    return Objects.toString(Cli.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
