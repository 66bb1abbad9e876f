package dev.statecraft;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A maximum-likelihood estimate. {@code toString} gives it as a table, with any warnings.
 *
 * @param <M> the model
 */
public interface MleResult<M> {
  /** The method that found it; never {@link MleMethod#AUTO}. */
  MleMethod method();

  /** Why that method was chosen, as a clause to follow "because". Empty if it was asked for. */
  Optional<String> methodReason();

  /** The seed that reproduces it. */
  long seed();

  /** The time taken. */
  Duration elapsed();

  /** Whether the search ended at a maximum, and measured its place and curvature well enough. */
  boolean converged();

  /** Sentences on what the user should know; never empty when the search has not converged. */
  List<String> warnings();

  /** What the search chose and counted, such as {@code starts} and {@code particles}. */
  Map<String, Double> statistics();

  /** The particle filter that estimated the likelihood. Empty if that is exact. */
  Optional<FilterKind> filter();

  /** The estimate as an instance of the model, with the held values in it. */
  M parameters();

  /** The log likelihood at the estimate. */
  double logLikelihood();

  /** The Monte Carlo standard error of {@link #logLikelihood}; 0 if that is exact. */
  double logLikelihoodMcse();

  /** Each estimated number, in the model's order. Those held fixed are left out. */
  List<ParameterEstimate> estimates();

  /** One of them, named as in {@code phi} or {@code p[1,2]}, counting from 1. */
  ParameterEstimate estimate(String name);

  /** The covariance of the {@link #estimates}, which is NaN where a standard error is. */
  double[][] covariance();

  /** The distinct local maxima that were found, from the highest, which is the estimate. */
  List<LocalMaximum<M>> maxima();
}
