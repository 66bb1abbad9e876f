package dev.statecraft.internal.smooth;

import dev.statecraft.ModelException;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.kernel.GuardedDensity;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.math.BulkMath;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;

/**
 * Lets paths that are traced backwards leave their ancestors. A path's predecessor should be drawn
 * in proportion to its weight times the density of the move. Its own ancestor is already such a
 * draw, so a few Metropolis steps from there, which propose by weight, keep the smoother consistent
 * at a cost that does not grow with the particles.
 */
final class BackwardMetropolis<M> {
  private static final int STEPS = 3;

  /** An error is slow to make, so a run gives up on a density that is missing this often. */
  private static final int MOST_FAULTS = 64;

  private final Timeline timeline;
  private final ParticleHistory history;
  private final int paths;
  private final GuardedKernel<M> kernel;
  private final GuardedDensity<M> density;
  private final Particles from;
  private final Particles to;
  private final int[] proposals;
  private final double[] current;
  private final double[] proposed;
  private final double[] uniforms;
  private int faults;

  BackwardMetropolis(SmoothingProblem<M> problem, ParticleHistory history, int paths) {
    this.timeline = problem.timeline();
    this.history = history;
    this.paths = paths;
    this.kernel =
        new GuardedKernel<>(
            problem.compiled(), problem.series(), new Walk(problem.series()), paths);
    this.density = GuardedDensity.ofTransition(kernel).orElseThrow();
    this.from = new Particles(problem.compiled().structure().state(), paths);
    this.to = new Particles(problem.compiled().structure().state(), paths);
    this.proposals = new int[paths];
    this.current = new double[paths];
    this.proposed = new double[paths];
    this.uniforms = new double[paths];
  }

  void bind(M model) {
    kernel.bind(model);
    density.bind(model);
    faults = 0;
  }

  /**
   * Moves {@code chosen}, which are at a node, given their {@code children} at the next. Says
   * whether the move had a density; where its noise is zero, paths keep their ancestors.
   */
  boolean rejoin(int node, int[] chosen, int[] children, RandomStream rng) {
    if (faults >= MOST_FAULTS) {
      return false;
    }
    to.gather(history.at(node + 1), children, paths);
    try {
      weigh(node, chosen, current);
      for (int step = 0; step < STEPS; step++) {
        step(node, chosen, rng);
      }
      return true;
    } catch (ModelException noDensity) {
      faults++;
      return false;
    }
  }

  private void step(int node, int[] chosen, RandomStream rng) {
    rng.uniforms(uniforms, paths);
    for (int p = 0; p < paths; p++) {
      proposals[p] = history.choose(node, uniforms[p]);
    }
    weigh(node, proposals, proposed);
    rng.uniforms(uniforms, paths);
    BulkMath.log(uniforms, uniforms, paths);
    for (int p = 0; p < paths; p++) {
      if (uniforms[p] < proposed[p] - current[p]) {
        chosen[p] = proposals[p];
        current[p] = proposed[p];
      }
    }
  }

  private void weigh(int node, int[] particles, double[] out) {
    from.gather(history.at(node), particles, paths);
    int row = timeline.rowAhead(node + 1);
    density.weighMove(row, timeline.moveTo(node + 1, row), from, to, paths, out);
  }
}
