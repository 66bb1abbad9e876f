package dev.statecraft;

import java.util.List;

/**
 * Simulates whole new series at given times and covariates, each from parameters of its own. Those
 * come from the prior, unless {@link #over} gives others. It is immutable and thread-safe: each
 * option returns a new one.
 *
 * @param <M> the model
 */
public interface Predictive<M> {
  /** Takes the parameters from these draws, evenly spaced: those of a posterior, say. */
  Predictive<M> over(List<M> draws);

  /** Gives a parameter this value in every replicate. An array takes its elements row by row. */
  Predictive<M> fix(String parameter, double... values);

  /** The number of series; 1,000 by default. */
  Predictive<M> replicates(int count);

  /** Makes the result reproducible, on any number of threads. Without it a fresh seed is drawn. */
  Predictive<M> seed(long seed);

  /** The most threads that a summary uses; by default, one for each processor. */
  Predictive<M> threads(int count);

  /**
   * The series. The list holds none, but draws each when it is asked for, and always the same.
   *
   * @throws StatecraftException if a prior that it needs is improper
   */
  List<Replicate<M>> simulate();

  /** A summary of those series' observations in each row. */
  TimeSummary observations();

  /** A summary of their states in each row. */
  TimeSummary states();
}
