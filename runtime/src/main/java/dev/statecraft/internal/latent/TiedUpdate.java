package dev.statecraft.internal.latent;

import dev.statecraft.internal.gibbs.ChainState;
import dev.statecraft.internal.gibbs.ParameterUpdates;
import dev.statecraft.internal.gibbs.SliceSweep;
import dev.statecraft.internal.gibbs.Update;
import dev.statecraft.internal.laplace.Laplace;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;

/**
 * Updates parameters that the path determines. It holds still the noise from which the Laplace
 * approximation would draw the path, so the path is carried along with them.
 *
 * @param <M> the model
 */
final class TiedUpdate<M> implements Update {
  private final String name;
  private final Laplace<M> laplace;
  private final ChainState<M> chain;
  private final SliceSweep<M> sweep;
  private final Path carried;
  private final double[] noise;

  TiedUpdate(ParameterUpdates.Tied tied, Laplace<M> laplace, ChainState<M> chain) {
    this.name = tied.name();
    this.laplace = laplace;
    this.chain = chain;
    this.sweep = new SliceSweep<>(chain, tied.elements());
    this.carried = new Path(chain.path().timeline());
    this.noise = laplace.newNoise();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void apply(RandomStream rng) {
    if (laplace.fit(chain.point().model())) {
      laplace.noiseOf(chain.path(), noise, rng);
      sweep.run(this::logLikelihood, rng);
      if (Double.isFinite(logLikelihood(chain.point()))) {
        chain.path().copyFrom(carried);
      }
    }
  }

  @Override
  public void transfer(Transfer state) {
    sweep.transfer(state);
    laplace.transfer(state);
  }

  @Override
  public void adapt() {
    sweep.adapt();
    if (laplace.fit(chain.point().model())) {
      laplace.freezeReference();
    }
  }

  /** The joint density of the data and the noise, over that of the noise alone. */
  private double logLikelihood(Point<M> point) {
    if (!laplace.fit(point.model())) {
      return Double.NEGATIVE_INFINITY;
    }
    return laplace.draw(noise, carried);
  }
}
