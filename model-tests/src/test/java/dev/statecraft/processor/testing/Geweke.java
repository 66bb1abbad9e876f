package dev.statecraft.processor.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.Move;
import dev.statecraft.Parameterisation;
import dev.statecraft.PathDraw;
import dev.statecraft.Posterior;
import dev.statecraft.internal.gibbs.ChainState;
import dev.statecraft.internal.gibbs.GibbsChain;
import dev.statecraft.internal.gibbs.PathScheme;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.ValuePrior;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A joint-distribution test (Geweke, 2004, "Getting it right"). Each replicate draws parameters, a
 * path and data from the model, and applies a few sweeps. A right sampler leaves the mean of every
 * function of them unchanged, and replicates are independent, so each mean change has a z-score.
 */
public final class Geweke {
  /** With at most 50 functions, a right sampler exceeds this with probability below 3e-5. */
  public static final double LIMIT = 5;

  private static final int ROWS = 6;
  private static final int SWEEPS = 4;

  private Geweke() {}

  /**
   * The largest absolute z-score.
   *
   * @param schemes gives the scheme under test for a data set
   */
  public static double largestScore(
      Subject subject,
      int replicates,
      Function<Timeline, PathScheme<Object>> schemes,
      Map<String, Move<Object>> moves) {
    return largestScore(subject, replicates, schemes, moves, Optional.empty());
  }

  /** The same in the forms that a parameterisation asks for. */
  public static double largestScore(
      Subject subject,
      int replicates,
      Function<Timeline, PathScheme<Object>> schemes,
      Map<String, Move<Object>> moves,
      Optional<Parameterisation> parameterisation) {
    CompiledModel<Object> compiled = subject.compiled();
    ValuePrior<Object> prior = subject.space().valuePrior();
    RandomStream rng = Streams.of(1);
    List<double[]> changes = new ArrayList<>();
    for (int r = 0; r < replicates; r++) {
      Subject.Draw truth = subject.draw(ROWS, rng);
      Timeline timeline = truth.path().timeline();
      // It tunes itself on a run of its own, which knows the data but not the truth.
      ChainState<Object> state =
          new ChainState<>(
              compiled, prior, timeline, compiled.valuesOf(subject.draw(0, rng).parameters()));
      PathScheme<Object> scheme = schemes.apply(timeline);
      assertThat(scheme.start(state, rng)).isTrue();
      GibbsChain<Object> chain = new GibbsChain<>(state, scheme, moves, parameterisation);
      chain.advance(rng);
      chain.adapt();

      double[] values = compiled.valuesOf(truth.parameters());
      state.moveTo(prior.at(values));
      state.path().copyFrom(truth.path());
      double[] before = functions(subject, values, truth.path());
      for (int sweep = 0; sweep < SWEEPS; sweep++) {
        values = chain.advance(rng);
      }
      changes.add(change(before, functions(subject, values, state.path())));
    }
    return largest(changes);
  }

  /**
   * The same for a sampler that cannot be put at the truth. A draw from the posterior has the
   * truth's joint distribution with the data, so this tests the warm-up too.
   */
  public static double largestScoreOfFits(
      Subject subject, int replicates, BiFunction<Series, Integer, Posterior<Object>> fits) {
    RandomStream rng = Streams.of(1);
    List<double[]> changes = new ArrayList<>();
    for (int r = 0; r < replicates; r++) {
      Subject.Draw truth = subject.draw(ROWS, rng);
      List<PathDraw<Object>> paths = fits.apply(truth.series(), r).paths();
      PathDraw<Object> last = paths.get(paths.size() - 1);
      changes.add(
          change(
              functions(subject, subject.compiled().valuesOf(truth.parameters()), truth.path()),
              functions(
                  subject, subject.compiled().valuesOf(last.parameters()), (Path) last.path())));
    }
    return largest(changes);
  }

  private static double[] change(double[] before, double[] after) {
    return IntStream.range(0, after.length).mapToDouble(f -> after[f] - before[f]).toArray();
  }

  private static double largest(List<double[]> changes) {
    return IntStream.range(0, changes.get(0).length)
        .mapToDouble(f -> score(changes.stream().mapToDouble(change -> change[f]).toArray()))
        .max()
        .orElseThrow();
  }

  /** They are bounded, so that their means are close to normal. */
  private static double[] functions(Subject subject, double[] values, Path path) {
    DoubleStream.Builder functions =
        DoubleStream.builder().add(Math.atan((subject.joint(values, path) + 15) / 10));
    double[] x = path.component(0);
    double roughness =
        Math.atan(
            IntStream.range(1, ROWS)
                .mapToDouble(t -> Math.abs(x[t] - x[t - 1]))
                .average()
                .orElseThrow());
    for (double value : values) {
      functions
          .add(Math.atan(value))
          .add(Math.pow(Math.atan(value), 2))
          .add(Math.atan(value) * roughness);
    }
    for (int t : new int[] {0, 1, ROWS - 1}) {
      functions.add(Math.atan(x[t])).add(Math.pow(Math.atan(x[t]), 2));
    }
    return functions.add(roughness).build().toArray();
  }

  /** A function that never changes shows a sampler that is stuck, and scores infinity. */
  private static double score(double[] changes) {
    double mean = Arrays.stream(changes).average().orElseThrow();
    double variance =
        Arrays.stream(changes).map(change -> (change - mean) * (change - mean)).sum()
            / (changes.length - 1);
    return variance == 0
        ? Double.POSITIVE_INFINITY
        : Math.abs(mean) / Math.sqrt(variance / changes.length);
  }
}
