package dev.statecraft.internal.sites;

import dev.statecraft.Resampling;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.filter.FilterLoop;
import dev.statecraft.internal.gibbs.ChainState;
import dev.statecraft.internal.gibbs.ParameterUpdates;
import dev.statecraft.internal.gibbs.PathScheme;
import dev.statecraft.internal.gibbs.Update;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.pmmh.FilterLikelihood;
import dev.statecraft.internal.path.Ancestry;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.RandomStream;
import java.util.List;

/**
 * Updates the path of a state that is neither finite nor Gaussian.
 *
 * @param <M> the model
 */
public record SiteScheme<M>(CompiledModel<M> compiled, Timeline timeline) implements PathScheme<M> {
  private static final int MOST_DRAWS_TO_START = 4_000_000;
  private static final int FEWEST_PARTICLES = 8;
  private static final int FIRST_PARTICLES = 64;

  @Override
  public Target<M> startTarget(ParameterSpace<M> space) {

    return new Target<>(
        space,
        count -> new FilterLikelihood<>(filter(count), timeline.series(), count),
        /* exact= */ false,
        timeline.series().rows());
  }

  /** Takes one lineage of a small particle filter, and of larger ones while all particles die. */
  @Override
  public boolean start(ChainState<M> chain, RandomStream rng) {
    int affordable = MOST_DRAWS_TO_START / Math.max(1, timeline.nodes()) / chain.path().dimension();
    int most = Math.max(FEWEST_PARTICLES, affordable);
    for (int n = Math.min(most, FIRST_PARTICLES); n <= most; n *= 8) {
      FilterLoop<M> filter = filter(n);
      Ancestry ancestry = new Ancestry(compiled.structure(), n);
      if (filter.logLikelihood(chain.point().model(), rng, ancestry) > Double.NEGATIVE_INFINITY) {
        ancestry.trace(filter.weights().draw(rng), chain.path());
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean movesTied() {
    return false;
  }

  @Override
  public List<Update> updates(ChainState<M> chain, List<ParameterUpdates.Tied> tied) {
    if (!tied.isEmpty()) {
      throw new StatecraftException(
          "the method gibbs needs a density, but at the values held some noise of the state is zero,"
              + " so the path determines "
              + tied.get(0).name()
              + ". Use the method pmmh");
    }
    return List.of(new SiteWalk<>(chain));
  }

  private FilterLoop<M> filter(int particles) {
    return FilterLoop.bootstrap(
        compiled, timeline.series(), particles, Resampling.SYSTEMATIC, /* resampleBelow= */ 0.5);
  }
}
