package dev.statecraft.internal.prior;

/**
 * Probabilities that sum to one, by breaking a stick. Each coordinate is the logit of the share of
 * what is left, shifted so that zeros give equal probabilities; under a Dirichlet prior they are
 * independent. A probability may round to 1 while the others stay above 0, since they then hold the
 * digits that it loses.
 */
record SimplexTransform(int size) implements Transform {
  @Override
  public int dimension() {
    return size - 1;
  }

  @Override
  public double constrain(double[] coordinates, int from, double[] row) {
    double logLeft = 0;
    double logJacobian = 0;
    for (int i = 0; i < size; i++) {
      double logProbability = logLeft;
      if (i < size - 1) {
        double logit = coordinates[from + i] - Math.log(size - 1.0 - i);
        logProbability += Interval.logLogistic(logit);
        logLeft += Interval.logLogistic(-logit);
      }
      row[i] = Math.exp(logProbability);
      if (!(row[i] > 0)) {
        return Double.NEGATIVE_INFINITY;
      }
      // The triangular Jacobian's diagonal multiplies out to the product of the probabilities.
      logJacobian += logProbability;
    }
    return logJacobian;
  }

  @Override
  public double[] unconstrain(double[] row) {
    double[] coordinates = new double[size - 1];
    double after = 0;
    for (int i = size - 2; i >= 0; i--) {
      after += row[i + 1];
      coordinates[i] = Math.log(row[i]) - Math.log(after) + Math.log(size - 1.0 - i);
    }
    return coordinates;
  }

  @Override
  public boolean linear(int coordinate) {
    return false;
  }

  @Override
  public Interval support(int element) {
    return Interval.UNIT;
  }
}
