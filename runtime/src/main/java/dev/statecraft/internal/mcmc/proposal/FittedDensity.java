package dev.statecraft.internal.mcmc.proposal;

import dev.statecraft.dist.Rng;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A close fit to the posterior: clusters on the scores of a {@link ScoreTransform}, and a wide
 * Student-t that covers what the draws missed. It is immutable.
 */
final class FittedDensity {
  private static final double WIDE_SHARE = 0.1;
  private static final double WIDE_DEGREES = 3;

  /**
   * The cover's covariance is moved this far towards that of independent scores with an sd of 2.
   */
  private static final double WIDENING = 0.3;

  private static final int MOST_CLUSTERS = 6;
  private static final int MOST_DRAWS = 2000;

  /** Draws are thinned to about this many for each effective one. */
  private static final int REDUNDANCY = 4;

  private final ScoreTransform transform;
  private final Ellipsoid overall;
  private final ClusterMixture clusters;
  private final MultivariateT wide;

  private FittedDensity(ScoreTransform transform, Ellipsoid overall, ClusterMixture clusters) {
    this.transform = transform;
    this.overall = overall;
    this.clusters = clusters;
    int dimension = overall.dimension();
    Ellipsoid round = Ellipsoid.upright(new double[dimension], Collections.nCopies(dimension, 2.0));
    wide = new MultivariateT(overall.towards(round, WIDENING), WIDE_DEGREES);
  }

  /**
   * The fit that Akaike's criterion prefers, unless that is the rival.
   *
   * @param ess how many independent draws these are worth
   * @param rival a log density with at least a mean and a covariance fitted to the same draws
   */
  static Optional<FittedDensity> fit(
      List<double[]> all, double ess, ToDoubleFunction<double[]> rival) {
    if (ess < 2 * all.get(0).length) {
      return Optional.empty();
    }
    int count = (int) Math.min(all.size(), Math.min(MOST_DRAWS, 200 + REDUNDANCY * ess));
    List<double[]> draws =
        IntStream.range(0, count)
            .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
            .toList();
    double worth = Math.min(ess, count);
    return ScoreTransform.fit(draws, worth)
        .flatMap(transform -> grow(transform, draws, worth, meanOf(rival, draws)));
  }

  /** Adds clusters for as long as each repays its constants. */
  private static Optional<FittedDensity> grow(
      ScoreTransform transform, List<double[]> draws, double ess, double toBeat) {
    List<double[]> scored = draws.stream().map(transform::of).toList();
    ClusterMixture clusters = ClusterMixture.single(scored, ess);
    Ellipsoid overall = clusters.first();
    double perCluster = (overall.dimension() + 1) * (overall.dimension() + 2) / 2.0;
    Optional<FittedDensity> best = Optional.empty();
    double highest = toBeat;
    while (true) {
      FittedDensity next = new FittedDensity(transform, overall, clusters);
      double penalty = (transform.freedom() + perCluster * (clusters.size() - 1)) / ess;
      double merit = meanOf(next::logDensity, draws) - penalty;
      if (merit > highest) {
        highest = merit;
        best = Optional.of(next);
      } else if (clusters.size() > 1) {
        return best;
      }
      if (clusters.size() == MOST_CLUSTERS || ess < perCluster * (clusters.size() + 1)) {
        return best;
      }
      clusters = clusters.split(scored, ess);
    }
  }

  void write(StoreWriter out) {
    transform.write(out);
    overall.write(out);
    clusters.write(out);
  }

  static FittedDensity read(StoreReader in) {
    return new FittedDensity(ScoreTransform.read(in), Ellipsoid.read(in), ClusterMixture.read(in));
  }

  int clusters() {
    return clusters.size();
  }

  /** A draw, which is not finite if its scores belong to no position. */
  double[] draw(Rng rng) {
    return transform.position(rng.uniform(0, 1) < WIDE_SHARE ? wide.draw(rng) : clusters.draw(rng));
  }

  double logDensity(double[] position) {
    double[] at = transform.of(position);
    double sum =
        transform.logJacobian(position)
            + MultivariateT.logSum(
                Math.log(WIDE_SHARE) + wide.logDensity(at),
                Math.log(1 - WIDE_SHARE) + clusters.logDensity(at));
    // An exponential that overflows gives NaN where the density is zero.
    return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
  }

  /** A symmetric step of the scores, which is as long as the tail or funnel that it starts in. */
  ProposedPosition walk(double[] from, double scale, Rng rng) {
    double[] to = transform.position(overall.step(transform.of(from), scale, rng));
    return new ProposedPosition(to, transform.logJacobian(from) - transform.logJacobian(to));
  }

  private static double meanOf(ToDoubleFunction<double[]> logDensity, List<double[]> draws) {
    return draws.stream().mapToDouble(logDensity).average().orElseThrow();
  }
}
