package dev.statecraft.internal.online;

import dev.statecraft.DataException;
import dev.statecraft.internal.filter.BlockThreads;
import dev.statecraft.internal.filter.RowFilter;
import dev.statecraft.internal.filter.RowFilter.Update;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.UncheckedRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * All that is known after some rows: a belief about the state for each draw of the parameters. It
 * is immutable, and a row's random numbers depend only on the seed, the draw and the row's number.
 * So nothing that fails or looks ahead can disturb it, and it is all that must be saved.
 *
 * @param fittedRows how many rows the draws already reflect, which therefore do not reweight them
 * @param logLikelihood that of the other rows
 * @param <M> the model
 */
record FilterState<M>(
    FilterEngine<M> engine,
    long seed,
    long fittedRows,
    RowClock clock,
    List<Draw<M>> draws,
    double logLikelihood,
    FilterHealth health) {

  /** A thread earns its start from about so many particles. */
  private static final int PARTICLES_PER_THREAD = 25_000;

  /**
   * One value of the parameters.
   *
   * @param index its place among the draws at the start, some of which may since have been dropped
   * @param logWeight the weights of all draws sum to 1
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Draw<M>(int index, M parameters, double logWeight, double[] belief) {
    double weight() {
      return StrictMath.exp(logWeight);
    }
  }

  /** What a stream of random numbers is for. */
  enum Purpose {
    FILTER(1),
    PREDICT(2),
    THIN(3),
    OBSERVE(4),
    JITTER(5);

    private final int key;

    Purpose(int key) {
      this.key = key;
    }
  }

  /** The filter's state after a row, and that row's log density. */
  record Taken<M>(FilterState<M> filterState, double logDensity) {}

  static <M> FilterState<M> start(
      FilterEngine<M> engine, long seed, List<M> parameters, long fittedRows) {
    double logWeight = -StrictMath.log(parameters.size());
    List<Draw<M>> draws =
        IntStream.range(0, parameters.size())
            .mapToObj(d -> new Draw<>(d, parameters.get(d), logWeight, new double[0]))
            .toList();
    return new FilterState<>(
        engine, seed, fittedRows, RowClock.START, draws, 0, FilterHealth.of(draws.size()));
  }

  /** The next row, checked. */
  Series next(UncheckedRow cells) {
    return clock.next(engine.structure(), cells);
  }

  /** The filter's state at the time of the next row, without its observations. */
  FilterState<M> predict(Series row, int threads) {
    List<Draw<M>> predicted =
        forEachDraw(
            row,
            threads,
            (filter, draw) ->
                new Draw<>(
                    draw.index,
                    draw.parameters,
                    draw.logWeight,
                    filter.predict(
                        draw.parameters, draw.belief, stream(Purpose.PREDICT, draw.index))));
    return new FilterState<>(
        engine, seed, fittedRows, clock.past(row), predicted, logLikelihood, health);
  }

  /**
   * Takes the next row. Draws under which it is impossible are dropped.
   *
   * @throws DataException if that leaves none
   */
  Taken<M> take(Series row, int threads) {
    List<Update> updates =
        forEachDraw(
            row,
            threads,
            (filter, draw) ->
                filter.update(draw.parameters, draw.belief, stream(Purpose.FILTER, draw.index)));
    double[] logWeights = new double[draws.size()];
    Arrays.setAll(logWeights, d -> draws.get(d).logWeight + updates.get(d).logDensity());
    double logDensity = logSum(logWeights);
    if (logDensity == Double.NEGATIVE_INFINITY) {
      throw new DataException(
          updates.get(0).whyImpossible().orElseThrow()
              + (draws.size() > 1 ? ", at each of " + draws.size() + " parameter draws" : ""));
    }
    boolean fitted = clock.rows() < fittedRows;
    for (int d = 0; fitted && d < logWeights.length; d++) {
      logWeights[d] =
          updates.get(d).whyImpossible().isEmpty() ? draws.get(d).logWeight : logWeights[d];
    }
    double logTotal = logSum(logWeights);
    List<Draw<M>> living = new ArrayList<>();
    double effectiveParticles = 0;
    for (int d = 0; d < logWeights.length; d++) {
      if (logWeights[d] > Double.NEGATIVE_INFINITY) {
        Draw<M> draw = draws.get(d);
        Update update = updates.get(d);
        living.add(
            new Draw<>(draw.index, draw.parameters, logWeights[d] - logTotal, update.belief()));
        effectiveParticles += update.effectiveSize();
      }
    }
    // Filters that a row does not reweight all err the same way, so many do not make up for one.
    FilterHealth now =
        fitted
            ? health.after(row, effectiveParticles / living.size(), draws.size() - living.size())
            : health.after(row, effectiveParticles, 0);
    double total = logLikelihood + (fitted ? 0 : logDensity);
    return new Taken<>(
        new FilterState<>(
            engine, seed, fittedRows, clock.past(row), List.copyOf(living), total, now),
        logDensity);
  }

  double effectiveDraws() {
    return 1 / draws.stream().mapToDouble(draw -> draw.weight() * draw.weight()).sum();
  }

  List<String> warnings() {
    return health.warnings(clock.rows() > fittedRows ? effectiveDraws() : Double.NaN);
  }

  /** The stream for one use at this row. */
  RandomStream stream(Purpose purpose, int index) {
    return Streams.of(seed, purpose.key, index, clock.rows());
  }

  private <T> List<T> forEachDraw(
      Series row, int threads, BiFunction<RowFilter<M>, Draw<M>, T> task) {
    long work = engine.isExact() ? 0 : (long) draws.size() * engine.particles();
    int hands = (int) Math.min(Math.min(threads, draws.size()), 1 + work / PARTICLES_PER_THREAD);
    List<RowFilter<M>> filters =
        IntStream.range(0, hands).mapToObj(hand -> engine.filters().apply(row)).toList();
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(draws.size());
    BlockThreads.once(
        draws.size(),
        hands,
        (d, hand) -> results.set(d, task.apply(filters.get(hand), draws.get(d))));
    return IntStream.range(0, draws.size()).mapToObj(results::get).toList();
  }

  private static double logSum(double[] logs) {
    double largest = Arrays.stream(logs).max().orElseThrow();
    if (largest == Double.NEGATIVE_INFINITY) {
      return largest;
    }
    return largest
        + StrictMath.log(Arrays.stream(logs).map(log -> StrictMath.exp(log - largest)).sum());
  }
}
