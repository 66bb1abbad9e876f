package dev.statecraft.internal.samplers;

import static dev.statecraft.internal.limits.OptionChecks.positive;
import static java.util.Objects.requireNonNull;

import dev.statecraft.BaseSampler;
import dev.statecraft.ProgressListener;
import dev.statecraft.internal.limits.OptionChecks;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.prior.HeldValues;
import dev.statecraft.spi.Goal;
import dev.statecraft.spi.RunStore;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * Checks and keeps the options that all samplers share.
 *
 * @param <M> the model
 * @param <D> what one draw is
 * @param <S> the sampler's own type
 */
public abstract class SamplerSettings<M, D, S extends BaseSampler<D, S>>
    implements BaseSampler<D, S> {
  private static final int MOST_CHAINS = 1000;

  protected final Settings<M> settings;

  protected SamplerSettings(Settings<M> settings) {
    this.settings = settings;
  }

  /** This sampler with other settings. */
  protected abstract S with(Settings<M> changed);

  @Override
  public S chains(int count) {
    if (positive("the number of chains", count) > MOST_CHAINS) {
      throw new IllegalArgumentException(
          "the number of chains must be at most " + MOST_CHAINS + ", but is " + count);
    }
    return edit(draft -> draft.chains = count);
  }

  @Override
  public S seed(long seed) {
    return edit(draft -> draft.seed = OptionalLong.of(seed));
  }

  @Override
  public S threads(int count) {
    return edit(draft -> draft.threads = positive("the number of threads", count));
  }

  @Override
  public S ess(int target) {
    return edit(
        draft -> {
          draft.ess = positive("the effective sample size", target);
          draft.draws = OptionalInt.empty();
        });
  }

  @Override
  public S draws(int perChain) {
    return edit(
        draft -> {
          draft.ess = Goal.DEFAULT.ess();
          draft.draws = OptionalInt.of(positive("the number of draws", perChain));
        });
  }

  @Override
  public S timeLimit(Duration limit) {
    return edit(draft -> draft.timeLimit = OptionChecks.timeLimit(limit));
  }

  @Override
  public S fix(String parameter, double... values) {
    return edit(draft -> draft.held = draft.held.with(parameter, values));
  }

  @Override
  public S onProgress(ProgressListener listener) {
    return edit(draft -> draft.listener = requireNonNull(listener, "listener"));
  }

  /** Summarises the state. It is part of the API of samplers of one series. */
  public S smoothing() {
    return edit(draft -> draft.smoothing = Settings.USUAL_SMOOTHING);
  }

  /** The same from about so many draws. */
  public S smoothing(int draws) {
    return edit(draft -> draft.smoothing = draws == 0 ? 0 : positive("the number of draws", draws));
  }

  /** Sets the particles. It is part of the API of those samplers that have them. */
  public S particles(int count) {
    return edit(
        draft -> draft.particles = OptionalInt.of(positive("the number of particles", count)));
  }

  /** Keeps paths. It is part of the API of those samplers whose chains have them. */
  public S keepPaths(int count) {
    return edit(draft -> draft.paths = count == 0 ? 0 : positive("the number of paths", count));
  }

  /** Has the result say why this sampler was taken. */
  public S takenBecause(String reason) {
    return edit(draft -> draft.reason = Optional.of(reason));
  }

  /** Keeps the run in a store. The warm-up is that of the first goal, whichever is the last. */
  public S storedIn(RunStore store) {
    Goal first = store.goals().get(0);
    return edit(
        draft -> {
          draft.store = Optional.of(store);
          draft.ess = first.ess();
          draft.draws = first.countsDraws() ? OptionalInt.of(first.number()) : OptionalInt.empty();
        });
  }

  private S edit(Consumer<Draft> change) {
    Draft draft = new Draft();
    change.accept(draft);
    return with(draft.build());
  }

  private final class Draft {
    int chains = settings.chains();
    OptionalLong seed = settings.seed();
    int threads = settings.threads();
    int ess = settings.ess();
    OptionalInt draws = settings.draws();
    OptionalInt particles = settings.particles();
    int paths = settings.paths();
    Duration timeLimit = settings.timeLimit();
    HeldValues<M> held = settings.held();
    ProgressListener listener = settings.listener();
    Optional<String> reason = settings.reason();
    int smoothing = settings.smoothing();
    Optional<RunStore> store = settings.store();

    Settings<M> build() {
      return new Settings<>(
          chains,
          seed,
          threads,
          ess,
          draws,
          particles,
          paths,
          timeLimit,
          held,
          listener,
          reason,
          smoothing,
          settings.summarisers(),
          store);
    }
  }
}
