package dev.statecraft.spi;

import dev.statecraft.Forecaster;
import dev.statecraft.OnlineFilter;
import dev.statecraft.internal.online.ConfiguredForecaster;
import dev.statecraft.internal.online.FutureRows;
import dev.statecraft.internal.online.RowClock;
import dev.statecraft.internal.online.RunningFilter;
import java.util.List;
import java.util.function.Function;

/** Online filters, forecasts and scores for a compiled model. {@code cells} reads a typed row. */
public final class Forecasters {
  private Forecasters() {}

  /** A forecaster at fixed parameters. */
  public static <M, R> Forecaster<R> at(
      CompiledModel<M> compiled, Series data, M parameters, Function<R, UncheckedRow> cells) {
    return ConfiguredForecaster.of(compiled, data, List.of(parameters), false, cells);
  }

  /** The same, before any data. */
  public static <M, R> Forecaster<R> at(
      CompiledModel<M> compiled, M parameters, Function<R, UncheckedRow> cells) {
    Series.Builder empty = Series.builder(compiled.structure());
    for (int column = 0; column < compiled.structure().columns().size(); column++) {
      empty.cells(column, new double[0]);
    }
    return at(compiled, empty.build(), parameters, cells);
  }

  /** A forecaster over draws from a posterior. */
  public static <M, R> Forecaster<R> over(
      CompiledModel<M> compiled, Series data, List<M> draws, Function<R, UncheckedRow> cells) {
    return ConfiguredForecaster.of(compiled, data, draws, true, cells);
  }

  /**
   * The filter that saved these bytes; a refusal if it was another model's, or they are damaged.
   */
  public static <M, R> OnlineFilter<R> restore(
      CompiledModel<M> compiled, byte[] saved, Function<R, UncheckedRow> cells) {
    return RunningFilter.restore(compiled, saved, cells);
  }

  /** So many blank rows after these data; a refusal if any column is {@link #neededAfter} them. */
  public static List<UncheckedRow> stepsAfter(Series data, int steps) {
    return RowClock.after(data).steps(data.structure(), steps);
  }

  /** Refuses future rows that cannot follow these data, or a model that cannot be forecast. */
  public static void checkFuture(Series data, List<UncheckedRow> future) {
    FutureRows.after(data, future);
  }

  /** The names of the columns whose future values a forecast needs, and the data do not imply. */
  public static List<String> neededAfter(Series data) {
    return RowClock.after(data).neededAhead(data.structure());
  }
}
