package dev.statecraft.internal.mle;

import dev.statecraft.internal.prior.Chart;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A position, and the coordinates that are pinned to an end of their range. Its arrays are never
 * changed.
 *
 * @param sides for each coordinate, -1 or 1 if it is pinned low or high, and otherwise 0
 */
@SuppressWarnings("ArrayRecordComponent") // Places are never compared.
record Place(Chart<?> chart, double[] position, int[] sides, boolean[] linear) {
  /** A place at which nothing is pinned. */
  static Place of(Chart<?> chart, double[] position) {
    return new Place(
        chart, chart.levelled(position), new int[chart.size()], chart.linear(position));
  }

  /** The coordinates that are neither pinned nor pivots. */
  int[] free() {
    return IntStream.range(0, sides.length)
        .filter(j -> sides[j] == 0 && !chart.isPivot(j, position))
        .toArray();
  }

  /** The coordinates that are pinned. */
  int[] pinned() {
    return IntStream.range(0, sides.length).filter(j -> sides[j] != 0).toArray();
  }

  Place movedTo(double[] next) {
    double[] levelled = chart.levelled(next);
    int[] kept = new int[sides.length];
    Arrays.setAll(kept, j -> chart.isPivot(j, levelled) ? 0 : sides[j]);
    return new Place(chart, levelled, kept, linear);
  }

  /** This place with one coordinate moved, and pinned or freed. */
  Place with(int coordinate, double value, int side) {
    double[] next = position.clone();
    int[] changed = sides.clone();
    next[coordinate] = value;
    // A probability reaches 1 by the others reaching 0.
    changed[coordinate] = side > 0 && chart.isOnSimplex(coordinate) ? 0 : side;
    return new Place(chart, next, changed, linear).movedTo(next);
  }

  /** The position with a pinned coordinate at the very end of its range. */
  double[] limit(int coordinate) {
    double[] limit = position.clone();
    limit[coordinate] = sides[coordinate] * Double.POSITIVE_INFINITY;
    return limit;
  }

  /** Puts pinned numbers on their bounds, where the model takes that and the objective agrees. */
  Place snapped(Objective objective, double tolerance) {
    Place place = this;
    for (int j : pinned()) {
      if (Math.abs(objective.at(place.limit(j)) - objective.at(place.position)) <= tolerance) {
        place = place.movedTo(place.limit(j));
      }
    }
    return place;
  }
}
