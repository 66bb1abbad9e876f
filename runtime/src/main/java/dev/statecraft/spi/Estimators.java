package dev.statecraft.spi;

import dev.statecraft.Mle;
import dev.statecraft.internal.mle.ConfiguredMle;

/** Point estimation for a compiled model. */
public final class Estimators {
  private Estimators() {}

  /** Maximum likelihood on these data, with the default options. */
  public static <M> Mle<M> mle(CompiledModel<M> compiled, Series series) {
    return new ConfiguredMle<>(compiled, series);
  }
}
