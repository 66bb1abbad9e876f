package dev.statecraft.internal.mcmc.proposal;

import dev.statecraft.dist.Rng;
import java.util.List;
import java.util.Optional;

/**
 * The independence proposal. A fitted density, where there is one, makes most of the draws. The
 * modes' mixture makes the rest, so a poor fit can do only so much harm. The fitted density is cut
 * off where the mixture's surroundings end.
 */
record IndependenceProposal(ModeMixture mixture, Optional<FittedDensity> fittedDensity) {
  private static final double MIXTURE_SHARE = 0.12;

  /** Refits both parts to draws that are worth {@code ess} independent ones. */
  IndependenceProposal learn(List<double[]> draws, double ess) {
    ModeMixture refitted = mixture.learn(draws);
    return new IndependenceProposal(
        refitted, FittedDensity.fit(draws, ess, refitted::uncutLogDensity));
  }

  /** A draw, unless it falls beyond the cut. */
  Optional<double[]> draw(Rng rng) {
    return fittedDensity.isEmpty() || rng.uniform(0, 1) < MIXTURE_SHARE
        ? mixture.draw(rng)
        : Optional.of(fittedDensity.get().draw(rng)).filter(mixture::surrounds);
  }

  /** The log density of {@link #draw}. Its integral is the chance that there is a draw. */
  double logDensity(double[] position) {
    double plain = mixture.logDensity(position);
    return fittedDensity.isEmpty() || !mixture.surrounds(position)
        ? plain
        : MultivariateT.logSum(
            Math.log(MIXTURE_SHARE) + plain,
            Math.log(1 - MIXTURE_SHARE) + fittedDensity.get().logDensity(position));
  }
}
