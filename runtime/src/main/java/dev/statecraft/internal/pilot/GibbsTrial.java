package dev.statecraft.internal.pilot;

import dev.statecraft.StatecraftException;
import dev.statecraft.internal.gibbs.GibbsRun;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.start.ModeEstimate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;

/**
 * Tries a sampler that holds a path. Only a run can show how it mixes, so its warm-up is the trial,
 * and is given up as soon as it could no longer prove the cheaper.
 */
final class GibbsTrial<M> {
  /** It is not tried unless it could afford this many sweeps for an effective draw. */
  private static final double USUAL_SWEEPS = 20;

  /** It must be this many times cheaper, since a warm-up gives only a rough ESS. */
  private static final double MARGIN = 1.5;

  private final GibbsRun<M> run;
  private final Algorithm algorithm;
  private final DoubleSupplier sweepWork;
  private Optional<String> outcome = Optional.empty();

  /** A trial of a run, which reports as {@code algorithm}, and whose sweep now takes this work. */
  GibbsTrial(GibbsRun<M> run, Algorithm algorithm, DoubleSupplier sweepWork) {
    this.run = run;
    this.algorithm = algorithm;
    this.sweepWork = sweepWork;
  }

  Algorithm algorithm() {
    return algorithm;
  }

  /**
   * Its chains, ready to sample, if they gave an effective draw for clearly less than this work.
   */
  Optional<List<? extends Chain>> beat(double work, List<ModeEstimate<M>> modes, Workers workers) {
    DoublePredicate affordable = sweeps -> MARGIN * sweeps * sweepWork.getAsDouble() < work;
    if (!affordable.test(USUAL_SWEEPS)) {
      return Optional.empty();
    }
    OptionalDouble sweeps;
    try {
      sweeps = run.warmUp(workers, modes, affordable);
    } catch (StatecraftException refusal) {
      outcome = Optional.of("could not run");
      return Optional.empty();
    }
    if (sweeps.isEmpty() || !affordable.test(sweeps.getAsDouble())) {
      outcome = Optional.of("did not mix for less");
      return Optional.empty();
    }
    outcome =
        Optional.of(
            "%s (%s sweeps)"
                .formatted(
                    WorkModel.format(sweeps.getAsDouble() * sweepWork.getAsDouble()),
                    WorkModel.format(sweeps.getAsDouble())));
    return Optional.of(run.chains());
  }

  /** Its figures as a clause, if it was tried. */
  Optional<String> describe() {
    return outcome.map(text -> algorithm.name() + " " + text);
  }
}
