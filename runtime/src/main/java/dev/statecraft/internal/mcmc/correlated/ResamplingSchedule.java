package dev.statecraft.internal.mcmc.correlated;

import dev.statecraft.Resampling;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.filter.FilterLoop;
import dev.statecraft.internal.filter.Recorder;
import dev.statecraft.internal.filter.Weights;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The nodes at which to resample. They are fixed beforehand: a decision taken on the weights could
 * go either way in two similar runs, which would then part company.
 */
final class ResamplingSchedule {
  /** How far the log of the effective sample size may fall between resamplings, roughly. */
  private static final double TOLERATED_LOSS = 0.15;

  private final BitSet due = new BitSet();
  private final int nodes;

  /** From the {@link #losses} of at least one pilot run. */
  ResamplingSchedule(Series series, List<double[]> pilots) {
    Walk walk = new Walk(series);
    int node = 0;
    double loss = 0;
    for (int row = 0; row < series.rows(); row++) {
      node += walk.moves(row);
      for (double[] pilot : pilots) {
        loss += pilot[row] / pilots.size();
      }
      if (loss >= TOLERATED_LOSS) {
        due.set(node);
        loss = 0;
      }
    }
    nodes = node + 1;
  }

  /** By how much each row lowers the log of the effective sample size; much, if none reach it. */
  static <M> double[] losses(
      CompiledModel<M> compiled, Series series, int particles, M model, RandomStream rng) {
    double[] losses = new double[series.rows()];
    Arrays.fill(losses, Math.log(particles));
    FilterLoop.bootstrap(compiled, series, particles, Resampling.SYSTEMATIC, 1)
        .logLikelihood(
            model,
            rng,
            new Recorder() {
              @Override
              public void weighed(int row, Particles states, Weights weights) {
                losses[row] = Math.log(particles / weights.effectiveSize());
              }
            });
    return losses;
  }

  void transfer(Transfer state) {
    for (int node = 0; node < nodes; node++) {
      due.set(node, state.flag(due.get(node)));
    }
  }

  int nodes() {
    return nodes;
  }

  boolean resamplesAt(int node) {
    return due.get(node);
  }
}
