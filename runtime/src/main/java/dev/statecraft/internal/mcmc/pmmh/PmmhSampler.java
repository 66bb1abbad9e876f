package dev.statecraft.internal.mcmc.pmmh;

import static java.util.Objects.requireNonNull;

import dev.statecraft.FilterKind;
import dev.statecraft.Pmmh;
import dev.statecraft.Posterior;
import dev.statecraft.internal.guide.Guides;
import dev.statecraft.internal.mcmc.ChainRunner;
import dev.statecraft.internal.mcmc.ConfigurableSampler;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.metropolis.Metropolis;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.smooth.ChainSmoothing;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;

/**
 * Particle marginal Metropolis-Hastings, as users hold it.
 *
 * @param <M> the model
 */
public final class PmmhSampler<M> extends ConfigurableSampler<M, Pmmh<M>> implements Pmmh<M> {
  private final CompiledModel<M> compiled;
  private final Series series;

  private final FilterKind filter;

  /** A sampler with the default options. */
  public PmmhSampler(CompiledModel<M> compiled, Series series) {
    this(
        compiled,
        series,
        ChainSmoothing.defaults(compiled, series),
        Guides.resolve(compiled, FilterKind.AUTO));
  }

  private PmmhSampler(
      CompiledModel<M> compiled, Series series, Settings<M> settings, FilterKind filter) {

    super(settings);
    this.compiled = compiled;
    this.series = series;

    this.filter = filter;
  }

  @Override
  public Pmmh<M> filter(FilterKind kind) {
    return new PmmhSampler<>(
        compiled,
        series,
        settings,
        Guides.resolve(compiled, requireNonNull(kind, "the filter is null")));
  }

  @Override
  public Posterior<M> sample() {
    ParameterSpace<M> space = new ParameterSpace<>(compiled, settings.held());
    return new ChainRunner<>(space, settings, algorithm(compiled, series, space, settings, filter))
        .run();
  }

  /** One run of it, on a kind of filter that has been resolved. */
  public static <M> Metropolis<M> algorithm(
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
    return new Metropolis<>("pmmh", target, settings);
  }

  @Override
  protected Pmmh<M> with(Settings<M> changed) {
    return new PmmhSampler<>(compiled, series, changed, filter);
  }
}
