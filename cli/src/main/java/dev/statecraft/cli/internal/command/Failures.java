package dev.statecraft.cli.internal.command;

import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.compile.CompileException;
import dev.statecraft.cli.internal.compile.ModelLoader;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.FileFaults;
import dev.statecraft.cli.internal.resume.DiskStore;
import dev.statecraft.cli.internal.text.Wording;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;

/** Turns whatever was thrown into a message and an exit status. */
final class Failures {
  /** The status of a program that SIGPIPE ends, which a shell passes over in silence. */
  private static final int CLOSED_PIPE = 141;

  private static final int INTERRUPTED = 130;

  private Failures() {}

  static int report(Throwable failure, Console console) {
    if (failure instanceof IOException && "Broken pipe".equals(failure.getMessage())) {
      return CLOSED_PIPE;
    }
    if (failure instanceof DiskStore.Stopped) {
      return INTERRUPTED;
    }
    console
        .messages()
        .println(
            failure instanceof CompileException
                ? failure.getMessage()
                : "error: " + describe(failure));
    trace(failure, console);
    return failure instanceof CommandLine.ParameterException ? Cli.MISUSED : Cli.REFUSED;
  }

  /** Prints the stack trace, if the user has asked for those. */
  static void trace(Throwable failure, Console console) {
    if (!console.variable("STATECRAFT_DEBUG").orElse("0").equals("0")) {
      failure.printStackTrace(console.messages());
    }
  }

  static String describe(Throwable failure) {
    if (failure instanceof CommandLine.ParameterException misuse) {
      return describeMisuse(misuse);
    }
    Throwable cause = rootCause(failure);
    if (cause instanceof OutOfMemoryError) {
      return "out of memory, with a limit of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB. Use fewer particles, draws or threads, or raise the limit, as in"
          + " STATECRAFT_OPTS=-Xmx8g";
    }
    if (failure instanceof StatecraftException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof IOException fault) {
      return "cannot write to standard output: " + FileFaults.reason(fault);
    }
    for (StackTraceElement frame : cause.getStackTrace()) {
      if (ModelLoader.isInModel(frame)) {
        return frame.getFileName() + ":" + frame.getLineNumber() + ": the model threw " + cause;
      }
    }
    if (isRefusedSetting(cause)) {
      return String.valueOf(cause.getMessage());
    }
    return "unexpected "
        + cause
        + ". This is a fault in Statecraft: please report it, with the trace that STATECRAFT_DEBUG=1 shows";
  }

  /** The library refuses a setting, such as too many particles, as any Java method would. */
  private static boolean isRefusedSetting(Throwable cause) {
    return cause instanceof IllegalArgumentException
        && Arrays.stream(cause.getStackTrace())
            .limit(1)
            .anyMatch(frame -> frame.getClassName().startsWith("dev.statecraft."));
  }

  private static String describeMisuse(CommandLine.ParameterException misuse) {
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

  private static Throwable rootCause(Throwable failure) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Throwable cause = failure;
    while (cause.getCause() != null && seen.add(cause)) {
      cause = cause.getCause();
    }
    return cause;
  }
}
