package dev.statecraft.internal.mcmc.start;

import dev.statecraft.ModelException;
import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.mcmc.Likelihood.Obstacle;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.spi.RandomStream;
import java.util.Optional;

/**
 * Tries the likelihood at guesses, which may be absurd. A trial that takes too many draws counts as
 * impossible, and so does one at which the model fails; the first fault is kept, to be reported.
 */
final class Probe<M> {
  private final Likelihood<M> likelihood;
  private Optional<ModelException> fault = Optional.empty();
  private Optional<Obstacle> farthest = Optional.empty();

  enum Result {
    POSSIBLE,
    IMPOSSIBLE,
    TOO_SLOW,
    FAULT
  }

  /** A trial's log posterior density, which is finite if it was possible, and the draws it took. */
  record Trial<M>(Point<M> point, Result result, double logDensity, long draws) {
    boolean possible() {
      return result == Result.POSSIBLE;
    }
  }

  Probe(Likelihood<M> likelihood) {
    this.likelihood = likelihood;
  }

  Trial<M> at(Point<M> point, long allowance, RandomStream rng) {
    Interrupts.stopIfInterrupted();
    MeteredStream meter = new MeteredStream(rng, allowance);
    double logDensity;
    try {
      logDensity = point.logPrior() + likelihood.logLikelihood(point.model(), meter);
    } catch (RuntimeException failure) {
      // The allowance can also run out in the filter's own draws, outside the model's code.
      if (meter.exhausted()) {
        return new Trial<>(point, Result.TOO_SLOW, Double.NEGATIVE_INFINITY, meter.drawn());
      }
      if (!(failure instanceof ModelException modelFault)) {
        throw failure;
      }
      fault = fault.or(() -> Optional.of(modelFault));
      return new Trial<>(point, Result.FAULT, Double.NEGATIVE_INFINITY, meter.drawn());
    }
    if (Double.isFinite(logDensity)) {
      return new Trial<>(point, Result.POSSIBLE, logDensity, meter.drawn());
    }
    Obstacle obstacle = likelihood.obstacle();
    if (farthest.isEmpty() || obstacle.row() > farthest.get().row()) {
      farthest = Optional.of(obstacle);
    }
    return new Trial<>(point, Result.IMPOSSIBLE, logDensity, meter.drawn());
  }

  Optional<ModelException> fault() {
    return fault;
  }

  /** The latest row at which a trial became impossible. */
  Optional<Obstacle> farthest() {
    return farthest;
  }
}
