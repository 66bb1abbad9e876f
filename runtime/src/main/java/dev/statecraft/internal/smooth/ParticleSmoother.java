package dev.statecraft.internal.smooth;

import dev.statecraft.FilterKind;
import dev.statecraft.Resampling;
import dev.statecraft.internal.filter.FilterLoop;
import dev.statecraft.internal.filter.FilterOptions;
import dev.statecraft.internal.guide.Guides;
import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Runs a particle filter, and traces paths backwards through it. One thread uses it at a time. */
final class ParticleSmoother<M> {
  /** Hears of the particles that the paths go through, from the last node to the first. */
  @FunctionalInterface
  interface Visitor {
    /** So many paths go through this particle. */
    void visit(int node, Particles states, int particle, int paths);
  }

  /** A run that every particle dies in says little about the next. */
  private static final int ATTEMPTS = 4;

  private final int nodes;
  private final int paths;
  private final boolean twisted;
  private final FilterLoop<M> loop;
  private final ParticleHistory history;
  private final @Nullable BackwardMetropolis<M> backward;
  private final int[] counts;

  /** How well its runs so far have covered each node. */
  final Coverage coverage;

  ParticleSmoother(SmoothingProblem<M> problem, FilterKind kind, int particles, int paths) {
    var options = new FilterOptions(particles, Resampling.SYSTEMATIC, Guides.resampleBelow(kind));
    this.nodes = problem.timeline().nodes();
    this.paths = paths;
    this.twisted = kind == FilterKind.TWISTED;
    this.loop = new FilterLoop<>(problem.compiled(), problem.series(), Guides.of(kind), options);
    this.history = new ParticleHistory(problem.compiled().structure(), nodes, particles);
    // A twisted filter's particles have seen later rows, so they are no sample of the filter.
    this.backward =
        !twisted && hasDensity(problem) ? new BackwardMetropolis<>(problem, history, paths) : null;
    this.counts = new int[particles];
    this.coverage = new Coverage(nodes);
  }

  static boolean hasDensity(SmoothingProblem<?> problem) {
    return problem.compiled().newTransitionDensity(1).isPresent();
  }

  /** One run and its paths, unless the data are impossible for all its particles. */
  void run(M model, RandomStream rng, Visitor visitor) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      if (loop.logLikelihood(model, rng, history) > Double.NEGATIVE_INFINITY) {
        trace(model, rng, visitor);
        return;
      }
    }
    coverage.lose(loop.whyImpossible());
  }

  private void trace(M model, RandomStream rng, Visitor visitor) {
    if (backward != null) {
      backward.bind(model);
    }
    int[] chosen = new int[paths];
    int[] children = new int[paths];
    boolean rejoined = false;
    for (int node = nodes - 1; node >= 0; node--) {
      Interrupts.stopIfInterrupted();
      int at = node;
      if (node == nodes - 1) {
        double start = rng.uniform(0, 1);
        Arrays.setAll(chosen, p -> history.choose(at, (p + start) / paths));
      } else {
        System.arraycopy(chosen, 0, children, 0, paths);
        Arrays.setAll(chosen, p -> history.parent(at, children[p]));
        rejoined |= backward != null && backward.rejoin(node, chosen, children, rng);
      }
      coverage.cover(node, visit(node, chosen, visitor), history.sizes[node]);
    }
    coverage.complete(/* byAncestry= */ !twisted && !rejoined && nodes > 1);
  }

  /** Returns the effective number of distinct particles. */
  private double visit(int node, int[] chosen, Visitor visitor) {
    for (int particle : chosen) {
      counts[particle]++;
    }
    double squares = 0;
    for (int particle : chosen) {
      int count = counts[particle];
      if (count > 0) {
        counts[particle] = 0;
        squares += (double) count * count;
        visitor.visit(node, history.at(node), particle, count);
      }
    }
    return (double) paths * paths / squares;
  }
}
