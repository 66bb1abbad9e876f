package dev.statecraft.spi;

import dev.statecraft.Predictive;
import dev.statecraft.Simulation;
import dev.statecraft.internal.predictive.ConfiguredPredictive;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.simulate.Simulator;

/** New series from a compiled model. */
public final class Simulations {
  /** Keeps a simulation's draws apart from those of a filter that is given the same seed. */
  private static final long SIMULATION_STREAM = -1;

  private Simulations() {}

  /**
   * Draws states, and every observation, at the design's times and covariates. A column that is
   * both observed and a covariate is drawn first, and passed on.
   *
   * @throws dev.statecraft.DataException if a covariate is blank
   * @throws dev.statecraft.ModelException if one of the model's methods fails
   */
  public static <M> Simulation simulate(
      CompiledModel<M> compiled, Series design, M model, long seed) {
    return Simulator.simulate(compiled, design, model, Streams.of(seed, SIMULATION_STREAM));
  }

  /**
   * Simulation from the prior at the design's times and covariates. Its observations are unused.
   */
  public static <M> Predictive<M> predictive(CompiledModel<M> compiled, Series design) {
    return new ConfiguredPredictive<>(compiled, design);
  }
}
