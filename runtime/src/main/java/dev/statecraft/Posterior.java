package dev.statecraft;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Draws from a posterior, with their diagnostics. {@code toString} gives the summary as a table.
 *
 * @param <M> what one draw is: an instance of the model, or in a {@link Pooled} fit one for each
 *     series
 */
public interface Posterior<M> {
  /** The sampler that drew it, named as {@code --method} names it. */
  String method();

  /** Why that sampler was chosen, as a clause to follow "because". Empty if it was asked for. */
  default Optional<String> methodReason() {
    return Optional.empty();
  }

  /** The seed that reproduces it. */
  long seed();

  /** The time taken, tuning and warm-up included. */
  Duration elapsed();

  /**
   * Whether every parameter reached an R-hat of 1.01 and the effective sample size asked for, or
   * 400 if draws were counted, within the time limit and with no other sign of a fault.
   */
  boolean converged();

  /** Sentences on what went wrong; never empty when the chains have not converged. */
  List<String> warnings();

  /** What the sampler chose and measured, such as {@code particles} and {@code acceptanceRate}. */
  Map<String, Double> statistics();

  /** How often the path moved at each time. Only particle Gibbs measures it. */
  default Optional<UpdateRates> updateRates() {
    return Optional.empty();
  }

  /**
   * The state given all the data, at the times of a {@link StatePath}, if the sampler was asked for
   * {@link Sampler#smoothing()}.
   */
  default Optional<TimeSummary> smoothedStates() {
    return Optional.empty();
  }

  /**
   * A second observation of that state in each row, missing or not. If either summary was asked for
   * and could not be made, a warning says why.
   */
  default Optional<TimeSummary> smoothedObservations() {
    return Optional.empty();
  }

  /** The number of chains. */
  int chains();

  /** The number of draws kept in each chain. */
  int drawsPerChain();

  /** A summary of each sampled number, in the model's order. Those held fixed are left out. */
  List<ParameterSummary> summaries();

  /** The summary of one number, named as in {@code phi} or {@code p[1,2]}, counting from 1. */
  ParameterSummary summary(String name);

  /** The draws of one number, by chain and then by iteration. */
  double[][] draws(String name);

  /** Every draw as an instance of the model, chain after chain. */
  List<M> draws();

  /** The paths that the sampler was asked to keep, chain after chain, each with its parameters. */
  List<PathDraw<M>> paths();
}
