package dev.statecraft;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * How well each row was predicted from the rows before it. It is immutable. Every array has one
 * value for each row, which is NaN where nothing was observed.
 */
public interface Scores {
  /** The time of each row. Dates are days from 1970-01-01. */
  double[] times();

  /** The times as dates, if the data gave dates with no time of day. */
  Optional<List<LocalDate>> dates();

  /** The observed columns. */
  List<String> names();

  /**
   * How many of the first rows the posterior was fitted to; 0 at fixed parameters. Their scores
   * flatter the model, and the more so the more parameters it has.
   */
  int fittedRows();

  /** The log predictive density of each row's observations together. Higher is better. */
  double[] logScores();

  /** Their sum, which at fixed parameters is the log likelihood. */
  double totalLogScore();

  /**
   * A column's continuous ranked probability score, in its units; NaN for an enum. Lower is better.
   */
  double[] crps(String name);

  /** Its mean over the rows that have one. */
  double meanCrps(String name);

  /**
   * A column's probability integral transform, which is uniform under the true model. Where the
   * predictive distribution has a jump, as for a count, it is drawn from within the jump.
   */
  double[] pit(String name);

  /** The standard normal quantile of each {@link #pit}. */
  double[] residuals(String name);

  /**
   * The scores of the rows from {@code from} up to but not including {@code to}, counted from 0.
   */
  Scores slice(int from, int to);

  /** Sentences on why they may be less accurate or less fair than they look. */
  List<String> warnings();
}
