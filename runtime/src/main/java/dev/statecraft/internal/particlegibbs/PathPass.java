package dev.statecraft.internal.particlegibbs;

import dev.statecraft.PathUpdate;
import dev.statecraft.internal.filter.BootstrapGuide;
import dev.statecraft.internal.filter.Guide;
import dev.statecraft.internal.gibbs.ChainState;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Updates one chain's path, given its parameters.
 *
 * @param <M> the model
 */
final class PathPass<M> implements Pass {
  static final String NAME = "conditional filter";

  private final ChainState<M> chain;
  private final Tracing tracing;
  private final ResamplingRule resampling;
  private final Guide.Factory<M> guide;
  private final @Nullable PerturbationSizes<M> sizes;
  private final ParticleCount count;
  private final UpdateCounts updateCounts;
  private ConditionalFilter<M> filter;
  private boolean settled;

  /**
   * A pass for a chain that has a path.
   *
   * @param initialDensity whether the initial state has a density at the values held
   */
  PathPass(
      ChainState<M> chain,
      PathUpdate update,
      OptionalInt particles,
      ResamplingRule resampling,
      boolean initialDensity) {
    int nodes = chain.path().timeline().nodes();
    PerturbationSizes<M> perturbing =
        update == PathUpdate.EXCHANGEABLE || update == PathUpdate.EXCHANGEABLE_PLAIN
            ? new PerturbationSizes<>(chain)
            : null;
    this.chain = chain;
    this.resampling = resampling;
    this.tracing =
        switch (update) {
          case ANCESTOR, EXCHANGEABLE -> Tracing.ANCESTOR;
          case BACKWARD -> Tracing.BACKWARD;
          default -> Tracing.PLAIN;
        };
    this.sizes = perturbing;
    this.guide =
        perturbing == null
            ? BootstrapGuide::new
            : kernel ->
                new PerturbationGuide<>(kernel, chain.path(), perturbing.steps(), initialDensity);
    this.count = new ParticleCount(particles, nodes);
    this.updateCounts = new UpdateCounts(nodes);
    this.filter = newFilter();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void apply(RandomStream rng) {
    updateCounts.startSweep();
    filter.redraw(chain.point().model(), rng, updateCounts::add);
  }

  /** A smaller step raises the rate at no cost, so perturbations keep their number of particles. */
  @Override
  public void adapt() {
    double change;
    if (sizes != null) {
      // The rate that Finke and Thiery recommend.
      change = updateCounts.shortfall(1 - 1 / Math.cbrt(1.0 + count.get()));
      sizes.scaleBy(1 / change);
    } else {
      change = count.adapt(updateCounts);
      filter = change == 1 ? filter : newFilter();
    }
    settled = change <= SETTLED_CHANGE;
    updateCounts.reset();
  }

  @Override
  public void transfer(Transfer state) {
    filter = count.transfer(state) ? newFilter() : filter;
    updateCounts.transfer(state);
    if (sizes != null) {
      sizes.transfer(state);
    }
  }

  @Override
  public boolean isSettled() {
    return settled;
  }

  @Override
  public UpdateCounts updateCounts() {
    return updateCounts;
  }

  @Override
  public int particles() {
    return count.get();
  }

  @Override
  public OptionalDouble step() {
    return sizes == null ? OptionalDouble.empty() : OptionalDouble.of(sizes.multiple());
  }

  private ConditionalFilter<M> newFilter() {
    return new ConditionalFilter<>(
        chain.compiled(), chain.path(), count.get(), tracing, resampling, guide, ancestors -> {});
  }
}
