package dev.statecraft.internal.panel;

import dev.statecraft.ModelException;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;

/** One series' likelihood, whose faults name the series. */
record SeriesLikelihood<M>(String id, Likelihood<M> likelihood) implements Likelihood<M> {
  /** The same posterior, with such likelihoods. */
  static <M> Target<M> named(String id, Target<M> target) {
    return new Target<>(
        target.space(),
        particles -> new SeriesLikelihood<>(id, target.likelihoods().apply(particles)),
        target.exact(),
        target.rows(),
        target.grain());
  }

  @Override
  public double logLikelihood(M model, RandomStream rng) {
    try {
      return likelihood.logLikelihood(model, rng);
    } catch (ModelException fault) {
      throw new ModelException(fault.getMessage() + where(), fault.getCause());
    }
  }

  @Override
  public Obstacle obstacle() {
    Obstacle obstacle = likelihood.obstacle();
    return new Obstacle(obstacle.row(), obstacle.description() + where());
  }

  @Override
  public void transfer(Transfer state) {
    likelihood.transfer(state);
  }

  private String where() {
    return "\n  This is in the series " + id + ".";
  }
}
