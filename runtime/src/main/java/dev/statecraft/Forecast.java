package dev.statecraft;

/**
 * The distribution of future rows, given all the data so far. Over a posterior it includes the
 * uncertainty of the parameters.
 */
public interface Forecast {
  /** The state at each future row. */
  TimeSummary states();

  /** The observed columns at each future row. */
  TimeSummary observations();
}
