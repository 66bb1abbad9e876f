package dev.statecraft.cli.internal.command;

import dev.statecraft.cli.internal.text.Wording;
import java.util.List;
import picocli.CommandLine;

/** Says what is wrong with a command line, and what may have been meant. */
final class UsageErrors {
  private UsageErrors() {}

  static String describe(CommandLine.ParameterException misuse) {
    CommandLine.Model.CommandSpec command = misuse.getCommandLine().getCommandSpec();
    String message = String.valueOf(misuse.getMessage());
    if (misuse instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      message = describeStray(unmatched.getUnmatched().get(0), command);
    }
    return message + "\nRun '" + command.qualifiedName() + " --help' for the options.";
  }

  private static String describeStray(String word, CommandLine.Model.CommandSpec command) {
    if (word.startsWith("-")) {
      String option = word.replaceFirst("=.*", "");
      List<String> options = List.copyOf(command.optionsMap().keySet());
      return command.name() + " has no option " + option + Wording.didYouMean(option, options);
    }
    List<String> commands = List.copyOf(command.subcommands().keySet());
    if (!commands.isEmpty()) {
      return "there is no command %s, only %s%s"
          .formatted(word, Wording.list(commands), Wording.didYouMean(word, commands));
    }
    return "unexpected argument "
        + Wording.quote(word)
        + (word.contains("=") ? ". Each value needs a --set of its own" : "");
  }
}
