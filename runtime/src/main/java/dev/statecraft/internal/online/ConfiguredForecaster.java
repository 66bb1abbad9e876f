package dev.statecraft.internal.online;

import static java.util.Objects.requireNonNull;

import dev.statecraft.FilterKind;
import dev.statecraft.FilteredStates;
import dev.statecraft.Forecast;
import dev.statecraft.Forecaster;
import dev.statecraft.OnlineFilter;
import dev.statecraft.ProgressListener;
import dev.statecraft.Scores;
import dev.statecraft.TimeSummary;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.limits.OptionChecks;
import dev.statecraft.internal.online.FilterState.Taken;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.internal.summary.TimeAxis;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.UncheckedRow;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A forecaster as users hold it. It feeds its data to the online filter, so both give one answer.
 *
 * @param <M> the model
 * @param <R> a row of its data
 */
public final class ConfiguredForecaster<M, R> implements Forecaster<R> {
  private static final long REPORT_NANOS = Duration.ofMillis(250).toNanos();

  private record Problem<M, R>(
      CompiledModel<M> compiled,
      Series data,
      List<double[]> draws,
      boolean isPosterior,
      Function<R, UncheckedRow> cells) {}

  /** Only a fresh copy is ever changed. */
  private static final class Options {
    FilterKind kind = FilterKind.AUTO;
    int particles = 1000;
    int draws = 400;
    int fittedRows;
    OptionalLong seed = OptionalLong.empty();
    int threads = Runtime.getRuntime().availableProcessors();
    ProgressListener listener = (phase, fraction) -> {};

    Options copy() {
      Options copy = new Options();
      copy.kind = kind;
      copy.particles = particles;
      copy.draws = draws;
      copy.fittedRows = fittedRows;
      copy.seed = seed;
      copy.threads = threads;
      copy.listener = listener;
      return copy;
    }
  }

  private record States(
      @Override TimeSummary predicted, @Override TimeSummary filtered, @Override int fittedRows)
      implements FilteredStates {}

  /** Sees each row once it has been taken. */
  private interface Watcher<M> {
    void see(int index, Series row, FilterState<M> before, Taken<M> after);
  }

  private final Problem<M, R> problem;
  private final Options options;

  private ConfiguredForecaster(Problem<M, R> problem, Options options) {
    this.problem = problem;
    this.options = options;
  }

  /** One with the default options. It copies the parameters, since a model may be mutable. */
  public static <M, R> Forecaster<R> of(
      CompiledModel<M> compiled,
      Series data,
      List<M> draws,
      boolean isPosterior,
      Function<R, UncheckedRow> cells) {
    if (draws.isEmpty()) {
      throw new IllegalArgumentException("the posterior has no draws");
    }
    // Binding refuses NaN, a subclass, and the data of another model.
    draws.forEach(new GuardedKernel<>(compiled, data, new Walk(data), 1)::bind);
    List<double[]> values = draws.stream().map(compiled::valuesOf).toList();
    Options options = new Options();
    options.fittedRows = isPosterior ? data.rows() : 0;
    return new ConfiguredForecaster<>(
        new Problem<>(compiled, data, values, isPosterior, cells), options);
  }

  @Override
  public Forecaster<R> filter(FilterKind kind) {
    FilterEngine.nameOf(problem.compiled, requireNonNull(kind, "the filter is null"));
    return with(next -> next.kind = kind);
  }

  @Override
  public Forecaster<R> particles(int count) {
    return with(next -> next.particles = OptionChecks.positive("the number of particles", count));
  }

  @Override
  public Forecaster<R> draws(int count) {
    return with(next -> next.draws = OptionChecks.positive("the number of draws", count));
  }

  @Override
  public Forecaster<R> fittedRows(int count) {
    if (!problem.isPosterior) {
      throw new IllegalArgumentException("only a posterior has fitted rows, not fixed parameters");
    }
    if (count < 0 || count > problem.data.rows()) {
      throw new IllegalArgumentException(
          "the number of fitted rows must be from 0 to the %s that the data have, but is %s"
              .formatted(problem.data.rows(), count));
    }
    return with(next -> next.fittedRows = count);
  }

  @Override
  public Forecaster<R> seed(long seed) {
    return with(next -> next.seed = OptionalLong.of(seed));
  }

  @Override
  public Forecaster<R> threads(int count) {
    return with(next -> next.threads = OptionChecks.positive("the number of threads", count));
  }

  @Override
  public Forecaster<R> onProgress(ProgressListener listener) {
    return with(next -> next.listener = requireNonNull(listener, "listener"));
  }

  @Override
  public FilteredStates states() {
    Accumulator predicted = Accumulator.ofState(problem.compiled, TimeAxis.ofRows(problem.data));
    Accumulator filtered = predicted.emptyCopy();
    FilterState<M> last =
        run(
            (index, row, before, after) -> {
              new MixtureOverDraws<>(before.predict(row, options.threads))
                  .addStatesTo(predicted, index);
              new MixtureOverDraws<>(after.filterState()).addStatesTo(filtered, index);
            });
    List<String> warnings =
        FilterHealth.withInSample(
            last.warnings(),
            options.fittedRows,
            "their states are not what could have been known at the time");
    return new States(
        predicted.summary(TimeSummary.Kind.PREDICTED, warnings),
        filtered.summary(TimeSummary.Kind.FILTERED, warnings),
        options.fittedRows);
  }

  @Override
  public Scores scores() {
    Scorer scorer = new Scorer(problem.data);
    FilterState<M> last =
        run(
            (index, row, before, after) ->
                scorer.score(index, row, before, after.logDensity(), options.threads));
    return new RowScores(
        scorer, 0, problem.data.rows(), options.fittedRows, scorer.warnings(last.warnings()));
  }

  @Override
  public Forecast forecast(int steps) {
    return forecastAt(RowClock.after(problem.data).steps(problem.data.structure(), steps));
  }

  @Override
  public Forecast forecast(List<R> future) {
    return forecastAt(future.stream().map(problem.cells).toList());
  }

  @Override
  public OnlineFilter<R> online() {
    return new RunningFilter<>(run(), problem.cells, options.threads);
  }

  /** The future is checked first, since filtering may take long. */
  private Forecast forecastAt(List<UncheckedRow> future) {
    return FutureRows.after(problem.data, future).from(run(), options.threads);
  }

  private FilterState<M> run() {
    return run((index, row, before, after) -> {});
  }

  private FilterState<M> run(Watcher<M> watcher) {
    FilterState<M> filterState = start();
    int rows = problem.data.rows();
    long reported = System.nanoTime();
    for (int index = 0; index < rows; index++) {
      Series row = filterState.next(UncheckedRow.of(problem.data, index));
      Taken<M> taken = filterState.take(row, options.threads);
      watcher.see(index, row, filterState, taken);
      filterState = taken.filterState();
      if (index + 1 == rows || System.nanoTime() - reported >= REPORT_NANOS) {
        options.listener.progress("filtering", (index + 1.0) / rows);
        reported = System.nanoTime();
      }
    }
    return filterState;
  }

  private FilterState<M> start() {
    CompiledModel<M> compiled = problem.compiled;
    int all = problem.draws.size();
    int count = Math.min(options.draws, all);
    List<M> parameters =
        IntStream.range(0, count)
            .mapToObj(d -> compiled.instantiate(problem.draws.get((int) ((d + 0.5) * all / count))))
            .toList();
    return FilterState.start(
        FilterEngine.named(
            compiled, FilterEngine.nameOf(compiled, options.kind), options.particles),
        options.seed.orElseGet(Streams::freshSeed),
        parameters,
        options.fittedRows);
  }

  private Forecaster<R> with(Consumer<Options> change) {
    Options next = options.copy();
    change.accept(next);
    return new ConfiguredForecaster<>(problem, next);
  }
}
