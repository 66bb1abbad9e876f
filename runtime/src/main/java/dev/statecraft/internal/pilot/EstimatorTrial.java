package dev.statecraft.internal.pilot;

import dev.statecraft.ModelException;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.metropolis.LikelihoodNoise;
import dev.statecraft.internal.mcmc.metropolis.MetropolisRun;
import dev.statecraft.internal.prior.Point;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A sampler that runs on estimates of the likelihood, and what the pilot has seen of them. */
final class EstimatorTrial<M> {
  private static final int FIRST_GRAINS = 8;

  /**
   * Beyond this the pilot would no longer be short, so it goes by the variance that it has seen.
   */
  private static final int MOST_PARTICLES = 4096;

  /** Up to this variance, the particles needed can be told without trying more. */
  private static final double TELLING = 3;

  /** A shortfall in the log likelihood that chance can explain. */
  private static final double SLACK = 1;

  private final String label;
  private final MetropolisRun<M> run;
  private final WorkModel work;
  private LikelihoodNoise noise = new LikelihoodNoise(0, 0);
  private List<double[]> estimates = List.of();
  private int measuredWith;
  private boolean tooLow;
  private boolean failed;

  EstimatorTrial(String label, MetropolisRun<M> run, WorkModel work) {
    this.label = label;
    this.run = run;
    this.work = work;
  }

  String label() {
    return label;
  }

  MetropolisRun<M> run() {
    return run;
  }

  /** Measures it for the first time, or again with more particles. */
  void measure(List<Point<M>> points, Workers workers) {
    int particles = isMeasured() ? suggestion() : FIRST_GRAINS * run.target().grain();
    try {
      estimates = LikelihoodNoise.estimates(run.target(), particles, points, workers);
      measuredWith = particles;
    } catch (ModelException fault) {
      // A point of the pilot is only a guess. If the fault matters, the chains will meet it.
      failed = true;
    }
  }

  /** The typical log estimate at one of the points. */
  double level(int point) {
    return isMeasured() ? median(estimates.get(point)) : Double.NEGATIVE_INFINITY;
  }

  /**
   * Judges it at some of the points, beside the highest level of any estimator at each. All are
   * unbiased, so one that stays lower than its noise explains owes the rest to rare, huge
   * estimates, as when it misses a mode.
   */
  void judgeAt(List<Integer> points, IntToDoubleFunction highest) {
    if (!isMeasured()) {
      return;
    }
    noise =
        new LikelihoodNoise(
            measuredWith, LikelihoodNoise.varianceOf(points.stream().map(estimates::get).toList()));
    double below =
        points.stream()
            .mapToDouble(point -> highest.applyAsDouble(point) - level(point))
            .average()
            .orElseThrow();
    tooLow = noise.variance() <= TELLING && below > SLACK + noise.variance() / 2;
  }

  /** Whether it misses some of the path's mass. Its chains would then look well, and be wrong. */
  boolean isTooLow() {
    return tooLow;
  }

  boolean isMeasured() {
    return measuredWith > 0;
  }

  boolean hasFailed() {
    return failed;
  }

  /** Whether another measurement would say no more. */
  boolean isSettled() {
    return failed
        || (isMeasured() && (noise.variance() <= TELLING || suggestion() <= noise.particles()));
  }

  /** The work for an effective draw. Before any measurement it is the least that it could be. */
  double workPerDraw() {
    if (failed) {
      return Double.POSITIVE_INFINITY;
    }
    double particles = Math.max(2 * run.target().grain(), noise.particles() * noise.variance());
    return work.with(particles) * WorkModel.estimatesPerDraw(run.target().space().dimension());
  }

  /** Its figures, as a clause. */
  String describe() {
    if (failed) {
      return label + " met a fault of the model";
    }
    return "%s %s%s (variance %s with %d particles%s)"
        .formatted(
            label,
            noise.variance() < LikelihoodNoise.LARGEST_VARIANCE ? "" : "over ",
            WorkModel.format(workPerDraw()),
            WorkModel.format(noise.variance()),
            noise.particles(),
            tooLow ? ", but estimates that are too low" : "");
  }

  private int suggestion() {
    return Math.min(MOST_PARTICLES, noise.suggestion(run.target().rows(), run.target().grain()));
  }

  private static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }
}
