package dev.statecraft.internal.mle;

import static java.util.Objects.requireNonNull;

import dev.statecraft.internal.filter.BootstrapGuide;
import dev.statecraft.internal.gibbs.LogDensityTerms;
import dev.statecraft.internal.particlegibbs.ConditionalFilter;
import dev.statecraft.internal.particlegibbs.Tracing;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.RandomStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Monte Carlo EM (Wei and Tanner, 1990). Each E step continues a chain of conditional particle
 * filters with ancestor sampling, whose paths do not degenerate however long the series. Each M
 * step climbs the mean of their log densities.
 *
 * <p>With few paths the iterates never settle, but wander around the maximum. The run ends when
 * they have stopped drifting, and gives their mean.
 */
final class MonteCarloEm<M> {
  private static final int PATHS = 4;
  private static final int EPOCH = 40;
  private static final int MOST_EPOCHS = 15;
  private static final int FIRST_PARTICLES = 32;
  private static final int MOST_PARTICLES = 1024;
  private static final int START_TRIALS = 20;
  private static final double LEAST_RENEWAL = 0.4;

  /** A drift is a net move of this many times what the steps would add up to by chance. */
  private static final double DRIFT = 2;

  /**
   * How far a logarithm or a logit may go from its start. EM cannot bring back a probability or a
   * variance that a few paths have put at zero.
   */
  private static final double REACH = 6;

  private final TunedFilter<M> filter;
  private final RandomStream rng;
  private final Path path;
  private final List<Path> paths;
  private final Objective expected;
  private ConditionalFilter<M> smoother;
  private int particles = FIRST_PARTICLES;
  private long renewed;

  MonteCarloEm(TunedFilter<M> filter, RandomStream rng) {
    this.filter = filter;
    this.rng = rng;
    Timeline timeline = new Timeline(filter.series());
    Path reference = new Path(timeline);
    List<Path> drawn = Stream.generate(reference::copy).limit(PATHS).toList();
    LogDensityTerms<M> terms = new LogDensityTerms<>(filter.compiled(), timeline);
    List<Integer> all = terms.all();
    path = reference;
    paths = drawn;
    expected =
        new ModelObjective<>(
            filter.searchSpace(),
            point -> drawn.stream().mapToDouble(one -> terms.sum(all, point, one)).sum() / PATHS);
    smoother = smoother(filter.compiled(), reference, FIRST_PARTICLES);
  }

  /** Where it ends; empty if a path has no density at the start. */
  Optional<SearchPoint> climb(SearchPoint start) {
    int trials = 0;
    while (!filter.drawPath(modelAt(start), path, rng)) {
      if (++trials == START_TRIALS) {
        return Optional.of(start);
      }
    }
    paths.forEach(one -> one.copyFrom(path));
    return Double.isFinite(expected.at(start.position()))
        ? Optional.of(iterate(start))
        : Optional.empty();
  }

  private SearchPoint iterate(SearchPoint start) {
    SearchPoint point = start;
    double[] scales = Scales.guess(start);
    int size = scales.length;
    double[] mean = start.position();
    boolean drifting = true;
    for (int epoch = 0; epoch < MOST_EPOCHS && drifting; epoch++) {
      double[] first = point.position();
      double[] squares = new double[size];
      mean = new double[size];
      for (int iteration = 0; iteration < EPOCH; iteration++) {
        drawPaths(modelAt(point));
        if (iteration % 8 == 0) {
          scales = Scales.measure(expected, point, scales, 1);
        }
        SearchPoint next = maximise(point, start, scales);
        for (int j = 0; j < size; j++) {
          squares[j] += Math.pow(next.position()[j] - point.position()[j], 2);
          mean[j] += next.position()[j] / EPOCH;
        }
        point = next;
      }
      double[] last = point.position();
      // The first epoch holds the way in, whose long steps would hide any drift that is left.
      drifting =
          epoch == 0
              || IntStream.range(0, size)
                  .anyMatch(j -> Math.abs(last[j] - first[j]) > DRIFT * Math.sqrt(squares[j]));
    }
    return Double.isFinite(expected.at(mean)) ? start.movedTo(mean) : point;
  }

  private SearchPoint maximise(SearchPoint point, SearchPoint start, double[] scales) {
    double[] next = Bfgs.climb(expected, point, scales, 3 + scales.length, 0.01).position().clone();
    for (int j = 0; j < next.length; j++) {
      double origin = start.position()[j];
      next[j] =
          start.linear()[j] ? next[j] : Math.max(origin - REACH, Math.min(origin + REACH, next[j]));
    }
    return Double.isFinite(expected.at(next)) ? point.movedTo(next) : point;
  }

  private void drawPaths(M model) {
    renewed = 0;
    for (Path one : paths) {
      smoother.redraw(model, rng, node -> renewed++);
      one.copyFrom(path);
    }
    if (renewed < LEAST_RENEWAL * PATHS * path.timeline().nodes() && particles < MOST_PARTICLES) {
      particles *= 2;
      smoother = smoother(filter.compiled(), path, particles);
    }
  }

  private static <M> ConditionalFilter<M> smoother(
      CompiledModel<M> compiled, Path path, int count) {
    return new ConditionalFilter<>(compiled, path, count, Tracing.ANCESTOR, BootstrapGuide::new);
  }

  private M modelAt(SearchPoint point) {
    return requireNonNull(filter.searchSpace().at(point.position())).model();
  }
}
