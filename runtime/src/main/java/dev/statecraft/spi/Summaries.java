package dev.statecraft.spi;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Predictive;
import dev.statecraft.Smoother;
import dev.statecraft.internal.diagnostics.Summary;
import dev.statecraft.internal.predictive.ConfiguredPredictive;
import dev.statecraft.internal.smooth.ConfiguredSmoother;

/** Summaries of draws, and smoothing and predictive simulation for a compiled model. */
public final class Summaries {
  private Summaries() {}

  /** The summary and diagnostics of one number's draws, given as chains of equal length. */
  public static ParameterSummary ofDraws(String name, double[][] chains) {
    return new Summary(name, chains);
  }

  /** The smoother on these data, with the default options. */
  public static <M> Smoother<M> smoother(CompiledModel<M> compiled, Series series) {
    return new ConfiguredSmoother<>(compiled, series);
  }

  /**
   * Simulation from the prior at the design's times and covariates. Its observations are unused.
   */
  public static <M> Predictive<M> predictive(CompiledModel<M> compiled, Series design) {
    return new ConfiguredPredictive<>(compiled, design);
  }
}
