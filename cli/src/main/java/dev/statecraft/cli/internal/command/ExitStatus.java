package dev.statecraft.cli.internal.command;

/** The statuses that a command exits with. docs/command-line.md lists them. */
final class ExitStatus {
  static final int OK = 0;
  static final int REFUSED = 1;
  static final int MISUSED = 2;
  static final int CHECK_FAILED = 3;
  static final int SERIES_FAILED = 4;
  static final int INTERRUPTED = 130;

  /** That of a program that SIGPIPE ends, which a shell passes over in silence. */
  static final int CLOSED_PIPE = 141;

  private ExitStatus() {}
}
