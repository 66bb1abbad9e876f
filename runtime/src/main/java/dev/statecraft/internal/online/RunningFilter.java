package dev.statecraft.internal.online;

import dev.statecraft.Forecast;
import dev.statecraft.OnlineFilter;
import dev.statecraft.StatecraftException;
import dev.statecraft.TimeSummary;
import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.UncheckedRow;
import java.util.List;
import java.util.function.Function;

/**
 * An online filter as users hold it: the latest {@link Knowledge}, which a row replaces only once
 * it has been taken in full.
 *
 * @param <M> the model
 * @param <R> a row of its data
 */
public final class RunningFilter<M, R> implements OnlineFilter<R> {
  private final Function<R, UncheckedRow> cells;
  private final int threads;
  private volatile Knowledge<M> knowledge;

  RunningFilter(Knowledge<M> knowledge, Function<R, UncheckedRow> cells, int threads) {
    this.knowledge = knowledge;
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
    Knowledge<M> now = knowledge;
    Knowledge.Taken<M> taken = now.take(now.next(cells.apply(row)), threads);
    knowledge = taken.knowledge();
    return taken.logDensity();
  }

  @Override
  public long rows() {
    return knowledge.clock().rows();
  }

  @Override
  public double logLikelihood() {
    return knowledge.logLikelihood();
  }

  @Override
  public TimeSummary state() {
    Knowledge<M> now = knowledge;
    Clock clock = now.clock();
    if (clock.rows() == 0) {
      throw new StatecraftException(
          "the filter has no state until it has taken a row; a forecast gives the state's prior");
    }
    Accumulator state =
        Accumulator.ofState(now.engine().compiled(), new double[] {clock.time()}, clock.dates());
    new Outlook<>(now).addStatesTo(state, 0);
    return state.summary(TimeSummary.Kind.FILTERED, now.warnings());
  }

  @Override
  public Forecast forecast(int steps) {
    Knowledge<M> now = knowledge;
    return forecast(now, now.clock().steps(now.engine().structure(), steps));
  }

  @Override
  public Forecast forecast(List<R> future) {
    return forecast(knowledge, future.stream().map(cells).toList());
  }

  private Forecast forecast(Knowledge<M> now, List<UncheckedRow> future) {
    return new FutureRows(now.engine().structure(), now.clock(), future).from(now, threads);
  }

  @Override
  public double effectiveDraws() {
    return knowledge.effectiveDraws();
  }

  @Override
  public byte[] save() {
    return SavedFilter.write(knowledge);
  }
}
