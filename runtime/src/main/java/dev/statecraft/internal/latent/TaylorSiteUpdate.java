package dev.statecraft.internal.latent;

import dev.statecraft.StatecraftException;
import dev.statecraft.internal.gibbs.ChainState;
import dev.statecraft.internal.laplace.Laplace;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;

/**
 * Proposes each node from a second-order expansion about its mean given its neighbours (Shephard
 * and Pitt, 1997). Where the data pull far from that mean, warm-up moves the expansion to the mode.
 *
 * @param <M> the model
 */
final class TaylorSiteUpdate<M> extends GaussianUpdate<M> {
  private static final double POOR_RATE = 0.7;

  private boolean aboutMode;

  TaylorSiteUpdate(Laplace<M> laplace, ChainState<M> chain) {
    super(laplace, chain);
  }

  @Override
  public void apply(RandomStream rng) {
    M model = chain.point().model();
    require(aboutMode ? laplace.fit(model) : laplace.bind(model));
    if (!laplace.equation().hasDensity()) {
      throw new StatecraftException(
          "the state update single-site needs a density, but some noise of the state is zero. Use"
              + " the state update block");
    }
    local.bind(chain.point().values());
    for (int first = 0; first < 2; first++) {
      knots.alternate(first);
      if (!aboutMode) {
        local.clear();
        local.centre().copyFrom(chain.path());
        local.centre().copyFrom(move.means(knots, local));
        local.expand(/* reflect= */ false);
      }
      move.apply(knots, aboutMode ? laplace.pseudoObservations() : local, 1, acceptance, rng);
    }
    local.centre().copyFrom(chain.path());
    sometimesMoveByPrior(rng);
  }

  @Override
  public void transfer(Transfer state) {
    aboutMode = state.flag(aboutMode);
    laplace.transfer(state);
  }

  @Override
  public void adapt() {
    aboutMode |= acceptance.rate() < POOR_RATE;
    if (aboutMode && laplace.fit(chain.point().model())) {
      laplace.freezeReference();
    }
    acceptance.reset();
  }
}
