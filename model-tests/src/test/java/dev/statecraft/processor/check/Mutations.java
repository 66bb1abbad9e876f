package dev.statecraft.processor.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Faults in the runtime's own code. Each is compiled into the directory that it is given. */
final class Mutations {
  private static final String CHAIN = "mcmc.metropolis.MetropolisChain";

  private Mutations() {}

  /** Metropolis-Hastings weighs a position by the prior of its values, at the start and later. */
  static Mutant droppedJacobian(Path classes) throws IOException {
    return Mutant.of(
        classes,
        CHAIN,
        Map.of(
            "start.logPrior()", "space.valuePrior().at(start.values()).logPrior()",
            "candidate.logPrior()", "space.valuePrior().at(candidate.values()).logPrior()"));
  }

  /** Each proposal is compared with a fresh estimate at the current point. */
  static Mutant reestimatedLikelihood(Path classes) throws IOException {
    String opening = "Point<M> candidate = space.at(position);";
    return Mutant.of(
        classes,
        CHAIN,
        Map.of(
            opening,
            "logDensity = current.logPrior() + likelihood.logLikelihood(current.model(), rng);"
                + opening));
  }

  /** The reference's ancestor is drawn by the filter's weights alone. */
  static Mutant ancestorsWithoutTransition(Path classes) throws IOException {
    return Mutant.of(
        classes,
        "particlegibbs.AncestorSampler",
        Map.of("chances[i] += logWeights[i];", "chances[i] = logWeights[i];"));
  }
}
