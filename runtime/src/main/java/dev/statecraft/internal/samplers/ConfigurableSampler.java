package dev.statecraft.internal.samplers;

import static dev.statecraft.internal.data.OptionChecks.positive;
import static java.util.Objects.requireNonNull;

import dev.statecraft.Check;
import dev.statecraft.Posterior;
import dev.statecraft.ProgressListener;
import dev.statecraft.Sampler;
import dev.statecraft.internal.check.ConfiguredCheck;
import dev.statecraft.internal.data.OptionChecks;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.ChainRunner;
import dev.statecraft.internal.mcmc.Onlooker;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.prior.HeldValues;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.smooth.ChainSmoothing;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Goal;
import dev.statecraft.spi.RunStore;
import dev.statecraft.spi.Series;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * Checks and keeps the options that all samplers share.
 *
 * @param <M> the model
 * @param <S> the sampler's own type
 */
public abstract class ConfigurableSampler<M, S extends Sampler<M, S>> implements Sampler<M, S> {
  private static final int MOST_CHAINS = 1000;

  protected final CompiledModel<M> compiled;
  protected final Series series;
  protected final Settings<M> settings;

  protected ConfigurableSampler(Job<M> job) {
    this.compiled = job.compiled();
    this.series = job.series();
    this.settings = job.settings();
  }

  /** This sampler, with its own options, on another job. */
  protected abstract S with(Job<M> changed);

  /** One run of it. */
  protected abstract Algorithm algorithm(ParameterSpace<M> space);

  /** The parameters that it samples. */
  protected ParameterSpace<M> space() {
    return new ParameterSpace<>(compiled, settings.held());
  }

  protected final Job<M> job() {
    return new Job<>(compiled, series, settings);
  }

  @Override
  public final Posterior<M> sample() {
    ParameterSpace<M> space = space();
    return new ChainRunner<>(space, settings, algorithm(space)).run();
  }

  @Override
  public final Check check() {
    return new ConfiguredCheck<>(new CheckedSampler<>(this));
  }

  /** The same sampler on other data. */
  public S on(Series other) {
    return edit(
        draft -> {
          draft.data = other;
          draft.onlookers = ChainSmoothing.source(compiled, other);
        });
  }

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

  @Override
  public S smoothing() {
    return edit(draft -> draft.smoothing = Settings.USUAL_SMOOTHING);
  }

  @Override
  public S smoothing(int draws) {
    return edit(draft -> draft.smoothing = draws == 0 ? 0 : positive("the number of draws", draws));
  }

  /** Sets the particles. It is part of the API of those samplers that have them. */
  public S particles(int count) {
    return edit(
        draft -> draft.particles = OptionalInt.of(positive("the number of particles", count)));
  }

  /** Keeps paths. It is part of the API of those samplers whose chains have them. */
  public S paths(int count) {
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
    return with(new Job<>(compiled, draft.data, draft.build()));
  }

  private final class Draft {
    Series data = series;
    Onlooker.Source<M> onlookers = settings.onlookers();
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
          chains, seed, threads, ess, draws, particles, paths, timeLimit, held, listener, reason,
          smoothing, onlookers, store);
    }
  }
}
