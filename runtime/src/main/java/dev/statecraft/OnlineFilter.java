package dev.statecraft;

import java.util.List;

/**
 * A filter that takes one row at a time, in memory that does not grow with the rows. It is
 * thread-safe, and only {@link #observe} changes it.
 *
 * @param <R> a row of the model's data
 */
public interface OnlineFilter<R> {
  /**
   * Takes the next row, and returns its log density given the rows before. If it throws, the filter
   * is as it was.
   *
   * @throws DataException if the row does not suit the model, or is impossible under it
   * @throws ModelException if one of the model's methods fails
   */
  double observe(R row);

  /** The number of rows taken. */
  long rows();

  /** The log likelihood so far. Over a posterior, that of the later rows given the fitted ones. */
  double logLikelihood();

  /**
   * The state at the last row, given every row so far. The summary has that one time.
   *
   * @throws StatecraftException before the first row
   */
  TimeSummary state();

  /**
   * A forecast of so many further rows. They are one unit of time apart, or as far apart as all the
   * rows so far if the transition takes {@code @Elapsed}.
   *
   * @throws DataException that names them, if future covariates or times are needed
   */
  Forecast forecast(int steps);

  /** A forecast at the times and covariates of these rows. Observations in them are ignored. */
  Forecast forecast(List<R> future);

  /**
   * The effective number of parameter draws, which falls as rows reweight them. It is 1 at fixed
   * parameters.
   */
  double effectiveDraws();

  /** All that the generated {@code restore} needs to go on with the same numbers. */
  byte[] save();
}
