package dev.statecraft.internal.latent;

import dev.statecraft.internal.gibbs.ChainState;
import dev.statecraft.internal.laplace.Laplace;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.math3.special.Erf;

/**
 * Proposes blocks with random boundaries from the Laplace approximation (Shephard and Pitt, 1997).
 * Where noise is singular, a block's neighbours would determine a part of it or all. The whole path
 * is then one block, and it is the length of the step that adapts.
 *
 * @param <M> the model
 */
final class RandomBlockUpdate<M> extends GaussianUpdate<M> {
  private static final int FIRST_SIZE = 32;
  private static final double BLOCK_RATE = 0.7;
  private static final double WHOLE_RATE = 0.4;
  private static final double MOST_CHANGE = 8;

  private final int nodes;
  private final boolean tuned;
  private int size;
  private double step = 1;
  private boolean whole;

  RandomBlockUpdate(Laplace<M> laplace, ChainState<M> chain, OptionalInt givenSize) {
    super(laplace, chain);
    this.nodes = chain.path().timeline().nodes();
    this.tuned = givenSize.isEmpty();
    this.size = givenSize.orElse(FIRST_SIZE);
  }

  @Override
  public void apply(RandomStream rng) {
    require(laplace.fit(chain.point().model()));
    whole = !laplace.equation().hasDensity();
    if (whole) {
      // Short steps free a path that long ones cannot leave.
      double shrink = rng.uniform(0, 1) < 0.25 ? rng.uniform(0, 1) : 1;
      move.apply(knots.none(), laplace.pseudoObservations(), step * shrink, acceptance, rng);
    } else {
      Knots held = tuned || size < nodes ? knots.scatter(size, rng) : knots.none();
      move.apply(held, laplace.pseudoObservations(), 1, acceptance, rng);
      local.centre().copyFrom(chain.path());
      sometimesMoveByPrior(rng);
    }
  }

  @Override
  public void transfer(Transfer state) {
    size = state.integer(size);
    step = state.real(step);
    whole = state.flag(whole);
    laplace.transfer(state);
  }

  @Override
  public void adapt() {
    if (Double.isNaN(acceptance.rate())) {
      return;
    }
    double wanted = variance(whole ? WHOLE_RATE : BLOCK_RATE) / variance(acceptance.rate());
    double change = Math.max(1 / MOST_CHANGE, Math.min(MOST_CHANGE, wanted));
    if (whole) {
      step = Math.min(1, step * Math.sqrt(change));
    } else if (tuned) {
      // Blocks longer than the path make most sweeps hold no node at all.
      size = (int) Math.max(1, Math.min(4.0 * nodes, Math.rint(size * change)));
    }
    laplace.freezeReference();
    acceptance.reset();
  }

  @Override
  public Map<String, Double> statistics() {
    return Map.of("blockSize", (double) (whole ? nodes : Math.min(size, nodes)));
  }

  /**
   * Up to a factor, the variance of normal log ratios that are accepted at this rate. It grows as
   * the size of a block does, and as the square of a step.
   */
  private static double variance(double rate) {
    double root = Erf.erfcInv(Math.max(1e-3, Math.min(0.999, rate)));
    return root * root;
  }
}
