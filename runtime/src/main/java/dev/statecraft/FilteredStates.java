package dev.statecraft;

/** What was known of the state at each row, just before and just after it was observed. */
public interface FilteredStates {
  /** The state at each row, given the rows before it. */
  TimeSummary predicted();

  /** The state at each row, given those and the row itself. */
  TimeSummary filtered();

  /**
   * How many of the first rows the posterior was fitted to; 0 at fixed parameters. At those rows
   * the parameter draws know of later data, so the states are not what could have been said at the
   * time.
   */
  int fittedRows();
}
