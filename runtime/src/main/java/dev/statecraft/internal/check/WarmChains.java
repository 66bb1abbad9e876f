package dev.statecraft.internal.check;

import dev.statecraft.internal.diagnostics.Diagnostics;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.prior.Element;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import java.util.List;

/**
 * Chains that have warmed up as they would in a fit, and have then been run to see how they mix.
 *
 * @param stepsPerDraw the steps for an effective draw of the slowest parameter, if they mixed
 */
record WarmChains(String method, List<? extends Chain> chains, boolean mixed, int stepsPerDraw) {
  private static final double ENOUGH_ESS = 60;
  private static final double MOST_RHAT = 1.1;
  private static final int FIRST_STEPS = 256;
  private static final int MOST_STEPS = 16_384;
  private static final int STEPS_IF_UNMIXED = 32;

  static WarmChains of(Algorithm algorithm, List<Element> elements, Workers workers) {
    List<? extends Chain> chains = algorithm.warmUp(workers);
    double[][][] traces = new double[elements.size()][chains.size()][0];
    for (int steps = FIRST_STEPS; steps <= MOST_STEPS; steps *= 2) {
      int length = Math.max(16, steps / chains.size());
      workers.<Integer>forEach(
          List.of(length), (same, rng) -> extend(chains, elements, traces, length, rng));
      double ess = Arrays.stream(traces).mapToDouble(Diagnostics::essBulk).min().orElseThrow();
      if (ess >= ENOUGH_ESS
          && Arrays.stream(traces).allMatch(t -> Diagnostics.rhat(t) <= MOST_RHAT)) {
        int stepsPerDraw = (int) Math.ceil(length * chains.size() / ess);
        return new WarmChains(algorithm.name(), chains, true, stepsPerDraw);
      }
    }
    return new WarmChains(algorithm.name(), chains, false, STEPS_IF_UNMIXED);
  }

  /** Takes some steps, at least one, and returns the values after the last. */
  static double[] advance(Chain chain, int steps, RandomStream rng) {
    for (int step = 1; step < steps; step++) {
      advance(chain, 1, rng);
    }
    Workers.stopIfCancelled();
    return chain.advance(rng);
  }

  private static void extend(
      List<? extends Chain> chains,
      List<Element> elements,
      double[][][] traces,
      int length,
      RandomStream rng) {
    for (int c = 0; c < chains.size(); c++) {
      int from = traces[0][c].length;
      for (double[][] trace : traces) {
        trace[c] = Arrays.copyOf(trace[c], length);
      }
      for (int step = from; step < length; step++) {
        double[] values = advance(chains.get(c), 1, rng);
        for (int e = 0; e < traces.length; e++) {
          traces[e][c][step] = values[elements.get(e).index()];
        }
      }
    }
  }
}
