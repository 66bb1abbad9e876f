package dev.statecraft.benchmarks.chapter;

import dev.statecraft.Sampler;
import dev.statecraft.Simulation;
import java.util.Arrays;

/** One simulated data set of the volatility model, with the parameters and the path behind it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record SimulatedReturns(Volatility truth, double[] x, double[] y, int set) {
  static SimulatedReturns simulate(Volatility truth, int length, int set) {
    Simulation simulation = VolatilityInference.simulate(truth, length, Runs.dataSeed(set));
    return new SimulatedReturns(truth, simulation.state("x"), simulation.observation("y"), set);
  }

  /** The data of the experiments with particles: 400 returns, or the first of them. */
  static SimulatedReturns forParticles(int length, int set) {
    SimulatedReturns all = simulate(new Volatility(1, 0.98, 0.2 * 0.2), 400, set);
    return new SimulatedReturns(
        all.truth, Arrays.copyOf(all.x, length), Arrays.copyOf(all.y, length), set);
  }

  /** The parameters at which the state has this stationary variance, and beta is 1. */
  static Volatility withVariance(double phi, double tau2) {
    return new Volatility(1, phi, tau2 * (1 - phi * phi));
  }

  VolatilityInference inference() {
    return VolatilityInference.of(VolatilityInference.data().y(y).build());
  }

  /** One chain in which only beta and the path move. */
  <M, S extends Sampler<M, S>> S holdingDynamics(S sampler, int draws) {
    return Runs.oneChain(sampler, draws, set).fix("phi", truth.phi()).fix("sigma2", truth.sigma2());
  }

  /** One chain in which only the path moves. */
  <S extends Sampler<Volatility, S>> S holdingAll(S sampler, int draws) {
    return holdingDynamics(sampler, draws).fix("beta", truth.beta());
  }
}
