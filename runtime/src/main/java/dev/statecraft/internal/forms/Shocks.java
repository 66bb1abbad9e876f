package dev.statecraft.internal.forms;

import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Draws the standard normal shocks given the noise that they made. Whatever that noise does not
 * determine, as where a loading is zero, is drawn from its prior, which is its conditional.
 */
final class Shocks {
  /** Below this share of its length, what the earlier rows leave of a row is rounding. */
  private static final double ROUNDING = 1e-10;

  private final MatrixEntries entries;
  private final int dimension;
  private final int[] loadings;
  private final double[][] shocks;

  /** Whether each shock moves one component, which no other shock does. */
  private final boolean separate;

  private final boolean varies;

  /** The loadings are {@code lower} times the rows of {@code basis}, each of length 1 or 0. */
  private final double[][] lower;

  private final double[][] basis;
  private int rank;

  Shocks(MatrixEntries entries, int dimension, int count) {
    this.entries = entries;
    this.dimension = dimension;
    this.loadings = entries.slots(1 + dimension, 1 + dimension + count);
    this.shocks = new double[count][entries.points];
    this.separate =
        loadings.length == count
            && IntStream.of(loadings).map(slot -> entries.row[slot]).distinct().count() == count
            && IntStream.of(loadings).map(this::shockOf).distinct().count() == count;
    this.varies = IntStream.of(loadings).anyMatch(entries::varies);
    this.lower = new double[dimension][dimension];
    this.basis = new double[dimension][count];
  }

  /** One shock at every point; the array itself. */
  double[] get(int shock) {
    return shocks[shock];
  }

  /** Takes the noise of each component at every point. */
  void recover(double[][] noise, RandomStream rng) {
    if (separate) {
      for (int slot : loadings) {
        double[] made = noise[entries.row[slot]];
        double[] shock = shocks[shockOf(slot)];
        for (int p = 0; p < shock.length; p++) {
          double loading = entries.get(slot, p);
          shock[p] = loading == 0 ? rng.normal(0, 1) : made[p] / loading;
        }
      }
      return;
    }
    double[] drawn = new double[shocks.length];
    double[] coordinates = new double[dimension];
    for (int p = 0; p < entries.points; p++) {
      if (p == 0 || varies) {
        factorise(p);
      }
      Arrays.setAll(drawn, k -> rank == drawn.length ? 0 : rng.normal(0, 1));
      for (int i = 0; i < dimension; i++) {
        if (lower[i][i] != 0) {
          coordinates[i] = (noise[i][p] - dot(lower[i], coordinates, i)) / lower[i][i];
          add(coordinates[i] - dot(basis[i], drawn, drawn.length), basis[i], drawn);
        }
      }
      for (int k = 0; k < drawn.length; k++) {
        shocks[k][p] = drawn[k];
      }
    }
  }

  /**
   * Gram-Schmidt on the rows, twice over, since once loses orthogonality where rows nearly agree.
   */
  private void factorise(int point) {
    for (int i = 0; i < dimension; i++) {
      Arrays.fill(basis[i], 0);
      Arrays.fill(lower[i], 0);
    }
    for (int slot : loadings) {
      basis[entries.row[slot]][shockOf(slot)] = entries.get(slot, point);
    }
    rank = 0;
    for (int i = 0; i < dimension; i++) {
      double[] row = basis[i];
      double whole = Math.sqrt(dot(row, row, row.length));
      for (int pass = 0; pass < 2; pass++) {
        for (int j = 0; j < i; j++) {
          double share = dot(row, basis[j], row.length);
          lower[i][j] += share;
          add(-share, basis[j], row);
        }
      }
      double rest = Math.sqrt(dot(row, row, row.length));
      boolean independent = rest > ROUNDING * whole;
      Arrays.setAll(row, k -> independent ? row[k] / rest : 0);
      lower[i][i] = independent ? rest : 0;
      rank += independent ? 1 : 0;
    }
  }

  private int shockOf(int slot) {
    return entries.column[slot] - 1 - dimension;
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  private static void add(double factor, double[] source, double[] target) {
    for (int k = 0; k < target.length; k++) {
      target[k] += factor * source[k];
    }
  }
}
