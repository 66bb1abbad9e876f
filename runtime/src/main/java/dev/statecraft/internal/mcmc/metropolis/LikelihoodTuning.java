package dev.statecraft.internal.mcmc.metropolis;

import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.mcmc.start.ModeEstimate;
import dev.statecraft.internal.mcmc.start.StartFinder;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.store.Transfer;
import java.util.List;
import java.util.Optional;

/**
 * Sets up the chains' likelihoods during the warm-up.
 *
 * @param <M> the model
 */
public interface LikelihoodTuning<M> {
  /** Makes a rough first choice at the best mode, and returns the modes to start from. */
  List<ModeEstimate<M>> chooseAt(List<ModeEstimate<M>> found, StartFinder<M> finder);

  /** Makes the final choice from draws of the posterior, and says whether it is a new one. */
  boolean reviseOver(List<Point<M>> points);

  /** Shows it draws from the end of the warm-up. Nothing may change any more. */
  default void finish(List<Point<M>> points) {}

  /** A new likelihood for a chain, as now chosen. It is called on a worker. */
  Likelihood<M> likelihood(int chain);

  int particles();

  /**
   * Half the variance that noise adds to the log of the acceptance ratio. For independent estimates
   * that is the variance of the log likelihood. Once the choice is final, it is the one measured.
   */
  double expectedVariance();

  Optional<String> warning();

  /** Saves or restores the final choice. It runs on a worker if it restores. */
  void transfer(Transfer state);
}
