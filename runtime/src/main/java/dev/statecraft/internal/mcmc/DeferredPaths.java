package dev.statecraft.internal.mcmc;

import static java.util.Objects.requireNonNull;

import dev.statecraft.StatePath;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Likelihood} remembers of an estimate, so that it can draw the path only when asked.
 * Paths have streams of their own, so that asking for them leaves the parameters' draws alone.
 *
 * @param <M> the model
 */
public final class DeferredPaths<M> {
  private @Nullable M lastModel;
  private Optional<Supplier<RandomStream>> lastStream = Optional.empty();
  private long pathsDrawn;

  /** Notes an estimate that is about to be made. */
  public void remember(M model, RandomStream rng) {
    lastModel = model;
    lastStream = Streams.bookmark(rng);
  }

  /** Defers a draw, which gets the last estimate's model and a copy of its stream as it was. */
  public Supplier<StatePath> ofLastEstimate(BiFunction<M, RandomStream, StatePath> draw) {
    M model = requireNonNull(lastModel);
    Optional<Supplier<RandomStream>> stream = lastStream;
    return () -> draw.apply(model, stream.orElseThrow().get());
  }

  /** A stream for one path, which differs from that of any other path of the same estimate. */
  public RandomStream newStream(RandomStream ofEstimate) {
    return Streams.offshoot(ofEstimate, pathsDrawn++);
  }

  /** Saves or restores the count of paths. */
  public void transfer(Transfer state) {
    pathsDrawn = state.whole(pathsDrawn);
  }
}
