package dev.statecraft.internal.mcmc;

import dev.statecraft.TimeSummary;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Summarises the state along one run's chains. It changes none of their draws. */
public interface StateSummariser {
  /** One that summarises nothing. */
  StateSummariser NONE = new StateSummariser() {};

  /**
   * Makes the summariser that a run's settings ask for.
   *
   * @param <M> the model
   */
  @FunctionalInterface
  interface Source<M> {
    StateSummariser open(Settings<M> settings, long seed);
  }

  /** What it found. The summaries are worked out when they are first asked for. */
  record Findings(
      Supplier<Optional<TimeSummary>> smoothed,
      Supplier<Optional<TimeSummary>> predictive,
      List<String> warnings) {}

  /** Chains to run in place of these, once they are warm. */
  default List<? extends Chain> watch(List<? extends Chain> chains) {
    return chains;
  }

  /** Stops summarising, even for a chain that is still running. */
  default Findings finish() {
    return new Findings(Optional::empty, Optional::empty, List.of());
  }
}
