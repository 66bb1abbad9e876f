package dev.statecraft.internal.samplers;

import dev.statecraft.StatecraftException;
import dev.statecraft.internal.exact.ExactModel;
import dev.statecraft.internal.exact.ExactScheme;
import dev.statecraft.internal.gibbs.PathScheme;
import dev.statecraft.internal.latent.LatentScheme;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.sites.SiteScheme;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import java.util.OptionalInt;

/** Finds the code behind the name of a state update. */
public final class PathSchemes {
  private PathSchemes() {}

  /** The scheme for a state update that the model's capabilities offer. */
  public static <M> PathScheme<M> of(CompiledModel<M> compiled, Timeline timeline, String states) {
    return of(compiled, timeline, states, OptionalInt.empty());
  }

  /** The same with a block size, if warm-up is not to tune it. */
  static <M> PathScheme<M> of(
      CompiledModel<M> compiled, Timeline timeline, String states, OptionalInt blockSize) {
    if (blockSize.isPresent() && !states.equals("block")) {
      throw new StatecraftException(
          "a block size needs the state update block, but the state update is " + states);
    }
    if (!states.equals("block")
        && compiled.capabilities().applicable(Capabilities.Kind.STATES).contains("exact")) {
      return new ExactScheme<>(new ExactModel<>(compiled, timeline), states);
    }
    return compiled.latentGaussian().isPresent()
        ? new LatentScheme<>(compiled, timeline, states, blockSize)
        : new SiteScheme<>(compiled, timeline);
  }
}
