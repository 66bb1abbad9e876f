package dev.statecraft.internal.summary;

import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import java.util.Arrays;

/** The weight of each of a few values that are known in advance. */
final class LevelCell implements Cell, CellDistribution {
  private final int[] values;
  private final double[] weights;

  LevelCell(int[] values) {
    this.values = values;
    this.weights = new double[values.length];
  }

  @Override
  public void add(double value, double weight) {
    int level = Arrays.binarySearch(values, (int) value);
    if (level < 0 || values[level] != value) {
      throw new IllegalArgumentException(value + " is not among " + Arrays.toString(values));
    }
    weights[level] += weight;
  }

  @Override
  public void merge(Cell other) {
    for (int level = 0; level < weights.length; level++) {
      weights[level] += ((LevelCell) other).weights[level];
    }
  }

  @Override
  public CellDistribution distribution() {
    LevelCell copy = new LevelCell(values);
    copy.merge(this);
    return copy;
  }

  @Override
  public void write(StoreWriter out) {
    for (double weight : weights) {
      out.real(weight);
    }
  }

  @Override
  public void read(StoreReader in) {
    Arrays.setAll(weights, level -> in.real());
  }

  @Override
  public double mean() {
    return moment(0, 1);
  }

  @Override
  public double sd() {
    return Math.sqrt(moment(mean(), 2));
  }

  @Override
  public double quantile(double probability) {
    double wanted = probability * total() * ROUNDING;
    double below = 0;
    for (int level = 0; level < weights.length; level++) {
      below += weights[level];
      if (below >= wanted && below > 0) {
        return values[level];
      }
    }
    return Double.NaN;
  }

  @Override
  public double chance(int level) {
    return weights[level] / total();
  }

  private double moment(double centre, int order) {
    double sum = 0;
    for (int level = 0; level < weights.length; level++) {
      double distance = values[level] - centre;
      sum += weights[level] * (order == 1 ? distance : distance * distance);
    }
    return sum / total();
  }

  private double total() {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    return total;
  }
}
