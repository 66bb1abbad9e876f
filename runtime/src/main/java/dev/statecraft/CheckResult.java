package dev.statecraft;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/** What a {@link Check} found. {@code toString} gives the verdict, the worst rows and the ranks. */
public interface CheckResult {
  /** Whether every row passed. */
  boolean passed();

  /** Throws an {@link AssertionError} that holds this result's text, unless it passed. */
  void assertPassed();

  /**
   * The samplers that were tested, named as {@code --method} names them. A pilot may take several.
   */
  List<String> methods();

  /** Those with which they were compared. */
  List<String> comparedWith();

  /** The seed that reproduces it. */
  long seed();

  /** The time taken. */
  Duration elapsed();

  /** The number of data sets, which is less than was asked for if the time limit passed. */
  int replicates();

  /** The rows in each data set. */
  int steps();

  /** About the most that the chance is of a right sampler's failing any row that has a p-value. */
  double falseAlarmRate();

  /** A row fails if its p-value is below this: the false-alarm rate, shared between the rows. */
  double threshold();

  /** A row for each test of each quantity. */
  List<CheckRow> rows();

  /**
   * For each calibrated quantity, how many data sets gave the truth each rank among the draws, from
   * the lowest. A right sampler makes all ranks equally likely.
   */
  Map<String, List<Integer>> ranks();

  /** Sentences on what weakened the check. */
  List<String> warnings();
}
