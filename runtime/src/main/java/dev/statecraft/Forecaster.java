package dev.statecraft;

import java.util.List;

/**
 * Filters, forecasts and scores some data, at fixed parameters or over a posterior. It is immutable
 * and thread-safe: each option returns a new forecaster. Its methods throw a {@link DataException}
 * at a row that is impossible.
 *
 * @param <R> a row of the model's data
 */
public interface Forecaster<R> {
  /**
   * The particle filter to use. The default, {@code AUTO}, is the Kalman or forward filter where
   * one applies, and otherwise the bootstrap filter. {@code TWISTED} is refused, since it looks
   * ahead.
   */
  Forecaster<R> filter(FilterKind kind);

  /** The number of particles for each parameter draw, if there are any; 1,000 by default. */
  Forecaster<R> particles(int count);

  /** The most draws to take from a posterior, evenly spaced; 400 by default. */
  Forecaster<R> draws(int count);

  /**
   * Says that the posterior was fitted to the first rows alone. Each later row then reweights the
   * draws, so that what is said of it is out of sample. By default every row counts as fitted.
   */
  Forecaster<R> fittedRows(int count);

  /** Makes the results reproducible. Without a seed each call draws a fresh one. */
  Forecaster<R> seed(long seed);

  /**
   * The most threads that the particle filters of a posterior share. Results do not depend on it.
   */
  Forecaster<R> threads(int count);

  /** Reports progress through the rows, from the calling thread. */
  Forecaster<R> onProgress(ProgressListener listener);

  /** The state at each row, before and after that row's observations. */
  FilteredStates states();

  /** How well each row was predicted from those before it. */
  Scores scores();

  /** See {@link OnlineFilter#forecast(int)}. */
  Forecast forecast(int steps);

  /** See {@link OnlineFilter#forecast(List)}. */
  Forecast forecast(List<R> future);

  /** A filter that has seen these data, and takes the rows that follow them. */
  OnlineFilter<R> online();
}
