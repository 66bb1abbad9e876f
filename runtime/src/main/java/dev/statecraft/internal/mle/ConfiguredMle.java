package dev.statecraft.internal.mle;

import static java.util.Objects.requireNonNull;

import dev.statecraft.DataException;
import dev.statecraft.FilterKind;
import dev.statecraft.Mle;
import dev.statecraft.MleMethod;
import dev.statecraft.MleResult;
import dev.statecraft.ProgressListener;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.exact.ExactModel;
import dev.statecraft.internal.guide.Guides;
import dev.statecraft.internal.limits.OptionChecks;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.HeldValues;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Maximum likelihood, as users hold it.
 *
 * @param <M> the model
 */
public final class ConfiguredMle<M> implements Mle<M> {
  private static final int MOST_STARTS = 10_000;

  private final CompiledModel<M> compiled;
  private final Series series;

  /** Each changes a fresh set of options, so that none is ever shared. */
  private final List<Consumer<Options<M>>> changes;

  private static final class Options<M> {
    MleMethod method = MleMethod.AUTO;
    FilterKind filter = FilterKind.AUTO;
    OptionalInt starts = OptionalInt.empty();
    OptionalInt particles = OptionalInt.empty();
    long seed = Streams.freshSeed();
    int threads = Runtime.getRuntime().availableProcessors();
    Duration timeLimit = Duration.ofMinutes(30);
    ProgressListener listener = (phase, fraction) -> {};
    HeldValues<M> held;

    Options(CompiledModel<M> compiled) {
      held = new HeldValues<>(compiled.parameters());
    }
  }

  /** A search with the default options. */
  public ConfiguredMle(CompiledModel<M> compiled, Series series) {
    this(compiled, series, List.of());
  }

  private ConfiguredMle(
      CompiledModel<M> compiled, Series series, List<Consumer<Options<M>>> changes) {
    this.compiled = compiled;
    this.series = series;
    this.changes = changes;
  }

  @Override
  public Mle<M> method(MleMethod method) {
    return with(options -> options.method = requireNonNull(method, "the method is null"));
  }

  @Override
  public Mle<M> starts(int count) {
    if (count < 1 || count > MOST_STARTS) {
      throw new IllegalArgumentException(
          "the number of starts must be from 1 to " + MOST_STARTS + ", but is " + count);
    }
    return with(options -> options.starts = OptionalInt.of(count));
  }

  @Override
  public Mle<M> particles(int count) {
    OptionChecks.positive("the number of particles", count);
    return with(options -> options.particles = OptionalInt.of(count));
  }

  @Override
  public Mle<M> filter(FilterKind kind) {
    Guides.resolve(compiled, requireNonNull(kind, "the filter is null"));
    return with(options -> options.filter = kind);
  }

  @Override
  public Mle<M> seed(long seed) {
    return with(options -> options.seed = seed);
  }

  @Override
  public Mle<M> threads(int count) {
    OptionChecks.positive("the number of threads", count);
    return with(options -> options.threads = count);
  }

  @Override
  public Mle<M> timeLimit(Duration limit) {
    OptionChecks.timeLimit(limit);
    return with(options -> options.timeLimit = limit);
  }

  @Override
  public Mle<M> fix(String parameter, double... values) {
    HeldValues<M> held = options().held.with(parameter, values);
    return with(options -> options.held = held);
  }

  @Override
  public Mle<M> onProgress(ProgressListener listener) {
    return with(options -> options.listener = requireNonNull(listener, "listener"));
  }

  @Override
  public MleResult<M> maximise() {
    Options<M> options = options();
    ParameterSpace<M> space = new ParameterSpace<>(compiled, options.held);
    Walk walk = new Walk(series);
    if (IntStream.range(0, series.rows()).noneMatch(walk::isObserved)) {
      throw new DataException("nothing is observed, so all parameters have the same likelihood");
    }
    boolean wantsParticles = options.particles.isPresent() || options.filter != FilterKind.AUTO;
    MethodChoice choice = MethodChoice.of(compiled, space, options.method, wantsParticles);
    MaximumSearch search =
        choice.method() == MleMethod.EXACT
            ? new ExactSearch<>(
                new ExactModel<>(compiled, new Timeline(series)), space, options.starts)
            : new ParticleSearch<>(
                new TunedFilter<>(
                    compiled, series, space.searchSpace(), options.filter, options.particles),
                space,
                choice,
                options.starts);
    List<String> warnings = new ArrayList<>();
    Workers workers =
        new Workers(options.seed, options.threads, options.timeLimit, options.listener);
    try (workers) {
      search.run(workers);
    } catch (Workers.OutOfTime limit) {
      String passed =
          "time limit of " + MaximumWarnings.number(options.timeLimit.toMillis() / 1e3) + " s";
      if (search.modes().isEmpty()) {
        throw new StatecraftException(
            "the %s passed before a start was found. Allow more time, or look for a method of the model that is very slow or never returns"
                .formatted(passed));
      }
      warnings.add("The search stopped at the " + passed + ". This is the best point so far.");
    }
    List<Mode> modes = search.modes();
    boolean converged = warnings.isEmpty() && modes.get(0).peak().ending() == Peak.Ending.CONVERGED;
    warnings.addAll(MaximumWarnings.on(modes));
    warnings.addAll(search.remarks());
    MethodChoice used = search.revised(choice);
    return new MaximisationResult<>(
        used.method(),
        used.reason(),
        options.seed,
        workers.elapsed(),
        converged,
        List.copyOf(warnings),
        Collections.unmodifiableMap(search.statistics()),
        search.filter(),
        space.searchSpace(),
        modes);
  }

  private Mle<M> with(Consumer<Options<M>> change) {
    change.accept(options());
    return new ConfiguredMle<>(
        compiled, series, Stream.concat(changes.stream(), Stream.of(change)).toList());
  }

  private Options<M> options() {
    Options<M> options = new Options<>(compiled);
    changes.forEach(change -> change.accept(options));
    return options;
  }
}
