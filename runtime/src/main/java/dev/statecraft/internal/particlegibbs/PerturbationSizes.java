package dev.statecraft.internal.particlegibbs;

import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.gibbs.ChainState;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.Arrays;

/**
 * The sizes of the perturbations: a tuned multiple of the model's own noise at each node. They
 * change only during warm-up.
 *
 * @param <M> the model
 */
final class PerturbationSizes<M> {
  private static final int DRAWS = 16;

  /** The distance between the quartiles of that many standard normal draws. */
  private static final double NORMAL_SPAN = 1.33;

  private static final double LARGEST_MULTIPLE = 16;
  private static final double SMALLEST_MULTIPLE = 1e-9;

  private final ChainState<M> chain;
  private final GuardedKernel<M> kernel;
  private final Path steps;
  private double multiple = 0.5;

  PerturbationSizes(ChainState<M> chain) {
    Series series = chain.path().timeline().series();
    this.chain = chain;
    this.kernel = new GuardedKernel<>(chain.compiled(), series, new Walk(series), DRAWS);
    this.steps = new Path(chain.path().timeline());
    measure();
  }

  /** The size for each component and node; the object itself. */
  Path steps() {
    return steps;
  }

  double multiple() {
    return multiple;
  }

  void transfer(Transfer state) {
    multiple = state.real(multiple);
    steps.transfer(state);
  }

  void scaleBy(double factor) {
    multiple = Math.max(SMALLEST_MULTIPLE, Math.min(LARGEST_MULTIPLE, multiple * factor));
    measure();
  }

  /** The initial state is often far vaguer than the next, which would not let it move so far. */
  private void measure() {
    Path path = chain.path();
    Timeline timeline = path.timeline();
    Particles from = new Particles(timeline.series().structure().state(), DRAWS);
    Particles to = new Particles(timeline.series().structure().state(), DRAWS);
    RandomStream rng = Streams.of(0);
    kernel.bind(chain.point().model());
    for (int node = timeline.nodes() - 1; node >= 0; node--) {
      if (node == 0) {
        kernel.initialise(to, DRAWS, rng);
      } else {
        for (int c = 0; c < path.dimension(); c++) {
          ParticleRanges.fill(from, c, path.component(c)[node - 1]);
        }
        int row = timeline.rowAhead(node);
        kernel.move(row, timeline.moveTo(node, row), from, to, DRAWS, rng);
      }
      for (int c = 0; c < path.dimension(); c++) {
        double[] sizes = steps.component(c);
        double size = multiple * spread(to.reals(c));
        sizes[node] = node == 0 && sizes.length > 1 ? Math.min(size, sizes[1]) : size;
      }
    }
  }

  private static double spread(double[] draws) {
    Arrays.sort(draws);
    double span = draws[DRAWS - 1 - DRAWS / 4] - draws[DRAWS / 4];
    return Double.isFinite(span) ? span / NORMAL_SPAN : 0;
  }
}
