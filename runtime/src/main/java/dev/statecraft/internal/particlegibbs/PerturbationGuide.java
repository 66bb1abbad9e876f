package dev.statecraft.internal.particlegibbs;

import dev.statecraft.internal.filter.Guide;
import dev.statecraft.internal.kernel.GuardedDensity;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.path.Path;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws particles that are exchangeable with the reference path: a centre is drawn near its state,
 * and every other particle as near to that centre. The draws are symmetric, so a particle's weight
 * is the model's own density. See Finke and Thiery (2023), "Conditional sequential Monte Carlo in
 * high dimensions".
 *
 * @param <M> the model, whose state is real
 */
public final class PerturbationGuide<M> implements Guide<M> {
  private final GuardedKernel<M> kernel;
  private final GuardedDensity<M> transition;
  private final @Nullable GuardedDensity<M> initial;
  private final Path reference;
  private final Path steps;
  private final int n;

  /**
   * A guide around a path.
   *
   * @param steps the standard deviation of each perturbation, which must not depend on the path
   * @param perturbsInitial if not, initial states are drawn as the model draws them
   */
  public PerturbationGuide(
      GuardedKernel<M> kernel, Path reference, Path steps, boolean perturbsInitial) {
    this.kernel = kernel;
    this.transition = GuardedDensity.ofTransition(kernel).orElseThrow();
    this.initial = perturbsInitial ? GuardedDensity.ofInitial(kernel).orElse(null) : null;
    this.reference = reference;
    this.steps = steps;
    this.n = kernel.capacity();
  }

  @Override
  public void bind(M model) {
    transition.bind(model);
    if (initial != null) {
      initial.bind(model);
    }
  }

  @Override
  public void initialise(Particles to, RandomStream rng) {
    if (initial == null) {
      kernel.initialise(to, n, rng);
    } else {
      perturb(0, to, rng);
    }
  }

  @Override
  public void move(int row, int move, Particles from, Particles to, RandomStream rng) {
    perturb(reference.timeline().nodeAfter(row, move), to, rng);
  }

  @Override
  public boolean weighInitial(Particles states, double[] out) {
    if (initial != null) {
      initial.weighInitial(states, n, out);
    }
    return initial != null;
  }

  @Override
  public boolean weighMove(int row, int move, Particles from, Particles to, double[] out) {
    transition.weighMove(row, move, from, to, n, out);
    return true;
  }

  private void perturb(int node, Particles to, RandomStream rng) {
    for (int c = 0; c < reference.dimension(); c++) {
      double[] values = to.reals(c);
      double step = steps.component(c)[node];
      rng.standardNormals(values, n);
      // The reference is about to overwrite particle 0, whose draw can therefore place the centre.
      double centre = reference.component(c)[node] + step * values[0];
      for (int i = 0; i < n; i++) {
        values[i] = centre + step * values[i];
      }
    }
  }
}
