package dev.statecraft;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * The distribution of each of some variables, at each of some times. It is immutable. Every array
 * has one value for each of {@link #times()}, and counts an enum by its ordinal and a boolean as 0
 * or 1.
 */
public interface TimeSummary {
  /** What the distribution at a time is, and which data it rests on. */
  enum Kind {
    /** The data before that time. */
    PREDICTED,
    /** The data up to and including that time. */
    FILTERED,
    /** All the data. */
    SMOOTHED,
    /** All the data, which end before that time. */
    FORECAST,
    /** A replicate: values that the model could have given in place of those that it did. */
    PREDICTIVE
  }

  /** What the variables are. */
  enum Subject {
    /** The components of the state. */
    STATE,
    /** The observed columns. */
    OBSERVATION
  }

  /** Which kind of distribution it is. */
  Kind kind();

  /** Whether it describes the state or the observations. */
  Subject subject();

  /** The times, in order. Dates are days from 1970-01-01. */
  double[] times();

  /** The times as dates, if the data gave dates with no time of day. */
  Optional<List<LocalDate>> dates();

  /** The variables, such as {@code x}, {@code level} or {@code season[1]}. */
  List<String> names();

  /** A variable's mean. */
  double[] mean(String name);

  /** A variable's standard deviation. */
  double[] sd(String name);

  /** A quantile, for a probability strictly between 0 and 1. That of a count is a whole number. */
  double[] quantile(String name, double probability);

  /** Whether a variable is a {@code double} or an {@code int}, and not an enum or a boolean. */
  boolean isNumeric(String name);

  /**
   * The values that a variable can take: an enum's constants, {@code false} and {@code true}, or
   * the numbers of a finite state. It is empty for any other variable.
   */
  List<String> levels(String name);

  /** The probability of one of a variable's {@link #levels}. */
  double[] probability(String name, String level);

  /** Sentences on why it may be less accurate than it looks. */
  List<String> warnings();
}
