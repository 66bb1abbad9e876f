package dev.statecraft.internal.gibbs;

import static java.util.Objects.requireNonNull;

import dev.statecraft.StatecraftException;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.prior.ValuePrior;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.CompiledModel;

/**
 * Where one chain is: its parameters and its path.
 *
 * @param <M> the model
 */
public final class ChainState<M> {
  private static final double ROUNDING = 1e-9;

  private final CompiledModel<M> compiled;
  private final ValuePrior<M> prior;
  private final Path path;
  private Point<M> point;

  /** A chain at these values, which must be in the prior's support. Its path is yet to be drawn. */
  public ChainState(
      CompiledModel<M> compiled, ValuePrior<M> prior, Timeline timeline, double[] values) {
    this.compiled = compiled;
    this.prior = prior;
    this.path = new Path(timeline);
    this.point = requireUnchanged(requireNonNull(prior.at(values)));
  }

  public CompiledModel<M> compiled() {
    return compiled;
  }

  public ValuePrior<M> prior() {
    return prior;
  }

  /** The path itself, which updates change in place. */
  public Path path() {
    return path;
  }

  /** The parameters, with their log prior on the scale on which they are declared. */
  public Point<M> point() {
    return point;
  }

  public void moveTo(Point<M> next) {
    point = requireUnchanged(next);
  }

  void transfer(Transfer state) {
    double[] values = state.reals(point.values());
    if (state.restores()) {
      moveTo(Point.restored(prior.at(values)));
    }
    path.transfer(state);
  }

  /** The conditionals were derived for the values that an instance holds. */
  private Point<M> requireUnchanged(Point<M> next) {
    double[] held = compiled.valuesOf(next.model());
    for (int i = 0; i < held.length; i++) {
      if (held[i] != next.values()[i]
          && !(Math.abs(held[i] - next.values()[i]) <= ROUNDING * Math.abs(held[i]))) {
        throw new StatecraftException(
            "the constructor of %s changes the values that it is given, so Gibbs updates would be wrong. Transform them in the methods instead, or use another sampler"
                .formatted(compiled.structure().name()));
      }
    }
    return next;
  }
}
