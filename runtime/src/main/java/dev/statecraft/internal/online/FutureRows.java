package dev.statecraft.internal.online;

import dev.statecraft.Forecast;
import dev.statecraft.TimeSummary;
import dev.statecraft.internal.simulate.Simulator;
import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.internal.summary.TimeAxis;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.UncheckedRow;
import java.util.List;

/** Future rows that have been checked, and the forecast at them. */
public final class FutureRows {
  private record Summaries(@Override TimeSummary states, @Override TimeSummary observations)
      implements Forecast {}

  private final List<Series> future;

  /** For the rows that follow a clock. */
  FutureRows(Structure structure, RowClock clock, List<UncheckedRow> rows) {
    if (rows.isEmpty()) {
      throw new IllegalArgumentException("a forecast needs at least one future row");
    }
    Simulator.requireDrawable(structure);
    this.future = clock.future(structure, rows);
  }

  /** For the rows that follow some data. */
  public static FutureRows after(Series data, List<UncheckedRow> rows) {
    return new FutureRows(data.structure(), RowClock.after(data), rows);
  }

  <M> Forecast from(FilterState<M> now, int threads) {
    CompiledModel<M> compiled = now.engine().compiled();
    double[] times = future.stream().mapToDouble(row -> row.time(0)).toArray();
    TimeAxis axis = new TimeAxis(times, future.get(0).timesAreDates());
    Accumulator states = Accumulator.ofState(compiled, axis);
    Accumulator observations = Accumulator.ofObservations(compiled.structure(), axis);
    FilterState<M> ahead = now;
    for (int step = 0; step < times.length; step++) {
      ahead = ahead.predict(future.get(step), threads);
      MixtureOverDraws<M> overDraws = new MixtureOverDraws<>(ahead);
      overDraws.addStatesTo(states, step);
      List<PredictiveMixture> mixtures =
          overDraws.observations(future.get(step), /* onlyPresent= */ false);
      for (int column = 0; column < mixtures.size(); column++) {
        mixtures.get(column).addTo(observations, column, step);
      }
    }
    return new Summaries(
        states.summary(TimeSummary.Kind.FORECAST, now.warnings()),
        observations.summary(TimeSummary.Kind.FORECAST, now.warnings()));
  }
}
