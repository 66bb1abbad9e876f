package dev.statecraft.internal.mle;

import dev.statecraft.internal.prior.SearchSpace;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A position, and the coordinates that are pinned to an end of their range. Its arrays are never
 * changed.
 *
 * @param sides for each coordinate, -1 or 1 if it is pinned low or high, and otherwise 0
 */
@SuppressWarnings("ArrayRecordComponent") // Points are never compared.
record SearchPoint(SearchSpace<?> searchSpace, double[] position, int[] sides, boolean[] linear) {
  /** A point at which nothing is pinned. */
  static SearchPoint of(SearchSpace<?> searchSpace, double[] position) {
    return new SearchPoint(
        searchSpace,
        searchSpace.levelled(position),
        new int[searchSpace.size()],
        searchSpace.linear(position));
  }

  /** The coordinates that are neither pinned nor pivots. */
  int[] free() {
    return IntStream.range(0, sides.length)
        .filter(j -> sides[j] == 0 && !searchSpace.isPivot(j, position))
        .toArray();
  }

  /** The coordinates that are pinned. */
  int[] pinned() {
    return IntStream.range(0, sides.length).filter(j -> sides[j] != 0).toArray();
  }

  SearchPoint movedTo(double[] next) {
    double[] levelled = searchSpace.levelled(next);
    int[] kept = new int[sides.length];
    Arrays.setAll(kept, j -> searchSpace.isPivot(j, levelled) ? 0 : sides[j]);
    return new SearchPoint(searchSpace, levelled, kept, linear);
  }

  /** This point with one coordinate moved, and pinned or freed. */
  SearchPoint with(int coordinate, double value, int side) {
    double[] next = position.clone();
    int[] changed = sides.clone();
    next[coordinate] = value;
    // A probability reaches 1 by the others reaching 0.
    changed[coordinate] = side > 0 && searchSpace.isOnSimplex(coordinate) ? 0 : side;
    return new SearchPoint(searchSpace, next, changed, linear).movedTo(next);
  }

  /** The position with a pinned coordinate at the very end of its range. */
  double[] limit(int coordinate) {
    double[] limit = position.clone();
    limit[coordinate] = sides[coordinate] * Double.POSITIVE_INFINITY;
    return limit;
  }

  /** Puts pinned numbers on their bounds, where the model takes that and the objective agrees. */
  SearchPoint snapped(Objective objective, double tolerance) {
    SearchPoint point = this;
    for (int j : pinned()) {
      if (Math.abs(objective.at(point.limit(j)) - objective.at(point.position)) <= tolerance) {
        point = point.movedTo(point.limit(j));
      }
    }
    return point;
  }
}
