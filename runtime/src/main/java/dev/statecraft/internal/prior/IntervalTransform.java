package dev.statecraft.internal.prior;

import java.util.List;

/** Gives each element an interval. In an ordered row, each also lies above the one before. */
record IntervalTransform(List<Interval> intervals, boolean ordered) implements Transform {
  @Override
  public int dimension() {
    return intervals.size();
  }

  @Override
  public double constrain(double[] coordinates, int from, double[] row) {
    double logJacobian = 0;
    for (int i = 0; i < row.length; i++) {
      Interval room = room(i, row);
      row[i] = room.constrain(coordinates[from + i]);
      if (!room.contains(row[i])) {
        return Double.NEGATIVE_INFINITY;
      }
      logJacobian += room.logJacobian(coordinates[from + i]);
    }
    return logJacobian;
  }

  @Override
  public double[] unconstrain(double[] row) {
    double[] coordinates = new double[row.length];
    for (int i = 0; i < row.length; i++) {
      coordinates[i] = room(i, row).unconstrain(row[i]);
    }
    return coordinates;
  }

  @Override
  public boolean linear(int coordinate) {
    return room(coordinate, new double[dimension()]).unbounded();
  }

  @Override
  public Interval support(int element) {
    return intervals.get(element);
  }

  /** Where an element can lie, given those before it, so that those after it still have room. */
  Interval room(int element, double[] row) {
    Interval own = intervals.get(element);
    if (!ordered) {
      return own;
    }
    double upper = own.upper();
    for (int later = element + 1; later < row.length; later++) {
      upper = Math.min(upper, intervals.get(later).upper());
    }
    boolean pushedUp = element > 0 && row[element - 1] > own.lower();
    return new Interval(pushedUp ? row[element - 1] : own.lower(), upper);
  }
}
