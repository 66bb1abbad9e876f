package dev.statecraft.internal.check;

import dev.statecraft.internal.diagnostics.Diagnostics;
import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.prior.Element;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Chains that have warmed up as they would in a fit, and have then been run to see how they mix.
 *
 * @param stepsPerDraw the steps for an effective draw of the slowest quantity, if they mixed
 * @param placeable whether the likelihood has so little noise that a chain can be put at the truth
 */
record WarmChains(
    String method,
    List<? extends Chain> chains,
    boolean mixed,
    int stepsPerDraw,
    boolean placeable) {
  private static final int ENOUGH_ESS = 60;
  private static final double MOST_RHAT = 1.1;
  private static final int FIRST_STEPS = 256;
  private static final int STEPS_IF_UNMIXED = 32;

  /** Up to this variance, a jump leaves the log estimate under a tenth of an sd too low. */
  private static final double MOST_NOISE = 2;

  static WarmChains of(
      Algorithm algorithm, List<Element> elements, int mostSteps, Workers workers) {
    List<? extends Chain> chains = algorithm.warmUp(workers);
    algorithm.aimAt(ENOUGH_ESS);
    boolean placeable =
        algorithm.statistics().getOrDefault("logLikelihoodVariance", 0.0) <= MOST_NOISE;
    List<List<double[]>> draws =
        Stream.<List<double[]>>generate(ArrayList::new).limit(chains.size()).toList();
    for (int steps = FIRST_STEPS; steps <= mostSteps; steps *= 2) {
      int length = Math.max(16, steps / chains.size());
      double ess =
          workers.one(
              rng -> {
                for (int c = 0; c < chains.size(); c++) {
                  while (draws.get(c).size() < length) {
                    draws.get(c).add(watchStep(chains.get(c), elements, rng));
                  }
                }
                return leastEss(draws, elements.size());
              });
      if (ess >= ENOUGH_ESS && algorithm.failures().isEmpty()) {
        int stepsPerDraw = (int) Math.ceil(length * chains.size() / ess);
        return new WarmChains(algorithm.name(), chains, true, stepsPerDraw, placeable);
      }
    }
    return new WarmChains(algorithm.name(), chains, false, STEPS_IF_UNMIXED, placeable);
  }

  /** Takes some steps, at least one, and returns the values after the last. */
  static double[] advance(Chain chain, int steps, RandomStream rng) {
    for (int step = 1; step < steps; step++) {
      advance(chain, 1, rng);
    }
    Interrupts.stopIfInterrupted();
    return chain.advance(rng);
  }

  /** The parameters, and the path unless it is renewed whenever they are. */
  private static double[] watchStep(Chain chain, List<Element> elements, RandomStream rng) {
    double[] values = advance(chain, 1, rng);
    DoubleStream.Builder watched = DoubleStream.builder();
    elements.forEach(element -> watched.add(values[element.index()]));
    if (chain.movesPathApart()) {
      TestQuantities.addLevels((Path) chain.path(), watched);
    }
    return watched.build().toArray();
  }

  /** It is 0 as soon as one quantity has not mixed. A state that never changes may be certain. */
  private static double leastEss(List<List<double[]>> draws, int parameters) {
    double least = Double.POSITIVE_INFINITY;
    for (int q = 0; q < draws.get(0).get(0).length; q++) {
      int quantity = q;
      double[][] trace =
          draws.stream()
              .map(chain -> chain.stream().mapToDouble(draw -> draw[quantity]).toArray())
              .toArray(double[][]::new);
      double ess = Diagnostics.essBulk(trace);
      if (q >= parameters && Double.isNaN(ess)) {
        continue;
      }
      if (!(ess >= ENOUGH_ESS) || Diagnostics.rhat(trace) > MOST_RHAT) {
        return 0;
      }
      least = Math.min(least, ess);
    }
    return least;
  }
}
