package dev.statecraft.cli.internal.io;

import dev.statecraft.StatecraftException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** Says in a user's terms what was thrown. */
public final class Failures {
  /** The name of the class loader of a user's model, by which its stack frames are known. */
  public static final String MODEL_LOADER = "model";

  private Failures() {}

  /** Prints the stack trace, if the user has asked for those. */
  public static void trace(Throwable failure, Console console) {
    if (!console.variable("STATECRAFT_DEBUG").orElse("0").equals("0")) {
      failure.printStackTrace(console.messages());
    }
  }

  /** The cause, with the remedy or the model's line where there is one. */
  public static String describe(Throwable failure) {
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
      if (MODEL_LOADER.equals(frame.getClassLoaderName())) {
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

  private static Throwable rootCause(Throwable failure) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Throwable cause = failure;
    while (cause.getCause() != null && seen.add(cause)) {
      cause = cause.getCause();
    }
    return cause;
  }
}
