package dev.statecraft.internal.pilot;

import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.prior.Point;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the estimator that needs the least work, among those that miss nothing. It always measures
 * the one that now looks cheapest, so a good first one is measured once, and a poor one never with
 * many particles.
 */
final class EstimatorRace<M> {
  /**
   * A rival must be this many times cheaper than the first. The model of work is rough, and a
   * filter's noise can be much larger in parts of the posterior that the points miss.
   */
  private static final double MARGIN = 3;

  private final List<EstimatorTrial<M>> estimators;
  private final List<Point<M>> points;
  private final Workers workers;

  EstimatorRace(List<EstimatorTrial<M>> estimators, List<Point<M>> points, Workers workers) {
    this.estimators = estimators;
    this.points = points;
    this.workers = workers;
  }

  /** With {@code crossCheck}, every estimator is measured, however good the first one looks. */
  EstimatorTrial<M> winner(boolean crossCheck) {
    EstimatorTrial<M> first = estimators.get(0);
    (crossCheck ? estimators : List.of(first)).forEach(this::measure);
    while (!first.hasFailed() && !leader().isSettled()) {
      measure(leader());
    }
    return first.hasFailed() ? first : leader();
  }

  private void measure(EstimatorTrial<M> estimator) {
    estimator.measure(points, workers);
    List<Integer> likelier = likelierHalf();
    estimators.forEach(each -> each.judgeAt(likelier, this::highestLevel));
  }

  /** The points are guesses, and one far out in a tail says nothing of what a chain will meet. */
  private List<Integer> likelierHalf() {
    return IntStream.range(0, points.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -(points.get(i).logPrior() + highestLevel(i))))
        .limit(points.size() / 2)
        .toList();
  }

  private double highestLevel(int point) {
    return estimators.stream().mapToDouble(each -> each.level(point)).max().orElseThrow();
  }

  private EstimatorTrial<M> leader() {
    EstimatorTrial<M> first = estimators.get(0);
    return Collections.min(
        estimators.stream().filter(each -> !each.hasFailed()).toList(),
        Comparator.<EstimatorTrial<M>, Boolean>comparing(EstimatorTrial::isTooLow)
            .thenComparingDouble(each -> each.workPerDraw() * (each.equals(first) ? 1 : MARGIN)));
  }
}
