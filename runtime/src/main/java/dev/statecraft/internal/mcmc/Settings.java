package dev.statecraft.internal.mcmc;

import dev.statecraft.ProgressListener;
import dev.statecraft.internal.prior.HeldValues;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Goal;
import dev.statecraft.spi.RunStore;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * The options that all samplers share.
 *
 * @param ess the bulk effective sample size that counts as converged
 * @param draws the draws to keep in each chain, if they and not {@code ess} end the run
 * @param particles their number, unless the sampler is to choose it
 * @param paths how many paths to keep over all chains
 * @param reason why this sampler was taken, unless the user named it
 * @param smoothing how many draws to summarise the state over, or {@link #USUAL_SMOOTHING}
 * @param store where the run is kept, if it can be resumed
 * @param <M> the model
 */
public record Settings<M>(
    int chains,
    OptionalLong seed,
    int threads,
    int ess,
    OptionalInt draws,
    OptionalInt particles,
    int paths,
    Duration timeLimit,
    HeldValues<M> held,
    ProgressListener listener,
    Optional<String> reason,
    int smoothing,
    StateSummariser.Source<M> summarisers,
    Optional<RunStore> store) {

  /** Leaves the number of draws that are summarised to the summariser. */
  public static final int USUAL_SMOOTHING = -1;

  /** The settings of a sampler that has been given no option. */
  public static <M> Settings<M> defaults(
      CompiledModel<M> model, StateSummariser.Source<M> summarisers) {
    return new Settings<>(
        4,
        OptionalLong.empty(),
        Runtime.getRuntime().availableProcessors(),
        Goal.DEFAULT.ess(),
        /* draws= */ OptionalInt.empty(),
        /* particles= */ OptionalInt.empty(),
        /* paths= */ 0,
        Duration.ofMinutes(30),
        new HeldValues<>(model.parameters()),
        (phase, fraction) -> {},
        Optional.empty(),
        /* smoothing= */ 0,
        summarisers,
        /* store= */ Optional.empty());
  }

  /**
   * The parameters of a sampler that also draws the path. There may be none, if the run has a
   * length and its paths are kept, summarised or watched by a move.
   */
  public ParameterSpace<M> spaceBesidePath(CompiledModel<M> model, boolean watched) {
    boolean used = paths > 0 || smoothing != 0 || watched;
    return new ParameterSpace<>(model, held, draws.isPresent() && store.isEmpty() && used);
  }

  /** The same with another source of summarisers. */
  public Settings<M> watchedBy(StateSummariser.Source<M> source) {
    return new Settings<>(
        chains, seed, threads, ess, draws, particles, paths, timeLimit, held, listener, reason,
        smoothing, source, store);
  }

  StateSummariser openSummariser(long runSeed) {
    return summarisers.open(this, runSeed);
  }

  /** The goals to reach, one after another. */
  List<Goal> goals() {
    return store
        .map(RunStore::goals)
        .orElseGet(() -> List.of(draws.isPresent() ? Goal.draws(draws.getAsInt()) : Goal.ess(ess)));
  }
}
