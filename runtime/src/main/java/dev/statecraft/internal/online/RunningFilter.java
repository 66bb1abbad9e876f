package dev.statecraft.internal.online;

import dev.statecraft.Forecast;
import dev.statecraft.OnlineFilter;
import dev.statecraft.StatecraftException;
import dev.statecraft.TimeSummary;
import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.internal.summary.TimeAxis;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.UncheckedRow;
import java.util.List;
import java.util.function.Function;

/**
 * An online filter as users hold it: the latest {@link FilterState}, which a row replaces only once
 * it has been taken in full.
 *
 * @param <M> the model
 * @param <R> a row of its data
 */
public final class RunningFilter<M, R> implements OnlineFilter<R> {
  private final Function<R, UncheckedRow> cells;
  private final int threads;
  private volatile FilterState<M> filterState;

  RunningFilter(FilterState<M> filterState, Function<R, UncheckedRow> cells, int threads) {
    this.filterState = filterState;
    this.cells = cells;
    this.threads = threads;
  }

  /** The filter that saved these bytes. */
  public static <M, R> OnlineFilter<R> restore(
      CompiledModel<M> compiled, byte[] saved, Function<R, UncheckedRow> cells) {
    return new RunningFilter<>(
        SavedFilter.read(compiled, saved), cells, Runtime.getRuntime().availableProcessors());
  }

  @Override
  public synchronized double observe(R row) {
    FilterState<M> now = filterState;
    FilterState.Taken<M> taken = now.take(now.next(cells.apply(row)), threads);
    filterState = taken.filterState();
    return taken.logDensity();
  }

  @Override
  public long rows() {
    return filterState.clock().rows();
  }

  @Override
  public double logLikelihood() {
    return filterState.logLikelihood();
  }

  @Override
  public TimeSummary state() {
    FilterState<M> now = filterState;
    RowClock clock = now.clock();
    if (clock.rows() == 0) {
      throw new StatecraftException(
          "the filter has no state until it has taken a row; a forecast gives the state's prior");
    }
    Accumulator state =
        Accumulator.ofState(
            now.engine().compiled(), new TimeAxis(new double[] {clock.time()}, clock.dates()));
    new MixtureOverDraws<>(now).addStatesTo(state, 0);
    return state.summary(TimeSummary.Kind.FILTERED, now.warnings());
  }

  @Override
  public Forecast forecast(int steps) {
    FilterState<M> now = filterState;
    return forecast(now, now.clock().steps(now.engine().structure(), steps));
  }

  @Override
  public Forecast forecast(List<R> future) {
    return forecast(filterState, future.stream().map(cells).toList());
  }

  private Forecast forecast(FilterState<M> now, List<UncheckedRow> future) {
    return new FutureRows(now.engine().structure(), now.clock(), future).from(now, threads);
  }

  @Override
  public double effectiveDraws() {
    return filterState.effectiveDraws();
  }

  @Override
  public byte[] save() {
    return SavedFilter.write(filterState);
  }
}
