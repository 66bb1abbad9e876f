package dev.statecraft.spi;

import dev.statecraft.FilterKind;
import dev.statecraft.ForwardFilter;
import dev.statecraft.KalmanFilter;
import dev.statecraft.ParticleFilter;
import dev.statecraft.Smoother;
import dev.statecraft.internal.filter.ConfiguredFilter;
import dev.statecraft.internal.finite.SharedForwardFilter;
import dev.statecraft.internal.guide.Guides;
import dev.statecraft.internal.kalman.SharedKalmanFilter;
import dev.statecraft.internal.smooth.ConfiguredSmoother;

/** Filters and smoothers for a compiled model. */
public final class Filters {
  private Filters() {}

  /** The bootstrap filter on these data, with the default options. */
  public static <M> ParticleFilter<M> bootstrap(CompiledModel<M> compiled, Series series) {
    return particle(compiled, series, FilterKind.BOOTSTRAP);
  }

  /** A particle filter of any kind; a refusal with the reason, if it does not apply. */
  public static <M> ParticleFilter<M> particle(
      CompiledModel<M> compiled, Series series, FilterKind kind) {
    FilterKind resolved = Guides.resolve(compiled, kind);
    return new ConfiguredFilter<>(
        compiled, series, Guides.of(resolved), Guides.resampleBelow(resolved));
  }

  /** The forward filter on these data, for a model whose state is finite. */
  public static <M> ForwardFilter<M> forward(CompiledModel<M> compiled, Series series) {
    return new SharedForwardFilter<>(compiled, series);
  }

  /** The Kalman filter on these data, for a model that is linear and Gaussian. */
  public static <M> KalmanFilter<M> kalman(CompiledModel<M> compiled, Series series) {
    return new SharedKalmanFilter<>(compiled, series);
  }

  /** The smoother on these data, with the default options. */
  public static <M> Smoother<M> smoother(CompiledModel<M> compiled, Series series) {
    return new ConfiguredSmoother<>(compiled, series);
  }
}
