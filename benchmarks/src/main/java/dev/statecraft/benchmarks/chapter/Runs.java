package dev.statecraft.benchmarks.chapter;

import static java.util.Objects.requireNonNull;

import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** The seeds of the experiments, and what they do with a chain's output. */
final class Runs {
  private Runs() {}

  static long dataSeed(int set) {
    return 1L + set;
  }

  /** It differs from every data seed, so that no chain repeats the noise of its data. */
  static long chainSeed(int set) {
    return -dataSeed(set);
  }

  /** Measures each data set, in parallel. */
  static <T> List<T> overSets(int sets, IntFunction<T> measure) {
    return IntStream.range(0, sets).parallel().mapToObj(measure).toList();
  }

  static <M, S extends Sampler<M, S>> S oneChain(S sampler, int draws, int set) {
    return sampler.chains(1).threads(1).draws(draws).seed(chainSeed(set));
  }

  /** The lag-1 autocorrelation of the paths' squared distance from the true one. */
  static double lagOneOfError(Posterior<?> run, double[] truth) {
    return lagOne(
        run.paths().stream()
            .mapToDouble(draw -> MathArrays.distance(draw.path().state("x"), truth))
            .map(distance -> distance * distance)
            .toArray());
  }

  static double lagOne(double[] draws) {
    double mean = StatUtils.mean(draws);
    double products = 0;
    for (int i = 1; i < draws.length; i++) {
      products += (draws[i] - mean) * (draws[i - 1] - mean);
    }
    return products / (draws.length * StatUtils.populationVariance(draws, mean));
  }

  static double pathAcceptance(Posterior<?> run) {
    return requireNonNull(run.statistics().get("acceptanceRate(path)"));
  }
}
