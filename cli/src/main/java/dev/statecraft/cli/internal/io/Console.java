package dev.statecraft.cli.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where a command's results and messages go, and the environment that it runs in. */
public final class Console {
  private final Writer results;
  private final PrintStream messages;
  private final int terminalWidth;
  private final Map<String, String> environment;
  private final List<String> warnings = new ArrayList<>();

  /** A console; {@code terminalWidth} is 0 unless {@code messages} is a terminal. */
  public Console(
      OutputStream results,
      OutputStream messages,
      int terminalWidth,
      Map<String, String> environment) {
    this.results = new BufferedWriter(new OutputStreamWriter(results, UTF_8));
    this.messages = new PrintStream(messages, true, UTF_8);
    this.terminalWidth = terminalWidth;
    this.environment = environment;
  }

  /** Standard output. */
  public Writer results() {
    return results;
  }

  /** Standard error. */
  public PrintStream messages() {
    return messages;
  }

  /** Prints a warning, and keeps it for the JSON. */
  public synchronized void warn(String warning) {
    warnings.add(warning);
    messages.println("warning: " + warning);
  }

  /** The warnings given so far. */
  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** A progress bar, which draws nothing unless standard error is a terminal. */
  public ProgressDisplay progress() {
    return new ProgressDisplay(messages, terminalWidth);
  }

  /** An environment variable, if it is set and not empty. */
  public Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
  }
}
