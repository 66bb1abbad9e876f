package dev.statecraft.internal.mle;

import dev.statecraft.ModelException;
import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.prior.SearchSpace;
import dev.statecraft.spi.RandomStream;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A function of the parameters as an objective. A search tries absurd values, so a point at which
 * the model fails counts as impossible; the last fault is kept, to be reported if it matters. One
 * thread uses it at a time.
 */
final class ModelObjective<M> implements Objective {
  private final SearchSpace<M> searchSpace;
  private final ToDoubleFunction<Point<M>> height;
  private Optional<String> fault = Optional.empty();

  ModelObjective(SearchSpace<M> searchSpace, ToDoubleFunction<Point<M>> height) {
    this.searchSpace = searchSpace;
    this.height = height;
  }

  static <M> ModelObjective<M> of(
      SearchSpace<M> searchSpace, Likelihood<M> likelihood, RandomStream rng) {
    return new ModelObjective<>(searchSpace, point -> likelihood.logLikelihood(point.model(), rng));
  }

  @Override
  public double at(double[] position) {
    Interrupts.stopIfInterrupted();
    try {
      Point<M> point = searchSpace.at(position);
      double value = point == null ? Double.NaN : height.applyAsDouble(point);
      return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
    } catch (ModelException failure) {
      fault = Optional.ofNullable(failure.getMessage());
      return Double.NEGATIVE_INFINITY;
    }
  }

  Optional<String> fault() {
    return fault;
  }
}
