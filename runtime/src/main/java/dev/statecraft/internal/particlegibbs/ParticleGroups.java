package dev.statecraft.internal.particlegibbs;

import dev.statecraft.internal.data.ObservationOrder;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.dist.WeightedIndex;
import dev.statecraft.internal.filter.Guide;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A bootstrap guide whose particles carry parameters of their own. A kernel binds one value for all
 * its particles, so they come in a few groups that each share a value and a kernel. Resampling
 * keeps their order round the circle, so a group stays in one piece and is moved by one call.
 *
 * @param <M> the model
 */
final class ParticleGroups<M> implements Guide<M> {
  private final Timeline timeline;
  private final int n;
  private final int dimension;
  private final int[] observations;
  private final Walk walk;
  private final List<GuardedKernel<M>> kernels;
  private final double[] logPriors;
  private final Particles in;
  private final Particles moved;
  private final double[] term;
  private final double[] sum;
  private int[] groups;
  private int[] spare;

  ParticleGroups(CompiledModel<M> compiled, Timeline timeline, int particles, int count) {
    Series series = timeline.series();
    Walk shared = new Walk(series);
    this.timeline = timeline;
    this.n = particles;
    this.dimension = series.structure().state().size();
    this.observations = ObservationOrder.of(series.structure());
    this.walk = shared;
    this.kernels =
        Stream.generate(() -> new GuardedKernel<>(compiled, series, shared, particles))
            .limit(count)
            .toList();
    this.logPriors = new double[count];
    this.in = new Particles(series.structure().state(), n);
    this.moved = new Particles(series.structure().state(), n);
    this.term = new double[n];
    this.sum = new double[n];
    this.groups = new int[n];
    this.spare = new int[n];
  }

  /** Deals the particles out, turned at random so that the reference has no place of its own. */
  void deal(RandomStream rng) {
    long turn = (long) rng.uniform(0, n);
    Arrays.setAll(groups, i -> (int) ((i + turn) % n * kernels.size() / n));
  }

  /** Gives a group its parameters and its first weight. */
  void assign(int group, M model, double logPrior) {
    kernels.get(group).bind(model);
    logPriors[group] = logPrior;
  }

  int groupOf(int particle) {
    return groups[particle];
  }

  /** Draws a particle by its first weight alone. */
  int drawByPrior(RandomStream rng) {
    double max = Arrays.stream(logPriors).max().orElseThrow();
    Arrays.setAll(term, i -> Math.exp(logPriors[groups[i]] - max));
    return WeightedIndex.inProportion(term, n, rng);
  }

  void inherit(int[] ancestors) {
    int[] inherited = spare;
    for (int i = 0; i < n; i++) {
      inherited[i] = groups[ancestors[i]];
    }
    spare = groups;
    groups = inherited;
  }

  @Override
  public void initialise(Particles to, RandomStream rng) {
    for (int start = 0, size; start < n; start += size) {
      size = runFrom(start);
      kernels.get(groups[start]).initialise(moved, size, rng);
      ParticleRanges.copy(dimension, moved, 0, to, start, size);
    }
  }

  @Override
  public void move(int row, int move, Particles from, Particles to, RandomStream rng) {
    for (int start = 0, size; start < n; start += size) {
      size = runFrom(start);
      ParticleRanges.copy(dimension, from, start, in, 0, size);
      kernels.get(groups[start]).move(row, move, in, moved, size, rng);
      ParticleRanges.copy(dimension, moved, 0, to, start, size);
    }
  }

  @Override
  public boolean weighInitial(Particles states, double[] out) {
    weigh(timeline.rowAt(0), states, out, /* withPrior= */ true);
    return true;
  }

  @Override
  public boolean weighMove(int row, int move, Particles from, Particles to, double[] out) {
    boolean arrives = timeline.nodeAfter(row, move) == timeline.nodeOf(row);
    if (arrives) {
      weigh(row, to, out, /* withPrior= */ false);
    }
    return arrives;
  }

  @Override
  public boolean hasWeighed(int row) {
    return true;
  }

  /** The row is -1 for an initial state that comes before the data. */
  private void weigh(int row, Particles states, double[] out, boolean withPrior) {
    for (int start = 0, size; start < n; start += size) {
      size = runFrom(start);
      Arrays.fill(sum, 0, size, withPrior ? logPriors[groups[start]] : 0);
      if (row >= 0) {
        ParticleRanges.copy(dimension, states, start, in, 0, size);
        observe(kernels.get(groups[start]), row, size);
      }
      System.arraycopy(sum, 0, out, start, size);
    }
  }

  private void observe(GuardedKernel<M> kernel, int row, int size) {
    for (int observation : observations) {
      if (walk.isPresent(observation, row)
          && ParticleRanges.replaceDead(dimension, in, sum, size)) {
        kernel.weigh(observation, row, in, size, term);
        kernel.repair(observation, row, in, size, term);
        for (int i = 0; i < size; i++) {
          sum[i] += term[i];
        }
      }
    }
  }

  private int runFrom(int start) {
    int end = start + 1;
    while (end < n && groups[end] == groups[start]) {
      end++;
    }
    return end - start;
  }
}
