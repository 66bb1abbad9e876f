package dev.statecraft.spi;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.internal.mcmc.Convergence;
import java.util.List;

/**
 * A fit's warnings by their source, so that chains which ran apart can be judged together.
 *
 * @param faults those that rule out convergence
 * @param remarks the others
 */
public record FitWarnings(List<String> faults, List<String> remarks) {
  /** What a run found wrong apart from its ESS and R-hat, which further chains would not mend. */
  public static FitWarnings ofSampler(Posterior<?> posterior) {
    return Convergence.ofSampler(posterior);
  }

  /** What the ESS and R-hat show, by the targets of a run that counts draws. */
  public static FitWarnings ofDiagnostics(List<ParameterSummary> summaries) {
    return Convergence.ofDiagnostics(summaries, Goal.DEFAULT.ess());
  }
}
