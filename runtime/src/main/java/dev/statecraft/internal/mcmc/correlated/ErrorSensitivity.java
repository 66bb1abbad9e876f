package dev.statecraft.internal.mcmc.correlated;

import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.metropolis.LikelihoodNoise;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * How the error of the log-likelihood estimate changes. Both measures are half the variance of the
 * change, and are taken as robustly as {@link LikelihoodNoise} takes its own.
 *
 * @param toNoise in a move of the noise alone
 * @param toParameters between two draws of the parameters, with the same noise. The slope of the
 *     error shifts the parameters, so this bounds the share of the posterior variance of any of
 *     them that mixes only as fast as the noise.
 * @param size the most values of noise that an estimate stored
 */
record ErrorSensitivity(double toNoise, double toParameters, long size) {
  private static final int REPEATS = 3;

  /** Pairs lie at unequal distances, which lowers the robust measure by as much as this. */
  private static final double UNEVENNESS = Math.PI / 2;

  private static final class Runs {
    final List<double[]> moves = new ArrayList<>();
    final DoubleStream.Builder differences = DoubleStream.builder();
    long size;
  }

  /** Pairs each point with another that is far off in the list. */
  static <M> ErrorSensitivity measure(
      Supplier<CorrelatedFilter<M>> filters, List<Point<M>> points, Workers workers) {
    int pairs = points.size();
    List<Runs> runs =
        workers.mapIndices(
            pairs,
            (i, rng) ->
                run(
                    filters.get(),
                    points.get(i).model(),
                    points.get((i + pairs / 2 - 1) % pairs).model(),
                    rng));
    List<double[]> moves = runs.stream().flatMap(run -> run.moves.stream()).toList();
    List<double[]> differences =
        runs.stream().map(run -> run.differences.build().toArray()).toList();
    long size = runs.stream().mapToLong(run -> run.size).max().orElse(0);
    return differences.stream().allMatch(some -> some.length < 2)
        ? new ErrorSensitivity(
            LikelihoodNoise.LARGEST_VARIANCE, LikelihoodNoise.LARGEST_VARIANCE, size)
        : new ErrorSensitivity(
            LikelihoodNoise.varianceOf(moves),
            UNEVENNESS * LikelihoodNoise.varianceOf(differences) / 2,
            size);
  }

  private static <M> Runs run(CorrelatedFilter<M> filter, M here, M there, RandomStream rng) {
    Runs runs = new Runs();
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      double current = filter.logLikelihood(here, 0, rng);
      runs.size = Math.max(runs.size, filter.size());
      // A chain is never at an estimate of zero.
      if (current > Double.NEGATIVE_INFINITY) {
        filter.accept();
        runs.moves.add(new double[] {current, filter.logLikelihood(here, rng)});
        runs.differences.add(filter.logLikelihood(there, 1, rng) - current);
      }
    }
    return runs;
  }
}
