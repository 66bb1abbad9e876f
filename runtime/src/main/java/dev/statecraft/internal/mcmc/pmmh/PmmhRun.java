package dev.statecraft.internal.mcmc.pmmh;

import dev.statecraft.FilterKind;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.metropolis.MetropolisRun;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.util.List;

/** Makes runs of Metropolis-Hastings on a particle filter's estimate of the likelihood. */
public final class PmmhRun {
  private static final String NEVER_RESAMPLES =
      "The importance filter never resamples, so the chains can miss parameters that make the observations precise and still look converged. Confirm the result with another filter.";

  private PmmhRun() {}

  /** One run, on a kind of filter that has been resolved. */
  public static <M> MetropolisRun<M> of(
      CompiledModel<M> compiled,
      Series series,
      ParameterSpace<M> space,
      Settings<M> settings,
      FilterKind filter) {
    // The twisted filter works along time, so each particle costs as much as the last.
    int grain = filter == FilterKind.TWISTED ? 1 : Target.VECTOR;
    Target<M> target =
        new Target<>(
            space,
            count -> FilterLikelihood.of(compiled, series, filter, count).sharing(settings),
            /* exact= */ false,
            series.rows(),
            grain);
    return new MetropolisRun<>("pmmh", target, settings).cautioning(cautions(filter));
  }

  /** Warnings about a filter that no diagnostic of a run could give. */
  public static List<String> cautions(FilterKind filter) {
    return filter == FilterKind.IMPORTANCE ? List.of(NEVER_RESAMPLES) : List.of();
  }
}
