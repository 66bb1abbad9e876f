package dev.statecraft.internal.particlegibbs;

import dev.statecraft.ModelException;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.dist.WeightedIndex;
import dev.statecraft.internal.kernel.GuardedDensity;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.math.BulkMath;
import dev.statecraft.internal.path.Path;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;

/**
 * Draws the particle that comes before a path's state, in proportion to its weight times the
 * density of the move. Ancestor sampling and backward sampling share this step.
 *
 * @param <M> the model
 */
final class AncestorSampler<M> {
  private final Path path;
  private final int n;
  private final GuardedKernel<M> kernel;
  private final GuardedDensity<M> density;
  private final Particles living;
  private final Particles targets;
  private final double[] chances;

  AncestorSampler(CompiledModel<M> compiled, Path path, int n) {
    Series series = path.timeline().series();
    this.path = path;
    this.n = n;
    this.kernel = new GuardedKernel<>(compiled, series, new Walk(series), n);
    this.density = GuardedDensity.ofTransition(kernel).orElseThrow();
    this.living = new Particles(series.structure().state(), n);
    this.targets = new Particles(series.structure().state(), n);
    this.chances = new double[n];
  }

  void bind(M model) {
    kernel.bind(model);
    density.bind(model);
  }

  /** One of the particles at a node, given the path's state at the next. */
  int draw(int node, Particles states, double[] logWeights, RandomStream rng) {
    weighMoves(node + 1, withoutDead(states, logWeights));
    double max = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      chances[i] += logWeights[i];
      max = chances[i] > max ? chances[i] : max;
    }
    if (max == Double.NEGATIVE_INFINITY) {
      throw new StatecraftException(
          kernel.walk().describe()
              + ": the transition's density is zero at a state that it drew. Use the path update"
              + " plain, which needs no density");
    }
    for (int i = 0; i < n; i++) {
      chances[i] -= max;
    }
    BulkMath.exp(chances, chances, n);
    return WeightedIndex.inProportion(chances, n, rng);
  }

  private void weighMoves(int node, Particles from) {
    for (int c = 0; c < path.dimension(); c++) {
      ParticleRanges.fill(targets, c, path.component(c)[node]);
    }
    int row = path.timeline().rowAhead(node);
    try {
      density.weighMove(row, path.timeline().moveTo(node, row), from, targets, n, chances);
    } catch (ModelException fault) {
      throw new ModelException(
          fault.getMessage() + "\n  The path update plain needs no density.", fault);
    }
  }

  /** A state that the data rule out is never passed to the model again. */
  private Particles withoutDead(Particles states, double[] logWeights) {
    if (!ParticleRanges.anyDead(logWeights, n)) {
      return states;
    }
    ParticleRanges.copy(path.dimension(), states, 0, living, 0, n);
    ParticleRanges.replaceDead(path.dimension(), living, logWeights, n);
    return living;
  }
}
