package dev.statecraft.internal.mle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Walks along one coordinate in long strides, to see whether the objective is highest at an end of
 * its range. Towards a bound a logarithm stretches the objective into a plateau, on which slopes
 * say nothing. The walk both pins a coordinate that belongs there and frees one that does not.
 *
 * @param tolerance the largest difference in the objective that counts as none
 * @param patience the most strides in a row that may gain nothing
 */
record BoundaryWalk(Objective objective, double tolerance, int patience) {
  /** The size of a logarithm or logit at which a walk that is still rising gives up. */
  private static final double FARTHEST = 230;

  /** A rise that lasts until the coordinate is this large is not going to level off. */
  private static final double EXTREME = 25;

  private static final double STRIDE = 2;
  private static final double CLEAR_FALL = 1e-4;
  private static final double CLEAR_RISE = 0.01;
  private static final int MOST_STRIDES = 250;

  /** A pinned coordinate goes this many strides past the start of its plateau. */
  private static final int MARGIN = 2;

  /**
   * Where a walk left the coordinate.
   *
   * @param unbounded whether the objective was rising without limit
   */
  record Outcome(SearchPoint point, boolean unbounded) {}

  private record Stop(double coordinate, double height) {}

  Outcome walk(SearchPoint point, int j, double scale) {
    Stop here = new Stop(point.position()[j], objective.at(point.position()));
    if (point.searchSpace().isPivot(j, point.position()) || !Double.isFinite(here.height())) {
      return new Outcome(point, false);
    }
    double stride = point.linear()[j] ? STRIDE * scale : STRIDE;
    List<Stop> stops = new ArrayList<>(List.of(here));
    extend(stops, point, j, -stride, here.height());
    Collections.reverse(stops);
    extend(stops, point, j, stride, here.height());
    Stop best = Collections.max(stops, Comparator.comparingDouble(Stop::height));
    // It takes more to free a coordinate than to pin it, or noise could do both for ever.
    double level = best.height() - (point.sides()[j] == 0 ? tolerance : 1.4 * tolerance);
    if (stops.stream().allMatch(stop -> stop.height() >= level)) {
      return new Outcome(
          point.with(j, here.coordinate(), stops.size() > 1 ? 0 : point.sides()[j]), false);
    }
    for (int side : new int[] {1, -1}) {
      Collections.reverse(stops);
      int plateau = (int) stops.stream().takeWhile(stop -> stop.height() >= level).count();
      Stop end = stops.get(0);
      boolean extreme = !point.linear()[j] && side * end.coordinate() > EXTREME;
      if (plateau > 1 || (plateau == 1 && extreme)) {
        double coordinate = stops.get(Math.max(0, plateau - 1 - MARGIN)).coordinate();
        boolean rising = plateau == 1 && end.height() - stops.get(1).height() > CLEAR_RISE;
        return new Outcome(point.with(j, coordinate, side), rising);
      }
    }
    Stop chosen = here.height() >= best.height() - tolerance ? here : best;
    return new Outcome(point.with(j, chosen.coordinate(), 0), false);
  }

  /** Adds stops until the objective has clearly fallen, has long been level, or is impossible. */
  private void extend(List<Stop> stops, SearchPoint point, int j, double stride, double start) {
    double best = start;
    for (int k = 1, idle = 0; k <= MOST_STRIDES && idle < patience; k++) {
      double coordinate = point.position()[j] + k * stride;
      if (!point.linear()[j] && Math.signum(stride) * coordinate > FARTHEST) {
        return;
      }
      double height = objective.beside(point.position(), j, k * stride);
      if (!Double.isFinite(height)) {
        return;
      }
      stops.add(new Stop(coordinate, height));
      if (height < best - Math.max(CLEAR_FALL, 2 * tolerance)) {
        return;
      }
      // However far out on a plateau a walk starts, it must get back off it.
      boolean returning = !point.linear()[j] && stride * coordinate < 0;
      idle = returning || height > best + tolerance ? 0 : idle + 1;
      best = Math.max(best, height);
    }
  }
}
