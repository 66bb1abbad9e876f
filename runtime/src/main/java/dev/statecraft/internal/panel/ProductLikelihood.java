package dev.statecraft.internal.panel;

import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.List;

/** The likelihood of series that share every parameter. Independent estimates keep it unbiased. */
final class ProductLikelihood<M> implements Likelihood<M> {
  private final List<Target<M>> targets;
  private final List<Likelihood<M>> factors;
  private int last;

  private ProductLikelihood(List<Target<M>> targets, int particles) {
    this.targets = targets;
    this.factors = targets.stream().map(target -> target.likelihoods().apply(particles)).toList();
  }

  static <M> Target<M> of(List<Target<M>> targets) {
    Target<M> first = targets.get(0);
    return new Target<>(
        first.space(),
        particles -> new ProductLikelihood<>(targets, particles),
        first.exact(),
        targets.stream().mapToInt(Target::rows).sum(),
        first.grain());
  }

  @Override
  public double logLikelihood(M model, RandomStream rng) {
    double sum = 0;
    for (int s = 0; s < factors.size() && sum > Double.NEGATIVE_INFINITY; s++) {
      Interrupts.stopIfInterrupted();
      last = s;
      sum += factors.get(s).logLikelihood(model, rng);
    }
    return sum;
  }

  /** Rows count through all the series, so that a search can tell which guess got furthest. */
  @Override
  public Obstacle obstacle() {
    Obstacle obstacle = factors.get(last).obstacle();
    int before = targets.stream().limit(last).mapToInt(Target::rows).sum();
    return new Obstacle(before + obstacle.row(), obstacle.description());
  }

  @Override
  public void transfer(Transfer state) {
    factors.forEach(factor -> factor.transfer(state));
  }
}
