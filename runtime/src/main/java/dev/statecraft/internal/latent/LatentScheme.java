package dev.statecraft.internal.latent;

import dev.statecraft.internal.gibbs.ChainState;
import dev.statecraft.internal.gibbs.ParameterUpdates;
import dev.statecraft.internal.gibbs.PathScheme;
import dev.statecraft.internal.gibbs.Update;
import dev.statecraft.internal.laplace.Laplace;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Updates the path of a Gaussian state whose observations are smooth.
 *
 * @param states the name of the state update
 * @param blockSize the mean length of a block, unless warm-up is to tune it
 * @param <M> the model
 */
public record LatentScheme<M>(
    CompiledModel<M> compiled, Timeline timeline, String states, OptionalInt blockSize)
    implements PathScheme<M> {
  private static final int FIRST_PATH_TRIES = 16;

  /** One that tunes its blocks. */
  public LatentScheme(CompiledModel<M> compiled, Timeline timeline, String states) {
    this(compiled, timeline, states, OptionalInt.empty());
  }

  @Override
  public Target<M> startTarget(ParameterSpace<M> space) {
    return new Target<>(
        space, particles -> newLaplace(), /* exact= */ true, timeline.series().rows());
  }

  @Override
  public boolean start(ChainState<M> chain, RandomStream rng) {
    Laplace<M> laplace = newLaplace();
    double[] noise = laplace.newNoise();
    if (laplace.fit(chain.point().model())) {
      for (int attempt = 0; attempt < FIRST_PATH_TRIES; attempt++) {
        rng.standardNormals(noise, noise.length);
        if (Double.isFinite(laplace.draw(noise, chain.path()))) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public List<Update> updates(ChainState<M> chain, List<ParameterUpdates.Tied> tied) {
    Laplace<M> laplace = newLaplace();
    List<Update> updates = new ArrayList<>();
    updates.add(
        states.equals("block")
            ? new RandomBlockUpdate<>(laplace, chain, blockSize)
            : new TaylorSiteUpdate<>(laplace, chain));
    tied.forEach(block -> updates.add(new TiedUpdate<>(block, laplace, chain)));
    return updates;
  }

  private Laplace<M> newLaplace() {
    return new Laplace<>(compiled, timeline);
  }
}
